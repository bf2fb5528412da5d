// Defines `<form-field-text>`.
import { define } from '../shared/define.js';
import { FormFieldText } from './element.js';

define('form-field-text', FormFieldText);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-text': FormFieldText;
  }
}

export { FormFieldText };
