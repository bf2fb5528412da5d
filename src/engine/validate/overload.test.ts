// A sender cannot overload `validate`. These count the work that is done; the benchmark times it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createForm, validate } from '../index.js';
import { codes, formOf, quiet } from '../test-helpers.js';

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const number = (key, more) => ({ type: 'number', key, ...more });
const table = (children, more) => ({ type: 'table', key: 'rows', children, ...more });
const check = (children, data, options) => validate({ children }, data, options);

/** Rows that count how many of them are looked into. */
function watchedRows(length) {
  const seen = new Set();
  const watch = (i) => new Proxy({}, { ownKeys: () => (seen.add(i), []) });
  return { seen, rows: times(length, watch) };
}

test('a list far past maxItems is refused unread, and one just past it is checked', async () => {
  const children = [table([number('a', { required: true })], { maxItems: 1 })];
  const { seen, rows } = watchedRows(1000);
  const { issues } = await check(children, { rows });
  assert.deepEqual(
    [codes(issues), issues[0].params, seen.size],
    [['/rows tooMany'], { max: 1 }, 0],
  );
  const near = await check(children, { rows: [{ a: 1 }, {}] });
  assert.deepEqual(codes(near.issues), ['/rows tooMany', '/rows/1/a valueMissing']);
});

test('no row is read once there are more issues than the limit, unless they do not count', async () => {
  const columns = [number('a', { required: true })];
  const { seen, rows } = watchedRows(1000);
  const limits = { issues: 5 };
  const { issues } = await check([table(columns)], { rows }, { limits });
  assert.deepEqual([issues.length, issues[5].code, seen.size], [6, 'tooLarge', 6]);
  assert.equal(
    (await check([table(columns, { visible: false })], { rows }, { limits })).valid,
    true,
  );
});

test('empty rows cannot stand for more fields than the limit, while filled ones pay their way', async () => {
  const columns = times(10, (i) => number(`c${i}`, { visible: 'true' }));
  const options = { limits: { fields: 500 }, ...quiet() };
  const filled = Object.fromEntries(columns.map(({ key }) => [key, 1]));
  assert.deepEqual(
    codes((await check([table(columns)], { rows: times(100, () => ({})) }, options)).issues),
    ['/ tooLarge'],
  );
  assert.equal(
    (await check([table(columns)], { rows: times(100, () => filled) }, options)).valid,
    true,
  );

  const swallowing = (_, { get }) => assert.throws(() => get('/rows/**'));
  const children = [table(times(10, (i) => number(`c${i}`))), number('n', { rules: [swallowing] })];
  const { issues } = await check(children, { n: 1, rows: times(100, () => ({})) }, options);
  assert.deepEqual([codes(issues), options.errors], [['/ tooLarge'], []]);
});

test('a pattern is not run on text far past maxLength', async () => {
  const children = [{ type: 'text', key: 'a', maxLength: 5, pattern: '(a+)+b' }];
  assert.deepEqual(codes((await check(children, { a: 'a'.repeat(1000) })).issues), ['/a tooLong']);
  assert.deepEqual(codes((await check(children, { a: 'a'.repeat(6) })).issues), [
    '/a patternMismatch',
    '/a tooLong',
  ]);
});

test('unknown keys that are kept are held to the limits', async () => {
  const later = { type: 'deferred', key: 'later', load: () => ({ type: 'group', children: [] }) };
  const children = [table([number('a')]), later];
  const limits = { text: 5, depth: 3, rows: 4 };
  const issuesOf = async (data, unknownKeys = 'keep') =>
    codes((await check(children, data, { limits, unknownKeys })).issues);
  assert.deepEqual(await issuesOf({ x: 'too long' }), ['/x tooLarge']);
  assert.deepEqual(await issuesOf({ x: [[[[1]]]] }), ['/x tooLarge']);
  assert.deepEqual(await issuesOf({ x: [1, 2, 3], y: [4, 5] }), ['/y tooLarge']);
  assert.deepEqual(await issuesOf({ rows: [{ a: 1, x: 'too long' }] }), ['/rows/0/x tooLarge']);
  assert.deepEqual(await issuesOf({ a: 1, b: 1, c: 1, d: 1, e: 1 }), ['/ tooLarge']);
  assert.deepEqual(await issuesOf({ 'long key': 1 }), ['/ tooLarge']);
  assert.deepEqual(await issuesOf({ later: { x: [1, 2, 3], y: [4, 5] } }), ['/later/y tooLarge']);
  assert.deepEqual(await issuesOf({ x: 'short', y: [[1]] }), []);
  assert.deepEqual(await issuesOf({ x: 'too long' }, 'drop'), []);
});

test('a large value that every row reads is checked once, and each row follows a change to it', () => {
  let checks = 0;
  const registry = { types: { tags: { accepts: () => ++checks > 0 } } };
  const children = [
    { type: 'tags', key: 'tags' },
    table([number('a'), number('b', { compute: 'includes(tags, a) ? sum(tags) : 0' })]),
  ];
  const values = { tags: [1, 2], rows: times(100, (a) => ({ a })) };
  const form = createForm({ spec: { children }, registry, '~standard': {} }, { values });
  assert.ok(checks < 10, `${checks} checks`);
  form.set('tags', [2, 3]);
  assert.deepEqual(form.get('/rows/*/b').slice(0, 5), [0, 0, 5, 5, 0]);
});

test('issues that rows place on one field come in the order of the rows, however late', async () => {
  const place = (a) => ({ code: `row${a}`, path: '/total' });
  const late = async (a) => {
    await new Promise((resolve) => setTimeout(resolve, 12 - a));
    return place(a);
  };
  for (const rule of [place, late]) {
    const children = [table([number('a', { rules: [rule] })]), number('total')];
    const values = { rows: times(12, (a) => ({ a })) };
    const expected = times(12, (a) => `/total row${a}`);
    assert.deepEqual(codes((await check(children, values)).issues), expected);
    const form = formOf(children, { values });
    assert.deepEqual(codes((await form.submit()).issues), expected);
    form.remove('/rows/0', { count: 11 });
    assert.deepEqual(codes(form.issues()), ['/total row11']);
  }
});

const LINKS = {
  expressions: (key) => ({ compute: `${key} + 1` }),
  functions: (key) => ({ compute: ({ get }) => get(key) + 1 }),
  'functions that catch': (key) => ({
    compute({ get }) {
      try {
        return get(key) + 1;
      } catch {
        return get('f0');
      }
    },
  }),
  conditions: (key) => ({ compute: `${key} + 1`, visible: `${key} > 0` }),
};
for (const [name, link] of Object.entries(LINKS)) {
  test(`a chain of 5,000 ${name} is worked out, whichever end comes first`, async () => {
    const chain = [number('f0'), ...times(5000, (i) => number(`f${i + 1}`, link(`f${i}`)))];
    for (const children of [chain, chain.toReversed()]) {
      const options = quiet();
      assert.equal((await check(children, { f0: 1 }, options)).value.f5000, 5001);
      const form = formOf(children, { values: { f0: 1 }, ...options });
      form.set('f0', 2);
      assert.deepEqual([form.get('f5000'), form.valid, options.errors], [5002, true, []]);
    }
  });
}

test('a long cycle is still named', () => {
  const ring = (link) => times(1000, (i) => number(`f${i}`, link(`f${(i + 1) % 1000}`)));
  assert.throws(() => formOf(ring(LINKS.expressions)), /a cycle: field \/f0 needs field \/f1 /);
  assert.throws(
    () => formOf(ring(LINKS.functions), quiet()),
    /A cycle: \/f0 needs \/f1 .* needs \/f0$/,
  );
});
