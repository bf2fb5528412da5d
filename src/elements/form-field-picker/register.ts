// Defines `<form-field-picker>`.
import { define } from '../shared/define.js';
import { FormFieldPicker } from './element.js';

define('form-field-picker', FormFieldPicker);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-picker': FormFieldPicker;
  }
}

export { FormFieldPicker };
