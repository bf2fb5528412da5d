import { checkCount } from '../../rules/length.js';
import { keyOf } from '../../rules/options.js';
import { toArray } from '../../support/data.js';
import { COUNTS, NAMED, findings, type FieldType } from '../field-type.js';

/** The picker and the radio group. The tree checks the answer against the options, since those can change. */
export const choice: FieldType = {
  properties: {
    ...COUNTS,
    options: `array|${NAMED}`,
    optionKey: NAMED,
    preselect: 'any',
    multiple: 'boolean',
    searchable: 'boolean',
    debounce: 'count',
    autocomplete: 'string',
  },
  asks: 'choice',
  many: (spec) => !!spec.multiple,
  accepts: (value, spec) => Array.isArray(value) === !!spec.multiple,
  shortcut: (value, { options }, longest) =>
    (typeof value === 'string' ? !!value && value.length <= longest : typeof value === 'number') &&
    options!.offers(value),
  // The order in which options were ticked is no part of the answer.
  equals(a, b, { optionKey }) {
    const [one, other] = [a, b].map((value) => new Set(toArray(value).map((item) => keyOf(item, optionKey))));
    return one.size === other.size && [...one].every((key) => other.has(key));
  },
  check: (value: unknown[], spec) =>
    spec.multiple
      ? findings(
          checkCount(value.length, spec.minItems, spec.maxItems),
          new Set(value.map((item) => keyOf(item, spec.optionKey))).size < value.length && { code: 'notUnique' },
        )
      : undefined,
};
