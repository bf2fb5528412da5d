// Random journeys through a form whose limits, defaults, counts, options and texts follow answers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createForm, defineForm, validate } from '../index.js';
import { seeded } from '../test-helpers.js';

const of = (expression) => ({ expression });
const ways = [
  'a',
  { value: 'b', visible: 'n > 1' },
  { value: 'c', disabled: 'n == 2', label: 'c{n}' },
];
const definition = defineForm({
  markup: true,
  children: [
    {
      type: 'radio',
      key: 'who',
      label: '{who} of {ways}',
      options: { from: "get('/kids/*/name')" },
    },
    { type: 'number', key: 'n', visible: '!off' },
    { type: 'toggle', key: 'off' },
    { type: 'number', key: 'twice', default: of('n * 2'), max: of('len(ways) + 2') },
    { type: 'picker', key: 'ways', multiple: true, options: ways, maxItems: of('n') },
    { type: 'text', key: 'why', required: true, under: { field: 'ways', option: 'b' } },
    {
      type: 'matrix',
      key: 'views',
      required: 'n == 3',
      rows: ['x', { value: 'y', visible: 'x' }],
      options: ways,
    },
    {
      type: 'list',
      key: 'kids',
      minItems: of('n'),
      maxItems: of('n'),
      children: [
        { type: 'text', key: 'name', default: of("'k' + rowNumber()") },
        { type: 'number', key: 'age', label: 'Age of {name}', min: of('twice'), default: 3 },
      ],
    },
  ],
});

/** A failure prints each step by its name. */
const named = (name, step) => Object.assign(step, { [fc.toStringMethod]: () => name });
const setting = (path, ...values) =>
  fc
    .constantFrom(null, ...values)
    .map((value) =>
      named(`${path} = ${value}`, (form) => form.set(path, value, { source: 'user' })),
    );
const withRow = (edit) =>
  fc
    .nat()
    .map((n) =>
      named(
        `${edit} ${n}`,
        (form) => form.get('kids').length && edit(form, `/kids/${n % form.get('kids').length}`),
      ),
    );
const edit = fc.oneof(
  setting('n', 0, 1, 2, 3, 2.5),
  setting('off', true),
  setting('twice', 1, 9),
  setting('who', 'k1', 'k2', 'Ash'),
  setting('ways', ['a'], ['b', 'c'], ['a', 'b']),
  setting('/views/x', 'a', 'b', 'c'),
  withRow((form, row) => form.set(`${row}/name`, 'Ash')),
  withRow((form, row) => form.move(row, 0)),
  withRow((form, row) => form.remove(row)),
  fc.constant((form) => form.undo()),
  fc.constant((form) => form.redo()),
);
const journeys = fc.array(edit, { maxLength: 30, size: 'max' });

const looksOf = (part) => [
  part.label,
  part.spec.max,
  part.required,
  part.options,
  part.children.map(looksOf),
];

test('after any edits, the live form, a fresh form and the server agree', async () => {
  await fc.assert(
    fc.asyncProperty(journeys, async (steps) => {
      const form = createForm(definition, { values: { n: 2 } });
      for (const step of steps) {
        step(form);
        const fresh = createForm(definition, { values: form.values });
        assert.deepEqual(
          [form.values, form.issues(), looksOf(form.root)],
          [fresh.values, fresh.issues(), looksOf(fresh.root)],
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
    fc.property(journeys, (steps) => {
      const form = createForm(definition, { values: { n: 2 } });
      const first = form.values;
      for (const step of steps) step(form);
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
