// The DOM events by which `<form-root>` passes on those of its model.
import type { FormEvents } from '../../engine/index.js';
import type { Values } from '../../support/data.js';

/** The events of `<form-root>`. Each `detail` is that of the model's event. */
export interface FormRootEvents<Value = Values, Submitted = Value> {
  'form-change': CustomEvent<FormEvents['change']>;
  'form-state': CustomEvent<FormEvents['state']>;
  'form-validation': CustomEvent<FormEvents['form-validation']>;
  'form-submit': CustomEvent<FormEvents<Value, Submitted>['submit']>;
  'form-submit-failed': CustomEvent<FormEvents<Value, Submitted>['submit-failed']>;
}

/** The model's event behind each. */
export const RELAYED = {
  'form-change': 'change',
  'form-state': 'state',
  'form-validation': 'form-validation',
  'form-submit': 'submit',
  'form-submit-failed': 'submit-failed',
} as const;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into the DOM's own map
  interface HTMLElementEventMap extends FormRootEvents {}
}
