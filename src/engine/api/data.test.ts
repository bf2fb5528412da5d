import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Subject } from 'rxjs';
import { createForm, defineForm } from '../index.js';
import { codes, formOf, quiet } from '../test-helpers.js';

const name = { type: 'text', key: 'name' };
const rows = { type: 'table', key: 'rows', children: [{ ...name, required: true, unique: true }] };
const names = (...list) => list.map((name) => ({ name }));

test('set, setValues, reset, dirty and changes', () => {
  const form = formOf([name, { type: 'number', key: 'age', default: 5 }, rows], {
    values: { id: 7, name: 'Ana', rows: names('a') },
  });
  form.set('name', '');
  form.setValues({ rows: names('b') });
  assert.deepEqual(form.values, { id: 7, name: null, age: 5, rows: names('b') });
  assert.deepEqual(form.changes(), [
    { path: '/name', value: null, previous: 'Ana' },
    { path: '/rows/0/name', value: 'b', previous: 'a' },
  ]);
  form.field('/rows/0/name').touch();
  form.insert('/rows');
  assert.deepEqual(
    [form.dirty, form.touched, form.field('rows').touched, form.field('age').dirty],
    [true, true, true, false],
  );
  form.reset();
  assert.deepEqual(
    [form.values, form.dirty, form.touched],
    [{ id: 7, name: 'Ana', age: 5, rows: names('a') }, false, false],
  );
  form.reset({ name: 'Bo' });
  assert.deepEqual([form.values, form.dirty], [{ name: 'Bo', age: 5, rows: [] }, false]);
});

test('nothing is shared with the caller', async () => {
  const values = Object.freeze({
    list: Object.freeze([Object.freeze({ name: 'a' }), Object.freeze({ name: 'b' })]),
  });
  const form = formOf([{ type: 'list', key: 'list', children: [name] }], { values });
  const before = form.values;
  form.set('/list/0/name', 'c');
  (await form.submit()).value.list[1].name = 'changed';
  assert.deepEqual([before.list, form.values.list], [names('a', 'b'), names('c', 'b')]);
});

test('a nullable group is missing until a field in it is set', () => {
  const form = formOf([
    {
      type: 'group',
      key: 'g',
      nullable: true,
      children: [name, { type: 'text', key: 'city', required: true }],
    },
  ]);
  assert.deepEqual([form.values, form.valid], [{ g: null }, true]);
  form.set('/g/name', 'Ana');
  assert.deepEqual(
    [form.values.g, codes(form.issues())],
    [{ name: 'Ana', city: null }, ['/g/city valueMissing']],
  );
});

test('a bad call names its cause and changes nothing', () => {
  const form = formOf([name, rows, { type: 'number', key: 'sum', compute: '1' }], {
    limits: { rows: 1 },
  });
  assert.throws(() => form.set('nmae', 1), /did you mean "name"/);
  assert.throws(() => form.remove('/rows/0'), /has no row 0/);
  assert.throws(() => form.insert('/rows', 2), /from 0 to 0/);
  assert.throws(() => form.insertMany('/rows', 0, [{}, {}]), /at most 1/);
  assert.throws(() => form.set('sum', 2), /is computed/);
  assert.throws(() => form.on('chnage', () => {}), /did you mean "change"/);
  assert.equal(form.dirty, false);
});

test('__proto__ is a key like any other', () => {
  const form = formOf([{ type: 'hidden', key: '__proto__' }], {
    values: JSON.parse('{"__proto__":{"a":1}}'),
  });
  assert.deepEqual(
    [JSON.stringify(form.values), form.values.a],
    ['{"__proto__":{"a":1}}', undefined],
  );
});

test('every cell that repeats a value is flagged, until one is left', () => {
  const form = formOf([rows], { values: { rows: names('a', 'b', 'a', 'a') } });
  form.remove('/rows/3');
  assert.deepEqual(codes(form.issues()), ['/rows/0/name notUnique', '/rows/2/name notUnique']);
  form.set('/rows/0/name', 'c');
  assert.equal(form.valid, true);
});

