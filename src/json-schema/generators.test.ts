// Schemas as Zod, Pydantic, OpenAPI and react-jsonschema-form write them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { z } from 'zod';
import { validate } from '../engine/index.js';
import { codes } from '../engine/test-helpers.js';
import { fromJsonSchema } from './index.js';
import {
  array,
  bank,
  boolean,
  card,
  dictionary,
  formFor,
  full,
  integer,
  nullable,
  object,
  serverCodes,
  string,
} from './test-helpers.js';

const asked = (field) =>
  field.children
    .filter(({ hidden, type }) => !hidden && type !== 'hidden')
    .map(({ label }) => label);
const submitted = async (form) => (await form.submit()).value;

test('untouched optional and nullable objects block nothing, at any depth', async () => {
  const address = z.object({ city: z.string(), lines: z.array(z.string()), flat: z.boolean() });
  const billing = z.object({ address, other: address.nullable() });
  const schema = z.toJSONSchema(
    z.object({ billing: billing.optional(), office: billing.nullable() }),
  );
  const form = formFor(schema);
  assert.deepEqual(await form.submit(), { valid: true, value: { office: null }, issues: [] });
  form.set('/billing/address/flat', true);
  assert.deepEqual(codes(form.issues()), ['/billing/address/city valueMissing']);
  form.set('/billing/address/city', 'Bath');
  assert.deepEqual((await submitted(form)).billing, {
    address: { city: 'Bath', lines: [], flat: true },
    other: null,
  });
});

test('a live form answers for an empty list, box or nullable field, and a server makes nothing up', async () => {
  const schema = full({
    tags: array(string),
    agreed: boolean,
    note: nullable(string),
    more: object({}),
  });
  const form = formFor(schema);
  const value = { tags: [], agreed: false, note: null, more: {} };
  assert.deepEqual(await submitted(form), value);
  form.set('/', { note: 'x' });
  assert.deepEqual(await submitted(form), { ...value, note: 'x' });
  assert.deepEqual(await serverCodes(schema, value), []);
  assert.deepEqual(
    await serverCodes(schema, {}),
    Object.keys(value).map((key) => `/${key} valueMissing`),
  );
});

test('a server adds no default to what was sent', async () => {
  const spec = fromJsonSchema(
    object({ news: { ...boolean, default: true }, size: { ...integer, default: 1 } }),
  );
  for (const data of [{}, { size: 2 }, { news: false }])
    assert.deepEqual((await validate(spec, data)).value, data);
});

const pet = (kind, more) => ({
  title: kind,
  ...full({ pet_type: { const: kind, title: 'Pet Type', type: 'string' }, ...more }),
});
const PYDANTIC = {
  $defs: { Cat: pet('cat', { meows: integer }), Dog: pet('dog', { barks: { type: 'number' } }) },
  ...object(
    {
      pet: {
        discriminator: {
          mapping: { cat: '#/$defs/Cat', dog: '#/$defs/Dog' },
          propertyName: 'pet_type',
        },
        oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/Dog' }],
        title: 'Pet',
      },
      spare: { ...nullable({ $ref: '#/$defs/Cat' }), default: null },
      scores: { ...nullable(dictionary(integer)), default: null, title: 'Scores' },
    },
    { required: ['pet'] },
  ),
};

test('a discriminated union asks for its tag once', async () => {
  const form = formFor(PYDANTIC);
  assert.deepEqual(
    [asked(form.field('pet')), codes(form.issues())],
    [['Pet Type'], ['/pet/$choice valueMissing']],
  );
  form.set('/pet/$choice', 1);
  assert.deepEqual(asked(form.field('pet')), ['Pet Type', 'Barks']);
  form.set('/pet/barks', 2);
  assert.deepEqual(await submitted(form), { pet: { pet_type: 'dog', barks: 2 } });
});

test('a tag that names no alternative is refused, and the person can pick another', async () => {
  const form = formFor(PYDANTIC, { pet: { pet_type: 'eel' } });
  assert.deepEqual(codes(form.issues()), ['/pet/$choice notAnOption']);
  form.set('/pet/$choice', 0);
  form.set('/pet/meows', 1);
  assert.deepEqual(await submitted(form), { pet: { pet_type: 'cat', meows: 1 } });
});

test('OpenAPI 3.0: nullable, exclusive bounds as flags, and a discriminator by mapping', async () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const schemas = {
    Pet: full({ type: string }),
    Cat: {
      allOf: [ref('Pet'), full({ lives: { ...integer, minimum: 0, exclusiveMinimum: true } })],
    },
    Dog: { allOf: [ref('Pet'), full({ bark: string })] },
  };
  const discriminator = { propertyName: 'type', mapping: { cat: '#/components/schemas/Cat' } };
  const schema = full(
    {
      pet: { oneOf: [ref('Cat'), ref('Dog')], discriminator },
      friend: { nullable: true, allOf: [ref('Dog')] },
    },
    { components: { schemas } },
  );
  const form = formFor(schema);
  form.set('/pet/$choice', 0);
  form.set('/pet/lives', 0);
  assert.deepEqual(asked(form.field('pet')), ['Type', 'Lives']);
  assert.deepEqual(
    form.issues().map(({ message }) => message),
    ['Lives must be more than 0'],
  );
  form.set('/pet/lives', 1);
  assert.deepEqual(await submitted(form), { pet: { type: 'cat', lives: 1 }, friend: null });
  assert.deepEqual(
    await serverCodes(schema, { pet: { type: 'Dog', bark: 'x' }, friend: null }),
    [],
  );
});

