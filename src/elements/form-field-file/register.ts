// Defines `<form-field-file>`.
import { define } from '../shared/define.js';
import { FormFieldFile } from './element.js';

define('form-field-file', FormFieldFile);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-file': FormFieldFile;
  }
}

export { FormFieldFile };
