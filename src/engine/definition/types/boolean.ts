// The checkbox and the toggle.
import { localize, translate, type Text } from '../../../i18n/catalogue.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { TEXT, type FieldType } from '../field-type.js';
import type { NodeSpec } from '../spec.js';

declare module '../infer.js' {
  interface FieldValues {
    /** Whether the box is ticked. */
    checkbox: boolean;
    /** Whether the switch is on. */
    toggle: boolean;
  }
}

/** The properties of a toggle or a checkbox, besides those of every field. */
interface BooleanOptions {
  /** The words that stand for `true`, beside the label and in a review. */
  trueText?: Text;
  /** The words that stand for `false`, beside the label and in a review. */
  falseText?: Text;
}

/** The properties of a checkbox. With `tristate`, it starts as `null` and can go back to that. */
type CheckboxOptions = BooleanOptions & { tristate?: boolean };

const hasTwoStates = (spec: NodeSpec): boolean => !spec.tristate && spec.default !== null;

export const yesOrNo = (value: boolean, locale: string): string =>
  translate(value ? 'ui.yes' : 'ui.no', {}, locale) ?? '';

const onOrOff: FieldType<boolean> = {
  properties: { trueText: TEXT, falseText: TEXT },
  accepts: (value) => typeof value === 'boolean',
  isClearlyValid: (value, { spec }) => value === true || (value === false && !spec.required),
  answered: (value) => value,
  // A box with two states looks the same when it is off and when a record has no value for it.
  equals: (a, b, spec) => !a && !b && hasTwoStates(spec),
  absent: (spec) => (hasTwoStates(spec) ? false : null),
  inWords: (value, { trueText, falseText }, locale) =>
    localize(value ? trueText : falseText, locale) || yesOrNo(value, locale),
  initial: false,
  asks: 'on',
  writtenAs: 'boolean',
};

/** A switch, for a setting that is on or off. Its value is a boolean. */
export const toggle: Builder<'toggle', OptionsOf<BooleanOptions, boolean>> = declareType(
  'toggle',
  onOrOff,
);

/** A box to tick, for a yes-or-no answer or an agreement. Its value is a boolean. */
export const checkbox: Builder<'checkbox', OptionsOf<CheckboxOptions, boolean>> = declareType(
  'checkbox',
  {
    ...onOrOff,
    properties: { ...onOrOff.properties, tristate: 'boolean' },
  },
);
