// The checkbox and the toggle.
import type { Text } from '../../../i18n/catalogue.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { TEXT, type FieldType } from '../field-type.js';
import type { NodeSpec } from '../spec.js';

declare module '../infer.js' {
  interface FieldValues {
    checkbox: boolean;
    toggle: boolean;
  }
}

interface BooleanOptions {
  trueText?: Text;
  falseText?: Text;
}

type CheckboxOptions = BooleanOptions & { tristate?: boolean };

const hasTwoStates = (spec: NodeSpec): boolean => !spec.tristate && spec.default !== null;

const onOrOff: FieldType<boolean> = {
  properties: { trueText: TEXT, falseText: TEXT },
  accepts: (value) => typeof value === 'boolean',
  isClearlyValid: (value, { spec }) => value === true || (value === false && !spec.required),
  answered: (value) => value,
  // A box with two states looks the same when it is off and when a record has no value for it.
  equals: (a, b, spec) => !a && !b && hasTwoStates(spec),
  absent: (spec) => (hasTwoStates(spec) ? false : null),
  initial: false,
  asks: 'on',
  writtenAs: 'boolean',
};

export const toggle: Builder<'toggle', OptionsOf<BooleanOptions, boolean>> = declareType(
  'toggle',
  onOrOff,
);

export const checkbox: Builder<'checkbox', OptionsOf<CheckboxOptions, boolean>> = declareType(
  'checkbox',
  {
    ...onOrOff,
    properties: { ...onOrOff.properties, tristate: 'boolean' },
  },
);