test('dependencies with oneOf follow the answer, and enumNames label it', async () => {
  const oneOf = [{ properties: { type: { enum: [0] } } }, { $ref: '#/definitions/car' }];
  const form = formFor(
    object(
      { type: { enum: [0, 1], enumNames: ['Walk', 'Car'] } },
      {
        dependencies: { type: { oneOf } },
        definitions: { car: full({ type: { enum: [1] }, plate: string }) },
      },
    ),
  );
  assert.deepEqual(
    form.field('type').options.map(({ label }) => label),
    ['Walk', 'Car'],
  );
  form.set('type', 1);
  assert.deepEqual(
    [asked(form.root), codes(form.issues())],
    [['Type', 'Plate'], ['/plate valueMissing']],
  );
  form.set('plate', 'A1');
  form.set('type', 0);
  assert.deepEqual(await submitted(form), { type: 0 });
});

test('a dictionary is rows of key and value, each with its own issues', async () => {
  const schema = z.toJSONSchema(z.object({ stock: z.record(z.string().min(2), z.int().min(0)) }));
  const form = formFor(schema, { stock: { nuts: 1, bolts: -1, x: 2 } });
  assert.deepEqual(codes(form.issues()), [
    '/stock/$entries/1/value rangeUnderflow',
    '/stock/$entries/2/key tooShort',
  ]);
  form.set('/stock/$entries/1/value', 3);
  form.set('/stock/$entries/2/key', 'nuts');
  assert.deepEqual(codes(form.issues()), [
    '/stock/$entries/0/key notUnique',
    '/stock/$entries/2/key notUnique',
  ]);
  form.set('/stock/$entries/2/key', null);
  assert.deepEqual(codes(form.issues()), ['/stock/$entries/2/key valueMissing']);
  form.remove('/stock/$entries/2');
  form.insert('/stock/$entries', 0, { key: '__proto__', value: 4 });
  assert.equal(
    JSON.stringify(await submitted(form)),
    '{"stock":{"__proto__":4,"nuts":1,"bolts":3}}',
  );
});

test('a dictionary of anything has rows for text, and passes the rest through', async () => {
  const form = formFor(object({ meta: dictionary(true) }), { meta: { a: 'x', b: [1] } });
  form.set('/meta/$entries/0/value', 'y');
  assert.deepEqual(await submitted(form), { meta: { a: 'y', b: [1] } });
});

test('a row cannot take the name of a declared property', () => {
  const form = formFor(object({ id: integer }, { additionalProperties: string }));
  form.insert('/$entries', 0, { key: 'id', value: 'x' });
  assert.deepEqual(codes(form.issues()), ['/$entries/0/key notUnique']);
});

test('a recursive dictionary passes through, and is still checked', async () => {
  const schema = object(
    { tree: { $ref: '#/$defs/tree' } },
    { $defs: { tree: dictionary({ $ref: '#/$defs/tree' }) } },
  );
  const tree = { a: { b: {} } };
  assert.deepEqual(await submitted(formFor(schema, { tree })), { tree });
  assert.deepEqual(await serverCodes(schema, { tree: { a: { b: 1 } } }), ['/tree invalid']);
});

test('the option of a constant is named after its value', () => {
  const form = formFor(object({ kind: { const: 'card', title: 'Kind' } }));
  assert.deepEqual(
    form.field('kind').options.map(({ label }) => label),
    ['card'],
  );
});

test('paths translate between the data and the form', () => {
  const schema = object({
    pay: { oneOf: [card, bank] },
    env: dictionary(string),
    id: { type: ['string', 'integer'] },
  });
  const { paths } = fromJsonSchema(schema).codec;
  const { plainValue } = formFor(schema, {
    pay: { kind: 'bank', iban: 'x' },
    env: { a: '1', 'b/c': '2' },
    id: 1,
  }).root;
  for (const [inData, inForm] of [
    ['/pay/kind', '/pay/$choice'],
    ['/pay/number', '/pay/number$2'],
    ['/env/b~1c', '/env/$entries/1/value'],
    ['/id', '/id/$value$2'],
    ['/', '/'],
  ]) {
    assert.deepEqual(
      [paths.toForm(plainValue)(inData), paths.toData(plainValue)(inForm)],
      [inForm, inData],
    );
  }
  assert.deepEqual(paths.fieldsFor('/pay/number'), [
    '/pay/number',
    '/pay/number$2',
    '/pay/number$other',
  ]);
  assert.deepEqual(paths.fieldsFor('/env/*'), ['/env/$entries/*/value']);
  assert.deepEqual(paths.fieldsFor('/pay/$choice'), ['/pay/$choice']);
});
