// Defines `<form-field-deferred>`, and the tags that it draws with.
import '../form-field/register.js';
import { define } from '../shared/define.js';
import { FormFieldDeferred } from './element.js';

define('form-field-deferred', FormFieldDeferred);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-deferred': FormFieldDeferred;
  }
}

export { FormFieldDeferred };
