// Defines `<form-field-content>`.
import { define } from '../shared/define.js';
import { FormFieldContent } from './element.js';

define('form-field-content', FormFieldContent);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-content': FormFieldContent;
  }
}

export { FormFieldContent };
