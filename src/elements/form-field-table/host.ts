// What the grid and its helpers need of the element that shows them.
import type { LitElement } from 'lit';
import type { Values } from '../../support/data.js';
import type { Drawing, Mark } from '../model/context.js';
import type { StringKey } from '../shared/strings.js';

export interface Speaker {
  readonly locale: string;
  say(key: StringKey, params?: Values): string;
  /** Has a screen reader say it. */
  announce(key: StringKey, params?: Values): void;
}

export interface TableHost extends LitElement, Speaker {
  readonly editable: boolean;
  /** Which columns have their header marked. */
  readonly markInUse: Mark;
  /** How the control in a cell is drawn. */
  readonly cellDrawing: Drawing;
  /** Fires `input` and `change`. */
  announceEdit(): void;
}
