// Defines `<form-field-matrix>`.
import { define } from '../shared/define.js';
import { FormFieldMatrix } from './element.js';

define('form-field-matrix', FormFieldMatrix);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-matrix': FormFieldMatrix;
  }
}

export { FormFieldMatrix };
