// Defines `<form-field-range>`.
import { define } from '../shared/define.js';
import { FormFieldRange } from './element.js';

define('form-field-range', FormFieldRange);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-range': FormFieldRange;
  }
}

export { FormFieldRange };
