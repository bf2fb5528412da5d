// Defines `<form-field-date>`.
import { define } from '../shared/define.js';
import { FormFieldDate } from './element.js';

define('form-field-date', FormFieldDate);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-date': FormFieldDate;
  }
}

export { FormFieldDate };
