// What a part that loads late, such as a list or a calendar, needs of the control that shows it.
import type { LitElement } from 'lit';
import type { Field } from '../../engine/index.js';
import type { Values } from '../../support/data.js';
import type { StringKey } from '../shared/strings.js';

export interface ControlHost<T = unknown> extends LitElement {
  readonly field: Field<T> | undefined;
  readonly locale: string;
  say(key: StringKey, params?: Values): string;
  announce(key: StringKey, params?: Values): void;
}
