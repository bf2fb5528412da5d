// Defines `<form-field>`.
import { define } from '../shared/define.js';
import { FormField } from './element.js';

define('form-field', FormField);

declare global {
  interface HTMLElementTagNameMap {
    'form-field': FormField;
  }
}

export { FormField };
