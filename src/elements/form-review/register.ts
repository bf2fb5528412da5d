// Defines `<form-review>`.
import { define } from '../shared/define.js';
import { FormReview } from './element.js';

define('form-review', FormReview);

declare global {
  interface HTMLElementTagNameMap {
    'form-review': FormReview;
  }
}

export { FormReview };
