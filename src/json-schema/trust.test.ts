// Data is only ever data: it cannot set the form's own state, get round a field, or overload
// a server.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createForm, validate } from '../engine/index.js';
import { codes } from '../engine/test-helpers.js';
import { fromJsonSchema } from './index.js';
import {
  array,
  bank,
  card,
  dictionary,
  full,
  integer,
  object,
  serverCodes,
  string,
} from './test-helpers.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("keys that are named like the form's own are kept as data, however they arrive", async () => {
  const inner = object({ role: string, id: { type: ['string', 'integer'] } });
  const spec = fromJsonSchema(
    object({ role: string, one: inner, rows: array(inner), grid: array(array(inner)) }),
  );
  const forged = {
    $loaded: { blanks: { role: 'owner' }, kept: [], passed: {} },
    $live: true,
    '$data:$loaded': 1,
  };
  const lookalike = { role: 'a', id: 1, $loaded: { blanks: {}, kept: [] } };
  const data = { ...forged, one: lookalike, rows: [forged, lookalike], grid: [[lookalike]] };
  assert.deepEqual((await validate(spec, data)).value, data);
  const ways = [
    (form) => form.reset(data),
    (form) => form.set('/', data),
    (form) => form.setValues(data),
    (form) => [
      form.reset(data),
      form.set('/rows', data.rows),
      form.set('/rows/0', forged),
      form.set('/one', lookalike),
    ],
  ];
  for (const give of ways) {
    const form = createForm(spec);
    give(form);
    assert.deepEqual((await form.submit()).value, data);
  }
});

test('a schema that forbids other keys forbids those too', async () => {
  const schema = object({ pay: { oneOf: [card, bank] } });
  for (const key of ['$loaded', '$choice', 'number$2']) {
    assert.deepEqual(await serverCodes(schema, { pay: { kind: 'card', number: '1', [key]: 1 } }), [
      '/pay invalid',
    ]);
  }
});

test('a value under a condition that does not hold still meets overrides and extra rules', async () => {
  const then = object({
    total: integer,
    role: { enum: ['member'] },
    code: { ...string, minLength: 9 },
  });
  const spec = fromJsonSchema(object({ on: string }, { if: { required: ['on'] }, then }), {
    overrides: { '/total': { compute: '5' }, '/role': { options: ['member'] } },
  });
  const extraRules = { '/code': () => ({ code: 'expired' }) };
  const { issues, value } = await validate(
    spec,
    { total: 'free', role: 'owner', code: 'OLD' },
    { extraRules },
  );
  assert.deepEqual([codes(issues), value.total], [['/role notAnOption', '/code expired'], 5]);
});

test('an empty value gets round neither compute nor options', async () => {
  const spec = fromJsonSchema(object({ role: string, copy: string }, { required: ['role'] }), {
    overrides: { '/role': { type: 'picker', options: ['member'] }, '/copy': { compute: 'role' } },
  });
  const { issues, value } = await validate(spec, { role: '', copy: '' });
  assert.deepEqual([codes(issues), value], [['/role valueMissing'], {}]);
});

test('a list that is far too long gets one issue', async () => {
  const schema = object({ rows: array(full({ a: string }), { maxItems: 10 }) });
  const issues = await serverCodes(schema, { rows: times(500, () => ({ a: 'x' })) });
  assert.deepEqual(issues, ['/rows tooMany']);
});

test('uniqueItems is checked on a long array', async () => {
  const schema = object({ ids: array(integer, { uniqueItems: true }) });
  const ids = times(100_000, (index) => index);
  assert.deepEqual(await serverCodes(schema, { ids }), []);
  assert.deepEqual(await serverCodes(schema, { ids: [...ids, 5] }), ['/ids notUnique']);
});

test('a flood of faults is cut short', async () => {
  const schema = object(
    { ids: array({ ...integer, minimum: 1 }) },
    { additionalProperties: false },
  );
  assert.equal((await serverCodes(schema, { ids: times(200_000, () => 0) })).at(-1), '/ tooLarge');
  const keys = Object.fromEntries(times(50_000, (index) => [`k${index}`, 1]));
  assert.deepEqual(await serverCodes(schema, keys), ['/ invalid', '/ tooLarge']);
});

test('a pattern is not run on text far past maxLength', async () => {
  const schema = object({ code: { ...string, pattern: '^(a+)+$', allOf: [{ maxLength: 10 }] } });
  assert.deepEqual(await serverCodes(schema, { code: `${'a'.repeat(5000)}!` }), ['/code tooLong']);
});

test('deep data under a recursive schema gets a verdict, never a pass', async () => {
  const tree = { $ref: '#/$defs/tree' };
  const schema = dictionary(tree, {
    $defs: { tree: { anyOf: [dictionary(tree), dictionary(tree)] } },
  });
  const nested = (depth, leaf) => times(depth, () => 0).reduce((inner) => ({ a: inner }), leaf);
  assert.deepEqual(await serverCodes(schema, nested(50, {})), []);
  assert.match((await serverCodes(schema, nested(50, 1))).join(), /^\S+ invalid$/);
  assert.equal((await validate(fromJsonSchema(schema), nested(20_000, {}))).valid, false);
});
