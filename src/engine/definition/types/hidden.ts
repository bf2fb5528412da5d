// A value of any kind that the program gives, and that is never drawn.
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { anything } from '../field-type.js';

export const hidden: Builder<'hidden', OptionsOf<unknown>> = declareType('hidden', {
  accepts: anything,
  unseen: true,
});
