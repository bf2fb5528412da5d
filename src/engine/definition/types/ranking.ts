// Options in the order that the person has put them in.
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { COUNTS, NAMED, OPTIONS, anything } from '../field-type.js';
import { choice, type ChoiceOptions } from './choice.js';

/** The properties of a `ranking`, besides those of every field. */
type RankingOptions = Pick<ChoiceOptions, 'options' | 'optionKey' | 'minItems' | 'maxItems'>;

/** Options to put in order. Its value is an array of their values, the first choice first. */
export const ranking: Builder<'ranking', OptionsOf<RankingOptions>> = declareType('ranking', {
  properties: { ...COUNTS, options: OPTIONS, optionKey: NAMED },
  many: anything,
  accepts: Array.isArray,
  check: (value, spec, prepared) => choice.check?.(value, { ...spec, multiple: true }, prepared),
  asks: 'order',
  writtenAs: 'choice',
});
