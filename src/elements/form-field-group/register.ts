// Defines `<form-field-group>`, and the tags that it draws with.
import '../form-section/register.js';
import { define } from '../shared/define.js';
import { FormFieldGroup } from './element.js';

define('form-field-group', FormFieldGroup);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-group': FormFieldGroup;
  }
}

export { FormFieldGroup };
