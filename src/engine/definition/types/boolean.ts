import { TEXT, type FieldType } from '../field-type.js';

export const toggle: FieldType<boolean> = {
  properties: { trueText: TEXT, falseText: TEXT },
  accepts: (value) => typeof value === 'boolean',
  answered: (value) => value,
  initial: false,
  asks: 'on',
};

export const checkbox: FieldType<boolean> = { ...toggle, properties: { ...toggle.properties, tristate: 'boolean' } };
