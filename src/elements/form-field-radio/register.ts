// Defines `<form-field-radio>`.
import { define } from '../shared/define.js';
import { FormFieldRadio } from './element.js';

define('form-field-radio', FormFieldRadio);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-radio': FormFieldRadio;
  }
}

export { FormFieldRadio };
