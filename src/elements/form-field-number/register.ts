// Defines `<form-field-number>`.
import { define } from '../shared/define.js';
import { FormFieldNumber } from './element.js';

define('form-field-number', FormFieldNumber);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-number': FormFieldNumber;
  }
}

export { FormFieldNumber };
