// Words or a gap between fields. It has no value.
import type { Text } from '../../../i18n/catalogue.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { TEXT, anything } from '../field-type.js';

/** Words or a gap between fields. It has no value. */
export const empty: Builder<'empty', OptionsOf<{ text?: Text }, never>> = declareType('empty', {
  properties: { text: TEXT },
  accepts: anything,
  shape: 'none',
});
