// Defines `<form-field-signature>`.
import { define } from '../shared/define.js';
import { FormFieldSignature } from './element.js';

define('form-field-signature', FormFieldSignature);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-signature': FormFieldSignature;
  }
}

export { FormFieldSignature };
