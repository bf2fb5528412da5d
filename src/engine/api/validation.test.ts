import assert from 'node:assert/strict';
import { test } from 'node:test';
import { z } from 'zod';
import { addMessages, createForm } from '../index.js';
import { codes, formOf, later, quiet, tick } from '../test-helpers.js';

const number = (key, more) => ({ type: 'number', key, ...more });

test('in a diamond of computed values each runs once, and none where its inputs end up the same', () => {
  const runs = [];
  const counted = (key, compute) =>
    number(key, { compute: ({ get }) => (runs.push(key), compute(get)) });
  const form = formOf([
    counted('d', (get) => get('/a') + get('/c')),
    counted('e', (get) => get('/sign')),
    counted('c', (get) => get('/b') + 1),
    counted('b', (get) => get('/a') * 2),
    counted('sign', (get) => Math.sign(get('/a'))),
    number('a', { default: 1 }),
  ]);
  runs.length = 0;
  form.set('a', 2);
  assert.deepEqual([form.get('d'), runs.sort()], [7, ['b', 'c', 'd', 'sign']]);
});

test('a total runs once for a batch, and not for another column', () => {
  let runs = 0;
  const total = ({ get }) => (runs++, get('/rows/*/line').reduce((sum, line) => sum + line, 0));
  const form = formOf(
    [
      number('total', { compute: total }),
      {
        type: 'table',
        key: 'rows',
        children: [number('qty'), number('other'), number('line', { compute: 'qty * 2' })],
      },
    ],
    { values: { rows: [{ qty: 1 }, { qty: 2 }] } },
  );
  form.set('/rows/*/qty', 5);
  form.set('/rows/0/other', 1);
  assert.deepEqual([form.get('total'), runs], [20, 2]);
});

test('a cycle through functions names its fields', () => {
  const reads =
    (path) =>
    ({ get }) =>
      get(path);
  assert.throws(
    () => formOf([number('a', { compute: reads('/b') }), number('b', { compute: reads('/a') })]),
    /cycle: \/a needs \/b needs \/a/,
  );
});

test('a condition that throws is an error, never a pass', () => {
  const form = formOf([number('a', { visible: () => assert.fail('broken') })], quiet());
  assert.deepEqual(codes(form.issues()), ['/a ruleFailed']);
});

test('a rule on a group or the form places its issue on any field', () => {
  const stay = {
    type: 'group',
    key: 'stay',
    children: [number('start'), number('end')],
    rules: [{ assert: 'end >= start', code: 'order', path: 'end' }],
  };
  const rules = [z.object({ stay: z.object({ start: z.number().max(5) }) })];
  const form = createForm({ children: [stay], rules }, { values: { stay: { start: 9, end: 1 } } });
  assert.deepEqual(codes(form.issues()), ['/stay/start too_big', '/stay/end order']);
  assert.deepEqual(codes(form.issues('/stay/*')), codes(form.issues('/**')));
  form.set('/stay/start', 1);
  assert.deepEqual(form.issues(), []);
});

test('a debounced rule is pending from the keystroke, waits for sync rules, and is hurried by submit', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const asked = [];
  const form = formOf([
    {
      type: 'text',
      key: 'a',
      minLength: 2,
      rules: [{ rule: async (value) => void asked.push(value), debounce: 300 }],
    },
  ]);
  form.set('a', 'x');
  assert.equal(form.pending, false);
  form.set('a', 'xy');
  form.set('a', 'xyz');
  assert.deepEqual([form.pending, form.valid, asked], [true, false, []]);
  t.mock.timers.tick(300);
  form.set('a', 'last');
  assert.deepEqual([(await form.submit()).valid, asked], [true, ['xyz', 'last']]);
});

test('a pending check follows its row, and is aborted with it', async () => {
  const checks = [];
  const rule = (value, { signal }) => (checks.push({ ...later(), signal }), checks.at(-1).promise);
  const form = formOf([{ type: 'list', key: 'l', item: { type: 'text', rules: [rule] } }], {
    values: { l: ['a', 'b'] },
  });
  form.remove('/l/0');
  checks[1].resolve({ code: 'taken' });
  await form.settled();
  assert.deepEqual(
    [checks[0].signal.aborted, checks.length, codes(form.issues())],
    [true, 2, ['/l/0 taken']],
  );
});

test('a handler that throws leaves the form able to submit again', async () => {
  const form = formOf([number('a')]);
  await assert.rejects(
    form.submit(() => assert.fail('offline')),
    /offline/,
  );
  assert.equal((await form.submit()).valid, true);
});

test("a server's issue lands on the row that was sent, and does not block a retry", async () => {
  const form = formOf([{ type: 'list', key: 'l', item: { type: 'text' } }], {
    values: { l: ['a', 'b'] },
  });
  const reply = later();
  const submitted = form.submit(() => reply.promise);
  await tick();
  form.move('/l/1', 0);
  reply.resolve({
    issues: [
      { path: '/l/1', code: 'banned', message: 'No {label}' },
      { path: '/nowhere', code: 'busy' },
    ],
  });
  assert.deepEqual(codes((await submitted).issues), ['/ busy', '/l/0 banned']);
  assert.equal(form.field('/l/0').shownIssues[0].message, 'No {label}');
  assert.deepEqual(codes((await form.submit()).issues), []);
});

test('manual validation checks only on request', async () => {
  const form = formOf([number('a', { min: 5 }), number('b', { required: true })], {
    validation: 'manual',
  });
  form.set('a', 1);
  assert.deepEqual(form.issues(), []);
  await form.validate('a');
  assert.deepEqual(codes(form.issues()), ['/a rangeUnderflow']);
  form.set('a', 5);
  assert.deepEqual(codes((await form.submit()).issues), ['/b valueMissing']);
});

test('to validate a page shows the issues of that page alone', async () => {
  const form = formOf(
    ['a', 'b'].map((key) => ({ type: 'page', children: [number(key, { required: true })] })),
  );
  assert.deepEqual(codes((await form.pages[0].validate()).issues), ['/a valueMissing']);
  assert.deepEqual(codes(form.root.shownErrors().issues), ['/a valueMissing']);
});

test('a form that is disposed while it waits does not submit', async () => {
  const form = formOf([number('a', { default: 1, rules: [() => later().promise] })]);
  const submitted = form.submit(() => assert.fail('sent'));
  form.dispose();
  assert.equal((await submitted).valid, false);
});

test('words an issue afresh when its language, its catalogue or its message function says otherwise', () => {
  let tone = 'Please';
  const form = formOf(
    [
      { type: 'text', key: 'a', required: true },
      { type: 'text', key: 'b', required: true, messages: { valueMissing: () => tone } },
    ],
    { locale: 'sv' },
  );
  const messages = () => form.issues().map(({ message }) => message);
  assert.deepEqual(messages(), ['Enter a', 'Please']);
  addMessages('sv', { valueMissing: 'Ange {label}' });
  tone = 'Now';
  assert.deepEqual(messages(), ['Ange a', 'Now']);
  form.setLocale('en');
  assert.deepEqual(messages(), ['Enter a', 'Now']);
});
