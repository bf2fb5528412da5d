// Defines `<form-field-date-range>`.
import { define } from '../shared/define.js';
import { FormFieldDateRange } from './element.js';

define('form-field-date-range', FormFieldDateRange);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-date-range': FormFieldDateRange;
  }
}

export { FormFieldDateRange };
