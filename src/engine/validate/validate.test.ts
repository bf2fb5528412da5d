import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { of } from 'rxjs';
import { defineForm, fromFormData, toFormData, validate } from '../index.js';
import { codes, later, quiet, seeded, tick } from '../test-helpers.js';

const name = { type: 'text', key: 'name', default: 'unused' };
const rows = { type: 'table', key: 'rows', children: [{ ...name, required: true }] };
const spec = {
  children: [
    name,
    rows,
    { type: 'hidden', key: 'any' },
    { type: 'picker', key: 'pick', options: [{ value: { id: 1, price: 9 } }], optionKey: 'id' },
  ],
};
const codesFor = async (data, options) => codes((await validate(spec, data, options)).issues);

test('unknown keys go, absent ones are missing, and an option is taken from the definition', async () => {
  const data = { admin: true, rows: [{ name: 'a', id: 1 }], pick: { id: 1, price: 0 } };
  assert.deepEqual((await validate(spec, data)).value, {
    name: null,
    rows: [{ name: 'a' }],
    any: null,
    pick: { id: 1, price: 9 },
  });
  assert.deepEqual((await validate(spec, data, { unknownKeys: 'keep' })).value.rows, data.rows);
});

test('anything at all gets a verdict', async () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
  });
  const data = fc.oneof(
    anything,
    fc.record({ name: anything, rows: anything, any: anything, pick: anything }),
  );
  await fc.assert(
    fc.asyncProperty(data, async (given) => {
      const { valid, issues } = await validate(spec, given);
      assert.equal(valid, !issues.length);
    }),
    seeded(500),
  );
  const trap = {
    get name() {
      throw new Error('trap');
    },
  };
  assert.deepEqual(await codesFor(trap, quiet()), ['/ wrongType']);
});

test('input past a limit is tooLarge', async () => {
  const circular = {};
  circular.self = circular;
  assert.deepEqual(
    await codesFor({ name: 'x'.repeat(1_000_001), rows: new Array(1e9), any: circular }),
    ['/name tooLarge', '/rows tooLarge', '/any tooLarge'],
  );
  assert.deepEqual(await codesFor({ rows: [{}, {}, {}, {}] }, { limits: { issues: 2 } }), [
    '/rows/0/name valueMissing',
    '/rows/1/name valueMissing',
    '/ tooLarge',
  ]);
});

test('server-only rules run a few at a time, with context', async () => {
  let [running, most] = [0, 0];
  const taken = async (value, { context }) => {
    most = Math.max(most, ++running);
    await tick();
    running--;
    return value === context('taken') ? { code: 'taken' } : undefined;
  };
  const data = { rows: Array.from({ length: 100 }, (_, i) => ({ name: `n${i}` })) };
  const options = {
    extraRules: { '/rows/*/name': [taken] },
    context: { taken: of('n70') },
    limits: { concurrency: 3 },
  };
  assert.deepEqual([await codesFor(data, options), most], [['/rows/70/name taken'], 3]);
});

test('a misspelt pattern for server-only rules is an error', () =>
  assert.rejects(
    validate(spec, {}, { extraRules: { '/nmae': ['phone'] } }),
    /did you mean "name"/,
  ));

test('a signal cancels the rules under way', async () => {
  const controller = new AbortController();
  let seen;
  const result = validate(
    spec,
    { name: 'a' },
    {
      signal: controller.signal,
      extraRules: { name: [(value, { signal }) => ((seen = signal), later().promise)] },
    },
  );
  await tick();
  controller.abort();
  await assert.rejects(result, { name: 'AbortError' });
  assert.equal(seen.aborted, true);
});

test('a definition is a Standard Schema, whose paths count rows in numbers', async () => {
  const { issues } = await defineForm(spec)['~standard'].validate({ rows: [{}] });
  assert.deepEqual(issues[0].path, ['rows', 0, 'name']);
});

test('a value with files survives a multipart post', async () => {
  const value = { n: 1, off: false, 'a/b': [{ files: [new File(['hi'], 'a.txt')] }] };
  const received = fromFormData(await new Response(toFormData(value)).formData());
  const [file] = received['a/b'][0].files;
  assert.deepEqual(
    [received.n, received.off, file.name, await file.text()],
    [1, false, 'a.txt', 'hi'],
  );
  assert.deepEqual(await codesFor(fromFormData(new FormData())), ['/ wrongType']);
});
