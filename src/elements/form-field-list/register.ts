// Defines `<form-field-list>`.
import '../form-field/register.js';
import { define } from '../shared/define.js';
import { FormFieldList } from './element.js';

define('form-field-list', FormFieldList);

declare global {
  interface HTMLElementTagNameMap {
    'form-field-list': FormFieldList;
  }
}

export { FormFieldList };
