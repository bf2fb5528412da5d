// Defines `<form-field-checkbox>`.
import { define } from '../shared/define.js';
import { FormFieldCheckbox } from './element.js';

define('form-field-checkbox', FormFieldCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-checkbox': FormFieldCheckbox;
  }
}

export { FormFieldCheckbox };
