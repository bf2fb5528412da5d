// The picker and the radio group. Options can change, so it is the evaluator that checks an answer
// against them.
import { toArray } from '../../../support/data.js';
import { checkCount } from '../../rules/length.js';
import { keyOf, type OptionKey, type OptionSpec } from '../../rules/options.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { COUNTS, NAMED, OPTIONS, findings, type FieldType } from '../field-type.js';
import type {
  Counts,
  NodeSpec,
  OptionSource,
  OptionsFromAnswers,
  OptionsFromUrl,
  Sized,
} from '../spec.js';

/** The properties of a picker or a radio group, besides those of every field. */
export interface ChoiceOptions extends Counts, Sized {
  /**
   * What is on offer: a list, a function that gives one, a name in the registry's `sources`, other
   * answers, or an address.
   */
  options?: string | readonly OptionSpec[] | OptionSource | OptionsFromAnswers | OptionsFromUrl;
  /** Where the values are objects: the property, or a function, that tells them apart. */
  optionKey?: OptionKey;
  /** The value to choose as soon as it is on offer. It never replaces an answer. */
  preselect?: unknown;
  /** Allows several answers, and makes the value an array. */
  multiple?: boolean;
  /** Makes a picker a box in which typing filters the options. */
  searchable?: boolean;
  /** Puts radio buttons or checkboxes side by side. */
  inline?: boolean;
  /** Milliseconds between the last key and a remote search. */
  debounce?: number;
  /** What the browser may fill in, as in HTML's `autocomplete`. */
  autocomplete?: string;
}

const keysOf = (value: unknown, { optionKey }: NodeSpec): Set<unknown> =>
  new Set(toArray(value).map((item) => keyOf(item, optionKey)));

export const choice: FieldType = {
  properties: {
    ...COUNTS,
    options: OPTIONS,
    optionKey: NAMED,
    preselect: 'any',
    multiple: 'boolean',
    searchable: 'boolean',
    inline: 'boolean',
    width: 'count',
    debounce: 'count',
    autocomplete: 'string',
  },
  many: (spec) => !!spec.multiple,
  accepts: (value, spec) => Array.isArray(value) === !!spec.multiple,
  isClearlyValid(value, { options }, longest) {
    const isScalar =
      typeof value === 'string' ? !!value && value.length <= longest : typeof value === 'number';
    return isScalar && !!options?.offers(value);
  },
  // The order in which options were ticked is no part of the answer.
  equals(a, b, spec) {
    const [one, other] = [keysOf(a, spec), keysOf(b, spec)];
    return one.size === other.size && [...one].every((key) => other.has(key));
  },
  check(value: unknown[], spec) {
    if (!spec.multiple) return undefined;
    const hasRepeats = keysOf(value, spec).size < value.length;
    return findings(
      checkCount(value.length, spec.minItems, spec.maxItems),
      hasRepeats && { code: 'notUnique' },
    );
  },
  asks: 'choice',
  writtenAs: 'choice',
};

/**
 * A choice from a dropdown list, from checkboxes with `multiple`, or by typing with `searchable`.
 */
export const picker: Builder<'picker', OptionsOf<ChoiceOptions>> = declareType('picker', choice);
/** A choice among a few options, shown as radio buttons. */
export const radio: Builder<'radio', OptionsOf<ChoiceOptions>> = declareType('radio', choice);
