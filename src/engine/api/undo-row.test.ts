import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codes, formOf } from '../test-helpers.js';

const picker = (key, more) => ({ type: 'picker', key, ...more });

/** Each gives the columns, the stored row, and what the person does to it. */
const CASES = {
  'an answer that is not on offer': [
    [picker('a', { options: async () => ['new'] })],
    { a: 'retired' },
  ],
  'several answers': [
    [picker('a', { multiple: true, options: async () => ['x'] })],
    { a: ['x', 'retired'] },
  ],
  'an answer that was looked up': [
    [picker('a', { options: async ({ query, value }) => [value ?? query] })],
    { a: 'x' },
  ],
  'a preselection that was cleared': [
    [picker('a', { preselect: 'x', options: async () => ['x'] })],
    {},
    (form) => form.field('/rows/0/a').clear(),
  ],
  'an answer that its source no longer gives': [
    [picker('a', { options: ((answers) => async () => [answers.shift()])(['x', 'y']) })],
    { a: 'x' },
    undefined,
    ['/rows/0/a notAnOption'],
  ],
  'options that were set by hand': [
    [picker('a', { options: async () => ['x'] })],
    {},
    (form) => {
      form.field('/rows/0/a').setOptions(['own']);
      form.set('/rows/0/a', 'own');
    },
  ],
  'unreadable text and unknown keys': [
    [{ type: 'number', key: 'a' }],
    { id: 7 },
    (form) => form.field('/rows/0/a').set(null, { text: '1x' }),
  ],
  'a deferred field': [
    [{ type: 'deferred', key: 'a', load: async () => ({ type: 'text', default: 'x' }) }],
    {},
    (form) => form.field('/rows/0/a').clear(),
  ],
};

for (const [name, [children, row, edit, issuesAfter]] of Object.entries(CASES)) {
  test(`undo brings a removed row back exactly, with ${name}`, async () => {
    const form = formOf([{ type: 'table', key: 'rows', children }], { values: { rows: [row] } });
    await form.initialize();
    edit?.(form);
    await form.settled();
    const before = [
      structuredClone(form.values),
      form.field('/rows/0/a').text,
      issuesAfter ?? codes(form.issues()),
    ];
    form.remove('/rows/0');
    await form.settled();
    form.undo();
    await form.settled();
    assert.deepEqual([form.values, form.field('/rows/0/a').text, codes(form.issues())], before);
    assert.equal(form.canRedo, true);
  });
}
