import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createForm, validate } from '../engine/index.js';
import { codes } from '../engine/test-helpers.js';
import { fromJsonSchema } from './index.js';

const way = (kind, type) => ({
  type: 'object',
  properties: { kind: { const: kind }, number: { type } },
  required: ['kind'],
});
const spec = fromJsonSchema({
  type: 'object',
  properties: {
    pay: { oneOf: [way('card', 'string'), way('bank', 'integer')] },
    stock: { type: 'object', additionalProperties: { type: 'integer' } },
    id: { type: 'integer', readOnly: true },
  },
});
const values = { pay: { kind: 'bank', number: 7 }, stock: { nuts: 1, bolts: 7 } };
const notSeven = (value) => (value === 7 ? { code: 'seven' } : undefined);
const extraRules = { '/pay/number': notSeven, '/stock/*': notSeven };

test('extra rules reach whichever field holds a value, and issues point into the data', async () => {
  const { issues } = await validate(spec, values, { extraRules });
  assert.deepEqual(codes(issues), ['/pay/number seven', '/stock/bolts seven']);
});

test('those issues land on their fields in a live form', async () => {
  const expected = ['/pay/number$2 seven', '/stock/$entries/1/value seven'];
  const form = createForm(spec, { values });
  await form.submit((value) => validate(spec, value, { extraRules }));
  assert.deepEqual(codes(form.issues()), expected);
  const { issues } = await validate(spec, values, { extraRules });
  form.setIssues([{ path: '/~x', code: 'odd' }, ...issues]);
  assert.deepEqual(codes(form.issues()), ['/ odd', ...expected]);
});

test('a rule on an object sees its data', async () => {
  let seen;
  await validate(spec, values, { extraRules: { '/pay': (value) => void (seen = value) } });
  assert.deepEqual(seen, values.pay);
});

test('a readOnly property is taken from the stored record', async () => {
  const idOf = async (sent, previous) => (await validate(spec, sent, { previous })).value.id;
  assert.deepEqual(
    [await idOf({ id: 2 }, { id: 1 }), await idOf({}, { id: 1 }), await idOf({ id: 2 }, null)],
    [1, 1, undefined],
  );
  assert.equal(await idOf({ id: 'no number' }, { id: 1 }), 1);
});

test('a discriminator that is optional may be left out, but not sent empty', async () => {
  const option = (kind, key) => ({
    type: 'object',
    properties: { kind: { const: kind, default: kind }, [key]: { type: 'string' } },
    required: [key],
  });
  const union = fromJsonSchema({
    type: 'object',
    properties: { pay: { oneOf: [option('card', 'number'), option('bank', 'iban')] } },
  });
  const passes = async (more) => (await validate(union, { pay: { iban: 'x', ...more } })).valid;
  assert.deepEqual(
    [await passes({}), await passes({ kind: null }), await passes({ kind: '' })],
    [true, false, false],
  );
});

test('a pattern may have an escape that only a plain regular expression takes', async () => {
  const phone = fromJsonSchema({
    type: 'object',
    properties: { a: { type: 'string', pattern: String.raw`^\d\-\d$` } },
  });
  assert.deepEqual(
    [(await validate(phone, { a: '1-2' })).valid, (await validate(phone, { a: '12' })).valid],
    [true, false],
  );
});
