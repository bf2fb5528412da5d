// Defines `<form-field-rich-text>`.
import { define } from '../shared/define.js';
import { FormFieldRichText } from './element.js';

define('form-field-rich-text', FormFieldRichText);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-rich-text': FormFieldRichText;
  }
}

export { FormFieldRichText };
