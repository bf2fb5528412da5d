import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Path } from '../index.js';
import { formOf, seeded } from '../test-helpers.js';

const text = (key, more) => ({ type: 'text', key, ...more });

test('a path as text leads where the parsed path does', () => {
  const keys = ['a', '0', '01', '*', '-', '#1', 'a~b', 'a/b', 'a~0b', '', ' ', 'é'];
  const cells = keys.map((key) => text(key));
  const row = Object.fromEntries(keys.map((key) => [key, 'x']));
  const tokens = [
    '0',
    '1',
    '11',
    '12',
    '00',
    '01',
    '1e0',
    '1.0',
    '+1',
    '9'.repeat(400),
    '~2*',
    '~2-',
    '~2',
    'a~1b',
  ];
  const fragment = fc.constantFrom('rows', 'rows', 'a~00b', ...keys, ...tokens);
  const outcome = (find) => {
    try {
      return find();
    } catch (error) {
      return error.name;
    }
  };
  fc.assert(
    fc.property(
      fc.constantFrom('', '/', 'rows/', '/rows/', '/rows/1/'),
      fc.array(fragment, { maxLength: 2 }),
      (start, rest) => {
        const path = start + rest.join('/');
        const form = formOf([...cells, { type: 'table', key: 'rows', children: cells }], {
          values: { ...row, rows: Array(12).fill(row) },
        });
        assert.equal(
          outcome(() => form.field(path)),
          outcome(() => form.field(Path.parse(path))),
        );
      },
    ),
    seeded(2000),
  );
});

test('a field that was only subscribed to is told, and answers, like one that has been read', () => {
  const blame = (value) =>
    value === 'blame' ? { code: 'blamed', path: '/rows/0/name' } : undefined;
  const children = [
    text('mode', { rules: [blame] }),
    text('top', { required: true }),
    { type: 'group', key: 'g', nullable: true, enabled: "mode != 'off'", children: [text('name')] },
    {
      type: 'table',
      key: 'rows',
      visible: "mode != 'hide'",
      readonly: "mode == 'lock'",
      children: [text('name', { minLength: 2 }), text('note')],
    },
  ];
  const values = { top: 'a', rows: ['ab', 'cd', 'ef'].map((name) => ({ name, note: null })) };
  const paths = ['top', '/g/name', '/rows/0/name', '/rows/1/name', '/rows/2/note'];
  const step = fc.constantFrom(
    ...['off', 'hide', 'lock', 'blame', null].map((mode) => (form) => form.set('mode', mode)),
    (form) => form.set('/rows/*/name', 'x'),
    (form) => form.set('/g', null),
    (form) => form.set('/g', {}),
    (form) =>
      form.setValues({ top: null, g: { name: 'z' }, rows: [{ name: 'gh' }, { name: 'cd' }] }),
    (form) => form.insert('/rows', 0, { name: 'ij', note: null }),
    (form) => form.get('/rows').length && form.remove('/rows/0'),
    (form) => form.get('/rows').length && form.move('/rows/0', '-'),
    (form) => form.root.children.some(({ key }) => key === 'top') && form.removeField('top'),
    (form) => 'added' in form.values || form.addField(text('added'), { index: 0 }),
    (form) => form.root.setDisabled(),
    (form) => form.root.showIssues(),
    (form) => form.setIssues([{ path: '/rows/1/name', message: 'No' }]),
    (form) => form.setLocale('en-GB'),
    (form) => form.undo(),
    (form) => form.reset(),
  );
  const run = (steps, g, prepare) => {
    const form = formOf(children, { values: { ...values, g } });
    const told = [];
    const fields = paths.map((path) => form.field(path));
    fields.forEach((field, i) => field.subscribe(() => told.push(i)));
    fields.forEach(prepare);
    const log = steps.map((change) => {
      change(form);
      return [told.splice(0).sort(), fields.map(({ value, issues }) => [value, issues])];
    });
    return [log, fields.map(({ path, snapshot }) => [path, snapshot])];
  };
  fc.assert(
    fc.property(
      fc.array(step, { maxLength: 5 }),
      fc.constantFrom(null, { name: null }, { name: 'a' }),
      (steps, g) => {
        assert.deepEqual(
          run(steps, g, () => {}),
          run(steps, g, (field) => field.snapshot),
        );
      },
    ),
    seeded(1000),
  );
});

test('a field that was only subscribed to stays the same object, however it is reached', () => {
  const form = formOf([{ type: 'table', key: 'rows', children: [text('name')] }], {
    values: { rows: [{ name: 'a' }, { name: 'b' }] },
  });
  const field = form.field('/rows/1/name');
  form.move('/rows/1', 0);
  assert.equal(form.field('/rows/0/name'), field);
  assert.equal(form.field('/rows/#1/name'), field);
  assert.equal(form.field('/rows/0').children[0], field);
  assert.equal(form.field('/rows/0/name'), field);
});

test('every field of a missing group is hidden, also one whose value is plain', () => {
  const children = [text('plain'), text('checked', { required: true })];
  const form = formOf([{ type: 'group', key: 'g', nullable: true, children }], {
    values: { g: null },
  });
  const hidden = () => form.field('g').children.map((field) => field.hidden);
  assert.deepEqual(hidden(), [true, true]);
  form.set('g', {});
  assert.deepEqual(hidden(), [false, false]);
});
