// Defines `<form-field-date-range>`, and the tag that it draws with.
import '../form-field-date/register.js';
import { define } from '../shared/define.js';
import { FormFieldDateRange } from './element.js';

define('form-field-date-range', FormFieldDateRange);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-date-range': FormFieldDateRange;
  }
}

export { FormFieldDateRange };
