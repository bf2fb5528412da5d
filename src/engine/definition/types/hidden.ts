// A value of any kind that the program gives, and that is never drawn.
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { anything } from '../field-type.js';

/** A value of any kind that is submitted but never drawn. */
export const hidden: Builder<'hidden', OptionsOf<unknown>> = declareType('hidden', {
  accepts: anything,
  unseen: true,
});
