// Defines `<form-field-empty>`.
import { define } from '../shared/define.js';
import { FormFieldEmpty } from './element.js';

define('form-field-empty', FormFieldEmpty);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-empty': FormFieldEmpty;
  }
}

export { FormFieldEmpty };
