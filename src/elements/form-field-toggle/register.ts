// Defines `<form-field-toggle>`.
import { define } from '../shared/define.js';
import { FormFieldToggle } from './element.js';

define('form-field-toggle', FormFieldToggle);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-toggle': FormFieldToggle;
  }
}

export { FormFieldToggle };
