import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BehaviorSubject, Subject, VirtualTimeScheduler, firstValueFrom } from 'rxjs';
import { validate } from '../index.js';
import { codes, formOf, later, tick } from '../test-helpers.js';

const valuesOf = (field) => field.options.map(({ value }) => value);
const CITIES = { BR: ['Recife'], IT: ['Roma'] };
const country = { type: 'picker', key: 'country', options: ['BR', 'IT'] };

test('an Observable source feeds the options until the form is disposed', async () => {
  const source = new BehaviorSubject(['a', 'b']);
  const form = formOf([{ type: 'picker', key: 'x', options: () => source, preselect: 'b' }]);
  const states = [];
  form.state$.subscribe((state) => states.push(state));
  await form.initialize();
  assert.deepEqual(
    [states, form.get('x'), form.dirty, form.canUndo],
    [['not-initialized', 'loading', 'ready'], 'b', false, false],
  );
  source.next(['a']);
  assert.deepEqual([valuesOf(form.field('x')), form.get('x')], [['a'], null]);
  form.dispose();
  assert.equal(source.observed, false);
});

test('the scheduler decides when loads start', () => {
  const scheduler = new VirtualTimeScheduler();
  const form = formOf([{ type: 'picker', key: 'x', options: () => ['a'] }], { scheduler });
  void form.initialize();
  assert.equal(form.state, 'loading');
  scheduler.flush();
  assert.equal(form.state, 'ready');
});

test('an answer goes when its options change, and comes back with undo', async () => {
  const signals = [];
  const options = async ({ get, signal }) => (
    signals.push(signal),
    await tick(),
    CITIES[get('../country')]
  );
  const form = formOf([country, { type: 'picker', key: 'city', options }], {
    values: { country: 'BR', city: 'Recife' },
  });
  await form.initialize();
  form.set('country', 'IT');
  assert.deepEqual(
    [form.field('city').state, valuesOf(form.field('city')), signals[0].aborted],
    ['loading', [], true],
  );
  await form.settled();
  assert.equal(form.get('city'), null);
  form.undo();
  await form.settled();
  assert.deepEqual([form.values, form.valid], [{ country: 'BR', city: 'Recife' }, true]);
});

test('a stored answer that was never on offer is kept and reported', async () => {
  const form = formOf([{ type: 'picker', key: 'x', options: async () => ['a'] }], {
    values: { x: 'gone' },
  });
  assert.deepEqual(
    [codes((await form.submit()).issues), form.get('x')],
    [['/x notAnOption'], 'gone'],
  );
});

test('rows that read the same values share a load, live and on a server', async () => {
  let calls = 0;
  const city = {
    type: 'picker',
    key: 'city',
    options: async ({ get }) => (calls++, CITIES[get('../country')]),
  };
  const children = [{ type: 'table', key: 'rows', children: [country, city] }];
  const rows = Array.from({ length: 300 }, (_, i) => ({
    country: i % 2 ? 'BR' : 'IT',
    city: i % 2 && i > 1 ? 'Recife' : 'Roma',
  }));
  assert.deepEqual(codes((await formOf(children, { values: { rows } }).submit()).issues), [
    '/rows/1/city notAnOption',
  ]);
  assert.deepEqual(codes((await validate({ children }, { rows })).issues), [
    '/rows/1/city notAnOption',
  ]);
  assert.equal(calls, 4);
});

test('a remote search is asked about a stored answer, and learns what it finds', async () => {
  const all = [1, 2, 3].map((value) => ({ value, label: `City ${value}` }));
  const options = async ({ query, value }) =>
    all.filter((city) => city.value === value || city.label === query);
  const children = [{ type: 'picker', key: 'x', searchable: true, options }];
  const form = formOf(children, { values: { x: 2 } });
  await form.initialize();
  assert.deepEqual([form.field('x').selectedOptions, form.valid], [[all[1]], true]);
  assert.deepEqual(await firstValueFrom(form.field('x').search('City 3')), [all[2]]);
  form.set('x', 3);
  assert.equal(form.valid, true);
  assert.deepEqual(
    [
      (await validate({ children }, { x: 1 })).valid,
      (await validate({ children }, { x: 9 })).valid,
    ],
    [true, false],
  );
});

test('a deferred field becomes the field that it loads, after a retry', async () => {
  let attempts = 0;
  const load = async () =>
    attempts++
      ? { type: 'group', children: [{ type: 'number', key: 'n', min: 5 }] }
      : assert.fail('down');
  const children = [
    { type: 'deferred', key: 'd', label: 'Later', load },
    { type: 'number', key: 'twice', compute: "get('/d/n') * 2" },
  ];
  const form = formOf(children, { values: { d: { n: 1 } } });
  const field = form.field('d');
  await form.initialize();
  assert.deepEqual(
    [field.state, field.error.message, codes(form.issues())],
    ['error', 'down', ['/d ruleFailed']],
  );
  field.retry();
  await form.settled();
  assert.deepEqual(
    [field.type, field.label, form.get('twice'), codes(form.issues())],
    ['group', 'Later', 2, ['/d/n rangeUnderflow']],
  );
  assert.deepEqual(codes((await validate({ children }, { d: { n: 1 } })).issues), [
    '/d/n rangeUnderflow',
  ]);
});

test('context may be an Observable, and a trigger forces a round', () => {
  const [limit, trigger] = [new BehaviorSubject(1), new Subject()];
  let runs = 0;
  const over = (value, { context }) => (
    runs++,
    value > context('limit') ? { code: 'over' } : undefined
  );
  const form = formOf(
    [{ type: 'number', key: 'n', default: 2, rules: [over], triggers: [trigger] }],
    {
      context: { limit },
    },
  );
  assert.equal(form.valid, false);
  limit.next(2);
  trigger.next();
  form.revalidate();
  assert.deepEqual([form.valid, runs], [true, 4]);
});

test('submit waits for an upload, which can fail, be retried and be cancelled', async () => {
  const calls = [];
  const upload = (file, scope) => (calls.push({ ...later(), ...scope }), calls.at(-1).promise);
  const form = formOf([{ type: 'file', key: 'f', multiple: true, upload }]);
  const field = form.field('f');
  const [a, b] = ['a', 'b'].map((name) => new File(['x'], name));
  field.set([a, b]);
  calls[0].progress(0.5);
  field.set([a]);
  assert.deepEqual(
    [field.uploads[0].progress, calls[1].signal.aborted, form.pending],
    [0.5, true, true],
  );
  calls[0].reject(new Error('down'));
  assert.deepEqual(codes((await form.submit()).issues), ['/f ruleFailed']);
  field.retry();
  const submitted = form.submit();
  calls[2].resolve({ url: '/a' });
  assert.deepEqual((await submitted).value, { f: [{ name: 'a', size: 1, type: '', url: '/a' }] });
});