test('a subscriber follows its row, and is called once for a batch', () => {
  const form = formOf([rows], { values: { rows: names('a', 'b') } });
  const field = form.field('/rows/1/name');
  const seen = [];
  field.subscribe(() => seen.push(field.snapshot.value));
  const { snapshot } = field;
  form.move('/rows/1', 0);
  assert.equal(field.snapshot, snapshot);
  form.batch(() => ['x', 'y'].forEach((value) => form.set('/rows/0/name', value)));
  assert.deepEqual(
    [seen, field.path, form.toIdPath(field.path), snapshot.value],
    [['y'], '/rows/0/name', '/rows/#1/name', 'b'],
  );
});

test('fields and columns come and go without touching other forms', () => {
  const definition = defineForm({
    children: [{ type: 'page', children: [{ type: 'table', key: 'rows', children: [name] }] }],
  });
  const form = createForm(definition, { values: { rows: [{ name: 'a', qty: 2 }, { name: 'b' }] } });
  form.addField({ type: 'number', key: 'qty', required: true }, { parent: '/rows' });
  form.addField(
    { type: 'number', key: 'sum', compute: "sum(get('/rows/*/qty'))" },
    { parent: form.pages[0], index: 0 },
  );
  assert.deepEqual([form.get('sum'), codes(form.issues())], [2, ['/rows/1/qty valueMissing']]);
  assert.throws(() => form.addField({ type: 'text', key: 'sum' }), /used twice/);
  form.removeField('/rows/*/qty');
  assert.deepEqual([form.values, form.valid], [{ sum: 0, rows: names('a', 'b') }, true]);
  assert.deepEqual(createForm(definition).values, { rows: [] });
});

test('callbacks, streams and subscribers tell the same, and one that throws stops no other', () => {
  const { errors, onError } = quiet();
  const form = formOf([{ ...name, required: true }], { showIssues: 'always', onError });
  const [events, values] = [[], []];
  form.on('change', () => assert.fail('broken listener'));
  form.events$.subscribe({
    next: (event) => events.push(event),
    complete: () => events.push('end'),
  });
  form.observe('name').subscribe((value) => values.push(value));
  const feed = new Subject();
  form.field('name').connect(feed);
  feed.next('Ana');
  feed.next('Ana');
  form.dispose();
  assert.deepEqual(events, [
    { type: 'change', path: '/name', value: 'Ana', source: 'program' },
    { type: 'field-validation', path: '/name', issues: [] },
    { type: 'form-validation', valid: true },
    'end',
  ]);
  assert.deepEqual([values, errors, feed.observed], [[null, 'Ana'], ['broken listener'], false]);
});

test('an action may ask for the edits of the program, and a loop is stopped by name', () => {
  const bump = (key) => ({ source: 'any', run: (value, form) => form.set(key, value + 1) });
  const fields = ['a', 'b'].map((key) => ({ type: 'number', key }));
  const form = formOf(fields, { actions: { a: bump('b') } });
  form.set('a', 1);
  assert.equal(form.get('b'), 2);
  assert.throws(
    () => formOf(fields, { actions: { a: bump('b'), b: bump('a') } }).set('a', 1),
    /loop .* \/a, \/b/,
  );
});

test('a loop of listeners is stopped too', () => {
  const { errors, onError } = quiet();
  const form = formOf([{ type: 'number', key: 'a' }], { onError });
  form.on('change', ({ value }) => form.set('a', value + 1));
  form.set('a', 1);
  assert.match(errors.join(), /loop .* \/a/);
});

test('a run of typing is one step, and leaving the field ends it', () => {
  const form = formOf([name, { type: 'toggle', key: 'on' }]);
  const field = form.field('name');
  for (const value of ['A', 'An', 'Ana']) field.set(value);
  field.touch();
  field.set('Anna');
  for (const value of [true, false]) form.field('on').set(value);
  const steps = [];
  while (form.undo()) steps.push(Object.values(form.values));
  assert.deepEqual(steps, [
    ['Anna', true],
    ['Anna', false],
    ['Ana', false],
    [null, false],
  ]);
  form.redo();
  form.set('on', true);
  assert.deepEqual([field.value, form.canRedo], ['Ana', false]);
  form.setValues({ name: 'Bo' });
  assert.equal(form.canUndo, false);
});

test('history keeps the last 200 steps', () => {
  const form = formOf([{ type: 'number', key: 'n' }]);
  for (let n = 1; n <= 250; n++) form.set('n', n);
  while (form.undo());
  assert.equal(form.get('n'), 50);
});
