// A button that runs a handler, and keeps what that returns.
import type { Text } from '../../../i18n/catalogue.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { NAMED, TEXT, anything } from '../field-type.js';
import type { ActionHandler } from '../spec.js';

/** The properties of an `action` field, besides those of every field. */
interface ActionOptions {
  /** The function that the button runs, or its name in the registry's `actions`. */
  run?: string | ActionHandler;
  /** The words on the button, where the label names the value. */
  text?: Text;
}

/** A button that runs your function, and keeps the result as its value. */
export const action: Builder<'action', OptionsOf<ActionOptions>> = declareType('action', {
  properties: { run: NAMED, text: TEXT },
  accepts: anything,
  asks: 'choice',
  sparse: true,
});
