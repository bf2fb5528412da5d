// Defines `<form-root>`, and the tags that it draws with.
import '../form-page/register.js';
import '../form-summary/register.js';
import { define } from '../shared/define.js';
import { FormRoot } from './element.js';

define('form-root', FormRoot);

declare global {
  interface HTMLElementTagNameMap {
    'form-root': FormRoot;
  }
}

export { FormRoot };
export type { FormRootEvents } from './events.js';
