// Defines `<form-summary>`.
import { define } from '../shared/define.js';
import { FormSummary } from './element.js';

define('form-summary', FormSummary);

declare global {
  interface HTMLElementTagNameMap {
    'form-summary': FormSummary;
  }
}

export { FormSummary };
