import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createForm, defineForm, validate } from '../index.js';
import { seeded } from '../test-helpers.js';

const lines = [
  { type: 'text', key: 'name', required: 'on', unique: true },
  { type: 'number', key: 'qty', min: 0, enabled: "name != 'b'" },
  { type: 'number', key: 'line', compute: 'qty * rate' },
  { type: 'list', key: 'tags', maxItems: 1, item: { type: 'text', minLength: 2 } },
];
const firstIsBig = (rows) =>
  rows[0].qty > 2 ? { code: 'big', path: `${rows.length - 1}/name` } : undefined;
const definition = defineForm({
  children: [
    {
      type: 'number',
      key: 'total',
      compute: "sum(get('/rows/*/line'), get('/plain/*/qty'))",
      max: 9,
    },
    { type: 'toggle', key: 'on' },
    { type: 'section', visible: 'on', children: [{ type: 'number', key: 'rate', required: true }] },
    { type: 'table', key: 'rows', children: lines, rules: [firstIsBig] },
    {
      type: 'table',
      key: 'plain',
      visible: 'rate != 3',
      children: [
        { type: 'text', key: 'name', input: 'email' },
        { type: 'number', key: 'qty', max: 2 },
      ],
    },
    {
      type: 'group',
      key: 'g',
      nullable: true,
      visible: 'total > 1',
      children: [{ type: 'text', key: 'name', rules: [{ assert: "name != get('/rows/0/name')" }] }],
    },
  ],
});

const scalar = fc.constantFrom(null, '', 'a', 'b', ' a@b ', 'a@b', -1, 1, 2, 3, true, false);
const row = fc.record({ name: scalar, qty: scalar }, { requiredKeys: [] });
const table = fc.constantFrom('/rows', '/plain');
const at = (form, path, n) => `${path}/${n % form.get(path).length}`;
const withRows =
  (edit) =>
  (form, path, ...rest) =>
    Array.isArray(form.get(path)) && form.get(path).length && edit(form, path, ...rest);
const EDITS = {
  set: [
    (form, path, value) => form.set(path, value),
    fc.constantFrom('on', 'rate', '/g/name', '/g', '/plain'),
    scalar,
  ],
  cell: [
    withRows((form, path, n, key, value) => form.field(`${at(form, path, n)}/${key}`).set(value)),
    table,
    fc.nat(),
    fc.constantFrom('name', 'qty'),
    scalar,
  ],
  tag: [
    withRows((form, path, n, value) => form.insert(`${at(form, path, n)}/tags`, 0, value)),
    fc.constant('/rows'),
    fc.nat(),
    scalar,
  ],
  insert: [
    (form, path, items) => form.insertMany(path, 0, items),
    table,
    fc.array(row, { maxLength: 3 }),
  ],
  replace: [(form, path, items) => form.set(path, items), table, fc.array(row, { maxLength: 3 })],
  remove: [withRows((form, path, n) => form.remove(at(form, path, n))), table, fc.nat()],
  move: [
    withRows((form, path, n, to) => form.move(at(form, path, n), to % form.get(path).length)),
    table,
    fc.nat(),
    fc.nat(),
  ],
  undo: [(form) => form.undo()],
  redo: [(form) => form.redo()],
};
const edit = fc.oneof(
  ...Object.entries(EDITS).map(([name, [, ...args]]) => fc.tuple(fc.constant(name), ...args)),
);
const batches = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), {
  maxLength: 25,
  size: 'max',
});
const apply = (form, batch) =>
  form.batch(() => batch.forEach(([name, ...args]) => EDITS[name][0](form, ...args)));
const start = {
  on: true,
  rate: 2,
  rows: [{ name: 'a', qty: 1 }],
  plain: [
    { name: 'a@b', qty: 1 },
    { name: null, qty: 2 },
  ],
};

test('after any edits, the live form, a fresh form and the server agree', async () => {
  await fc.assert(
    fc.asyncProperty(batches, async (steps) => {
      const form = createForm(definition, { values: start });
      for (const batch of steps) {
        apply(form, batch);
        const fresh = createForm(definition, { values: form.values });
        assert.deepEqual(
          [form.values, form.issues(), form.valid],
          [fresh.values, fresh.issues(), fresh.valid],
        );
      }
      const result = await form.submit();
      assert.deepEqual(await validate(definition, result.value), result);
    }),
    seeded(300),
  );
});

