// Defines `<form-field-rating>`.
import { define } from '../shared/define.js';
import { FormFieldRating } from './element.js';

define('form-field-rating', FormFieldRating);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-rating': FormFieldRating;
  }
}

export { FormFieldRating };
