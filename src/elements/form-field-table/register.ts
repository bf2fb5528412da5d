// Defines `<form-field-table>`.
import '../form-field/register.js';
import { define } from '../shared/define.js';
import { FormFieldTable } from './element.js';

define('form-field-table', FormFieldTable);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-table': FormFieldTable;
  }
}

export { FormFieldTable };
