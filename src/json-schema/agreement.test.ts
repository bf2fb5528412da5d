// Compares the live form and `validate` with Ajv, on random data for fixed and for random schemas.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { z } from 'zod';
import { createForm, defineForm, validate } from '../engine/index.js';
import { seeded } from '../engine/test-helpers.js';
import { fromJsonSchema } from './index.js';
import {
  array,
  bank,
  boolean,
  card,
  dictionary,
  full,
  integer,
  nullable,
  object,
  string,
} from './test-helpers.js';

const ajv = new Ajv({ strict: false, validateSchema: false });

/**
 * Whether the form has only added to the data, as it does with an unticked box that is
 * required.
 */
function holdsAll(value, data) {
  if (typeof data !== 'object' || !data) return value === data;
  return Object.entries(data).every(([key, part]) => holdsAll(value?.[key], part));
}

async function compare(definition, accepts, data) {
  const server = await validate(definition, data);
  assert.equal(server.valid, accepts(data), JSON.stringify(server.issues));
  if (server.valid) assert.deepEqual(server.value, data);

  const form = createForm(definition, { values: data });
  const live = await form.submit();
  if (server.valid) assert.deepEqual([live.issues, live.value], [[], data]);
  if (live.valid)
    assert.ok(accepts(live.value) && holdsAll(live.value, data), JSON.stringify(live.value));
  form.reset();
  assert.deepEqual(await form.submit(), live);
}

const schemas = {
  conditions: object(
    { pet: boolean, card: string },
    {
      if: full({ pet: { const: true } }),
      then: full({ breed: string }),
      dependentSchemas: { card: full({ zip: string }) },
    },
  ),
  choice: object({ pay: { oneOf: [card, bank] } }),
  'choice at the root': { oneOf: [card, bank] },
  'mixed types': object(
    {
      number: { anyOf: [string, integer, array(string)] },
      kind: { type: ['string', 'null'] },
      pet: true,
    },
    { required: ['kind'] },
  ),
  'nullable object': object({ pay: nullable(card), zip: { type: ['string', 'integer'] } }),
  'tuple and lists': object(
    {
      number: { type: 'array', prefixItems: [string, integer] },
      zip: array(string),
      pet: array(nullable(string)),
    },
    { anyOf: [{ required: ['zip'] }, { required: ['number'] }] },
  ),
  'dependencies with oneOf': object(
    { kind: { enum: ['card', 'bank'] } },
    {
      dependencies: {
        kind: {
          oneOf: [
            object({ kind: { enum: ['card'] } }),
            full({ kind: { enum: ['bank'] }, iban: string }),
          ],
        },
      },
    },
  ),
  'OpenAPI nullable': object({
    pay: { ...card, nullable: true },
    zip: { ...string, nullable: true },
  }),
  dictionaries: object(
    { pay: dictionary(string), pet: dictionary(nullable(card)) },
    { additionalProperties: integer },
  ),
  'names like those of the form': object({
    $loaded: string,
    $choice: integer,
    pay: { oneOf: [card, bank] },
  }),
  Zod: z.toJSONSchema(
    z.object({
      pay: z
        .discriminatedUnion('kind', [
          z.object({ kind: z.literal('card'), number: z.string() }),
          z.object({ kind: z.literal('bank'), iban: z.string(), number: z.int().nullish() }),
        ])
        .nullish(),
      zip: z.record(z.string(), z.boolean()).optional(),
    }),
  ),
};

const scalar = fc.constantFrom('', ' ', 'x', 'card', 'bank', 0, 7, true, false, null);
const record = (keys, value) =>
  fc.dictionary(fc.constantFrom(...keys), value, { maxKeys: 3, noNullPrototype: true });
const KEYS = [
  'pet',
  'card',
  'breed',
  'zip',
  'pay',
  'kind',
  'number',
  'iban',
  '$loaded',
  '$choice',
  'number$2',
];
const payments = fc.constantFrom(
  { kind: 'card', number: '' },
  { kind: 'bank', iban: 'x' },
  { kind: 'bank', iban: 'x', number: 0 },
);
const part = fc.oneof(
  scalar,
  scalar,
  payments,
  fc.array(scalar, { maxLength: 2 }),
  record(KEYS, scalar),
);

for (const [name, schema] of Object.entries(schemas)) {
  test(`agrees with Ajv, live and on a server, and gives valid data back whole: ${name}`, async () => {
    const accepts = ajv.compile(schema);
    const definition = defineForm(fromJsonSchema(schema));
    const data = fc.oneof(payments, record(KEYS, part), record(KEYS, part));
    await fc.assert(
      fc.asyncProperty(data, (values) => compare(definition, accepts, values)),
      seeded(300),
    );
  });
}

/** A schema, with a source of data that is mostly valid for it. */
const sample = (schema, ...data) => ({ schema, data: fc.oneof(...data) });
const junk = fc.constantFrom(null, '', [], {}, 'x', 7, false, [null], { $value: 1 });
const mostly = ({ data }) =>
  fc.oneof({ arbitrary: data, weight: 8 }, { arbitrary: junk, weight: 1 });
const fields = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
const tagged = (kind, inner) =>
  fc.record({ kind: fc.constant(kind), a: mostly(inner) }, { noNullPrototype: true });

const { anySample } = fc.letrec((tie) => {
  const inner = tie('anySample');
  const pair = fc.tuple(inner, inner);
  const rows = (item) => fc.array(mostly(item), { maxLength: 2 });
  return {
    anySample: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        sample(string, fc.constantFrom('', 'x')),
        sample(integer, fc.constantFrom(0, 7)),
        sample(boolean, fc.boolean()),
        sample({ enum: ['x', '', 7] }, fc.constantFrom('x', '', 7)),
        sample({}, junk),
      ),
      inner.map((one) => sample(nullable(one.schema), one.data, fc.constant(null))),
      inner.map((one) => sample(array(one.schema), rows(one))),
      inner.map((one) =>
        sample(dictionary(one.schema), record(['k', '', '$entries'], mostly(one))),
      ),
      pair.map(([a, b]) => sample({ anyOf: [a.schema, b.schema] }, a.data, b.data)),
      pair.map(([a, b]) =>
        sample(
          { type: 'array', prefixItems: [a.schema, b.schema] },
          fc.tuple(a.data, mostly(b)),
          rows(a),
        ),
      ),
      pair.map(([a, b]) =>
        sample(
          object({ a: a.schema, b: b.schema }, { required: ['a'] }),
          fields({ a: mostly(a), b: mostly(b) }),
        ),
      ),
      pair.map(([a, b]) => {
        const oneOf = [a, b].map(({ schema }, kind) => full({ kind: { const: kind }, a: schema }));
        return sample({ oneOf }, tagged(0, a), tagged(1, b));
      }),
    ),
  };
});

test('agrees with Ajv on objects, lists, dictionaries and unions in any nesting', async () => {
  const cases = anySample.chain((one) =>
    fc.tuple(
      fc.constant(one.schema),
      fc.boolean(),
      fc.array(fields({ v: mostly(one) }), { minLength: 4, maxLength: 4 }),
    ),
  );
  const agrees = async ([v, isRequired, records]) => {
    const schema = object({ v }, { required: isRequired ? ['v'] : [] });
    const definition = defineForm(fromJsonSchema(schema));
    const accepts = ajv.compile(schema);
    if (!isRequired)
      assert.deepEqual(await createForm(definition).submit(), {
        valid: true,
        value: {},
        issues: [],
      });
    for (const data of records) await compare(definition, accepts, data);
  };
  await fc.assert(fc.asyncProperty(cases, agrees), seeded(400));
});
