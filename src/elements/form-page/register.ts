// Defines `<form-page>`, and the tags that it draws with.
import '../form-section/register.js';
import { define } from '../shared/define.js';
import { FormPage } from './element.js';

define('form-page', FormPage);

declare global {
  interface HTMLElementTagNameMap {
    'form-page': FormPage;
  }
}

export { FormPage };