test('undo leads back to the start, redo to the end, and reset to the start again', () => {
  fc.assert(
    fc.property(batches, (steps) => {
      const form = createForm(definition, { values: start });
      const first = form.values;
      for (const batch of steps) apply(form, batch);
      while (form.redo());
      const last = form.values;
      while (form.undo());
      assert.deepEqual([form.values, form.dirty], [first, false]);
      while (form.redo());
      assert.deepEqual(form.values, last);
      form.reset();
      assert.deepEqual([form.values, form.dirty], [first, false]);
    }),
    seeded(300),
  );
});

test('rows that stay plain data get the verdict of rows with nodes, whatever is in them', async () => {
  const columns = [
    { type: 'text', key: 'name', required: true, minLength: 2, maxLength: 3 },
    { type: 'number', key: 'qty', min: 0, integer: true },
    { type: 'picker', key: 'pick', options: ['a', 1] },
  ];
  const specOf = (rules, peek) => ({
    rules: [
      (_, { get }) =>
        get(`/rows/${peek}/qty`) ? { code: 'seen', path: `/rows/${peek}` } : undefined,
    ],
    children: [
      { type: 'toggle', key: 'on' },
      {
        type: 'table',
        key: 'rows',
        visible: 'on',
        maxItems: 3,
        children: columns.map((one) => ({ ...one, rules })),
      },
      { type: 'text', key: 'last', required: true },
    ],
  });
  const cell = fc.oneof(
    scalar,
    fc.constantFrom('  ', 'ab', 'abcd', 'a\r\n', 'a\r\nb', 1.5, NaN, {}, undefined),
  );
  const record = fc.record({ name: cell, qty: cell, pick: cell, id: cell }, { requiredKeys: [] });
  const reversed = record.map((given) => Object.fromEntries(Object.entries(given).reverse()));
  const anyRow = fc.oneof(record, reversed, cell);
  const input = fc.record({ on: fc.boolean(), rows: fc.array(anyRow, { maxLength: 5 }) });
  await fc.assert(
    fc.asyncProperty(input, fc.nat(5), async (data, peek) => {
      assert.deepEqual(
        await validate(specOf(undefined, peek), data),
        await validate(specOf([() => {}], peek), data),
      );
    }),
    seeded(1500),
  );
});

test('the quick test of each type passes only what the full check passes, and as it is', async () => {
  const kinds = [
    ...[undefined, 'email', 'url'].flatMap((input) =>
      [{}, { pattern: 'a.*' }, { minLength: 3, maxLength: 4 }].map((more) => ({
        type: 'text',
        input,
        ...more,
      })),
    ),
    { type: 'textarea', minLength: 2 },
    ...[{}, { min: 0, max: 1, integer: true }, { step: 2 }].map((more) => ({
      type: 'number',
      ...more,
    })),
    { type: 'range' },
    { type: 'checkbox' },
    {
      type: 'radio',
      options: ['a', 1, '', NaN, true, 'too long!', { value: 'ab', disabled: true }],
    },
  ];
  const texts = [
    '',
    ' ',
    'a',
    'ab',
    'a\r\n',
    'abcde',
    'too long!',
    'a@b',
    'b@b',
    ' a@b',
    'a@b.',
    'a@-b',
    'a:b',
    ' a:b',
  ];
  const rows = [
    ...texts,
    null,
    undefined,
    true,
    false,
    -1,
    0,
    1,
    0.5,
    101,
    NaN,
    Infinity,
    [],
    {},
  ].map((x) => ({ x }));
  const options = { limits: { text: 8 } };
  for (const kind of kinds) {
    for (const required of [true, false]) {
      // A rule gives every cell a node.
      const [quick, full] = [undefined, [() => {}]].map((rules) => ({
        children: [
          { type: 'table', key: 'rows', children: [{ ...kind, key: 'x', required, rules }] },
        ],
      }));
      const [live, liveFull] = [quick, full].map((spec) =>
        createForm(spec, { ...options, values: { rows } }),
      );
      assert.deepEqual(
        await validate(quick, { rows }, options),
        await validate(full, { rows }, options),
      );
      assert.deepEqual(await live.submit(), await liveFull.submit());
    }
  }
});
