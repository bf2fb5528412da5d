// Defines `<form-field>`.
import { define } from '../shared/define.js';
import { setLateControls } from '../shared/late-tags.js';
import { FormField } from './element.js';
import { LATE_CONTROLS } from './late-controls.js';

setLateControls(LATE_CONTROLS);
define('form-field', FormField);

declare global {
  interface HTMLElementTagNameMap {
    'form-field': FormField;
  }
}

export { FormField };
