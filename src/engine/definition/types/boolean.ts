import { TEXT, type FieldType } from '../field-type.js';
import type { NodeSpec } from '../spec.js';

const hasTwoStates = (spec: NodeSpec): boolean => !spec.tristate && spec.default !== null;

export const toggle: FieldType<boolean> = {
  properties: { trueText: TEXT, falseText: TEXT },
  accepts: (value) => typeof value === 'boolean',
  shortcut: (value, { spec }) => value === true || (value === false && !spec.required),
  answered: (value) => value,
  // A box with two states looks the same when it is off and when a record has no value for it.
  equals: (a, b, spec) => !a && !b && hasTwoStates(spec),
  absent: (spec) => (hasTwoStates(spec) ? false : null),
  initial: false,
  asks: 'on',
};

export const checkbox: FieldType<boolean> = { ...toggle, properties: { ...toggle.properties, tristate: 'boolean' } };
