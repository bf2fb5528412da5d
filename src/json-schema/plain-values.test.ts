// The form's own values come back to it on a reset, an undo, a row copy and from a draft.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { arrangeRows } from '../engine/api/snapshot.js';
import { Browser } from '../keeping/test-helpers.js';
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
  object,
  string,
} from './test-helpers.js';

const row = object(
  {
    pay: { oneOf: [card, bank] },
    at: { type: 'array', prefixItems: [string, integer] },
    paid: boolean,
  },
  { required: ['paid'] },
);
const schema = object({
  note: string,
  rows: array(row),
  env: dictionary(string),
  grid: array(array(full({ a: string }))),
});
const values = {
  note: '',
  rows: [{ pay: { kind: 'card', number: '' }, paid: false }],
  env: { a: '' },
  $loaded: 1,
};
const added = { pay: { kind: 'bank', iban: '', number: 5 }, at: ['', 1], paid: true };

function edit(form) {
  form.insert('/rows', 1, added);
  form.insert('/rows', 2);
  form.field('/rows/2/pay/$choice').set(1);
  form.field('/rows/2/pay/iban').set('GB');
  form.insert('/env/$entries', 1, { key: 'b', value: '2' });
  form.insert('/grid', 0, [{ a: '' }]);
}

const edited = {
  ...values,
  rows: [...values.rows, added, { pay: { kind: 'bank', iban: 'GB' }, paid: false }],
  env: { a: '', b: '2' },
  grid: [[{ a: '' }]],
};

test('undo and reset give back the data as it was loaded', async () => {
  const form = formFor(schema, values);
  edit(form);
  assert.deepEqual((await form.submit()).value, edited);
  while (form.canUndo) form.undo();
  assert.deepEqual([form.values, form.dirty], [values, false]);
  edit(form);
  form.reset();
  assert.deepEqual([form.values, form.dirty], [values, false]);
});

test('the plain value of a row can be inserted as a copy', () => {
  const form = formFor(schema, { rows: [added] });
  form.insert('/rows', 1, { ...form.field('/rows/0').plainValue });
  assert.deepEqual(form.values, { rows: [added, added] });
});

test('a draft opens whole', async () => {
  const spec = fromJsonSchema(schema);
  const browser = new Browser();
  const first = browser.open(spec, { values });
  edit(first.form);
  assert.ok(first.leave());
  const { form } = browser.open(spec, { values });
  await browser.wait();
  assert.deepEqual((await form.submit()).value, edited);
});

test('a row opens from a draft that has only the fields of an earlier release', () => {
  const form = formFor(schema);
  const pay = {
    $choice: 1,
    kind: 'card',
    number: null,
    kind$2: 'bank',
    number$2: 5,
    iban: 'GB',
    $loaded: null,
  };
  arrangeRows(form.root.children[1], [
    { item: { pay, at: { 0: null, 1: 1, $loaded: 2 }, paid: true, $loaded: null } },
  ]);
  assert.deepEqual(form.values.rows, [
    { pay: { kind: 'bank', number: 5, iban: 'GB' }, at: ['', 1], paid: true },
  ]);
});
