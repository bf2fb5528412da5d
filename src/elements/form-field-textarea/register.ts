// Defines `<form-field-textarea>`.
import { define } from '../shared/define.js';
import { FormFieldTextarea } from './element.js';

define('form-field-textarea', FormFieldTextarea);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-textarea': FormFieldTextarea;
  }
}

export { FormFieldTextarea };
