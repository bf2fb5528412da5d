// Short ways to write schemas, and to ask a form and a server about them.
import { createForm, validate } from '../engine/index.js';
import { codes } from '../engine/test-helpers.js';
import { fromJsonSchema, type FromJsonSchemaOptions } from './index.js';

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const boolean = { type: 'boolean' };

export const object = (properties: object, more?: object) => ({
  type: 'object',
  properties,
  ...more,
});
export const array = (items: unknown, more?: object) => ({ type: 'array', items, ...more });
export const dictionary = (values: unknown, more?: object) => ({
  type: 'object',
  additionalProperties: values,
  ...more,
});
export const nullable = (schema: object) => ({ anyOf: [schema, { type: 'null' }] });

/** An object that requires all its properties. */
export const full = (properties: object, more?: object) =>
  object(properties, { required: Object.keys(properties), ...more });

export const card = full(
  { kind: { const: 'card' }, number: string },
  { additionalProperties: false },
);
export const bank = object(
  { kind: { const: 'bank' }, number: integer, iban: string },
  { required: ['kind', 'iban'], additionalProperties: false },
);

export const formFor = (schema: object, values?: object, options?: FromJsonSchemaOptions) =>
  createForm(fromJsonSchema(schema, options), { values: values as never });

export async function serverCodes(schema: object, data: unknown): Promise<string[]> {
  const { issues } = await validate(fromJsonSchema(schema), data);
  return codes(issues);
}
