// Defines `<form-field-ranking>`.
import { define } from '../shared/define.js';
import { FormFieldRanking } from './element.js';

define('form-field-ranking', FormFieldRanking);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-ranking': FormFieldRanking;
  }
}

export { FormFieldRanking };
