// Defines `<form-section>`, and the tags that it draws with.
import '../form-field/register.js';
import { define } from '../shared/define.js';
import { FormSection } from './element.js';

define('form-section', FormSection);

declare global {
  interface HTMLElementTagNameMap {
    'form-section': FormSection;
  }
}

export { FormSection };
