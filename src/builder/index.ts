// The entry point `formloom/builder`: defines `<form-builder>`, and the tags that it draws with.
import '../index.js';
import { define } from '../elements/shared/define.js';
import type { FormSpec } from '../engine/index.js';
import { FormBuilder } from './element.js';

define('form-builder', FormBuilder);

declare global {
  interface HTMLElementTagNameMap {
    'form-builder': FormBuilder;
  }
  interface HTMLElementEventMap {
    'form-spec-change': CustomEvent<{ spec: FormSpec }>;
  }
}

export { FormBuilder };
