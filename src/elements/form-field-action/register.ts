// Defines `<form-field-action>`.
import { define } from '../shared/define.js';
import { FormFieldAction } from './element.js';

define('form-field-action', FormFieldAction);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-action': FormFieldAction;
  }
}

export { FormFieldAction };
