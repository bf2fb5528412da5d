// A sender cannot talk `validate` round.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { describe, test } from 'node:test';
import { createForm, validate } from '../index.js';
import { codes } from '../test-helpers.js';

const [text, number, toggle] = ['text', 'number', 'toggle'].map((type) => (key, more) => ({
  type,
  key,
  ...more,
}));
const group = (key, children, more) => ({ type: 'group', key, children, ...more });
const table = (key, children, more) => ({ type: 'table', key, children, ...more });
const check = (children, data, options) => validate({ children }, data, options);

/** The issues of some data, which the live form must agree with. */
async function agreed(children, values) {
  const found = codes((await check(children, values)).issues);
  assert.deepEqual(codes(createForm({ children }, { values }).issues()), found);
  return found;
}

test('a body that is not parsed is refused, with what to call', async () => {
  for (const [body, advice] of [
    [new FormData(), /fromFormData/],
    [new URLSearchParams('a=1'), /fromEntries/],
    [new Map(), /fromEntries/],
    [Buffer.from('{}'), /JSON\.parse/],
    [new ArrayBuffer(2), /JSON\.parse/],
    [new Blob(['{}']), /JSON\.parse/],
    [Promise.resolve({}), /await/],
    [{ then() {} }, /await/],
    [new Request('http://localhost/'), /request\.json/],
    [Readable.from([]), /parsed body/],
  ]) {
    const { valid, issues } = await check([text('a')], body);
    assert.deepEqual([valid, codes(issues)], [false, ['/ wrongType']]);
    assert.match(issues[0].message, advice);
  }
  assert.throws(
    () => createForm({ children: [] }, { values: new FormData() }),
    /not \[object FormData\]/,
  );
});

test('nor does it pass for an empty group or row, while an instance of a class is data', async () => {
  const children = [group('g', [text('a')]), table('rows', [text('a')])];
  const values = { g: Promise.resolve(), rows: [new Map(), new Date()] };
  assert.deepEqual(await agreed(children, values), [
    '/g wrongType',
    '/rows/0 wrongType',
    '/rows/1 wrongType',
  ]);
  const record = new (class Record {
    a = 'x';
  })();
  assert.deepEqual((await check(children, { g: record, rows: [record] })).value, {
    g: { a: 'x' },
    rows: [{ a: 'x' }],
  });
});

test('an absent box with two states is off, and one with three has no answer', async () => {
  const boxes = [toggle('a'), toggle('b', { default: true }), toggle('c', { default: null })];
  const children = [...boxes, { type: 'checkbox', key: 'd', tristate: true }, table('rows', boxes)];
  const off = { a: false, b: false, c: null };
  assert.deepEqual((await check(children, { rows: [{}] })).value, { ...off, d: null, rows: [off] });
});

test('no way of leaving a toggle out escapes what "off" requires', async () => {
  const children = [toggle('insured'), text('reason', { required: 'insured == false' })];
  for (const values of [{}, { insured: null }, { insured: '' }]) {
    assert.deepEqual(await agreed(children, values), ['/reason valueMissing']);
  }
});

describe('a required group', () => {
  const inside = [
    text('a'),
    toggle('on'),
    { type: 'checkbox', key: 'maybe', tristate: true },
    number('n'),
    number('total', { compute: 'sum(n)' }),
    text('away', { visible: false }),
    group('inner', [text('b')]),
    { type: 'hidden', key: 'token' },
  ];

  test('asks for one answer, by property or by rule', async () => {
    for (const how of [{ required: true }, { required: '1 < 2' }, { rules: ['required'] }]) {
      const issuesOf = (g) => agreed([group('g', inside, how)], { g });
      for (const g of [
        {},
        { a: ' ' },
        { on: false },
        { away: 'x' },
        { stray: 1 },
        { token: 'x' },
        { inner: {} },
      ]) {
        assert.deepEqual(await issuesOf(g), ['/g valueMissing']);
      }
      for (const g of [
        { a: 'x' },
        { on: true },
        { maybe: false },
        { n: 0 },
        { inner: { b: 'x' } },
      ]) {
        assert.deepEqual(await issuesOf(g), []);
      }
    }
  });

  test('may be a row', async () => {
    const list = {
      type: 'list',
      key: 'rows',
      item: { type: 'group', required: true, children: [text('a')] },
    };
    assert.deepEqual(await agreed([list], { rows: [{ a: 'x' }, { a: null }] }), [
      '/rows/1 valueMissing',
    ]);
  });

  test('follows edits and conditions', () => {
    const form = createForm({
      children: [toggle('on'), group('g', [text('a', { visible: '!on' })], { required: true })],
    });
    const steps = [
      () => form.set('/g/a', 'x'),
      () => form.set('on', true),
      () => form.undo(),
      () => form.undo(),
    ];
    const verdicts = steps.map((step) => {
      step();
      return form.valid;
    });
    assert.deepEqual(verdicts, [true, false, true, false]);
  });
});

test("a server rule's error at a hidden or disabled field goes to what is around it", async () => {
  const children = [text('a', { visible: false }), group('g', [text('b', { enabled: false })])];
  const schema = {
    '~standard': {
      version: 1,
      validate: () => ({ issues: [{ message: 'No', path: ['g', 'b'] }] }),
    },
  };
  const extraRules = {
    '/': [async () => ({ code: 'denied', path: '/a' })],
    '/g': () => ({ code: 'no', path: 'b' }),
  };
  assert.deepEqual(codes((await check(children, {}, { extraRules })).issues), [
    '/ denied',
    '/g no',
  ]);
  assert.deepEqual(codes((await check(children, {}, { extraRules: { '/': schema } })).issues), [
    '/g invalid',
  ]);
});

test('a Standard Schema that fails with no issues has failed', async () => {
  for (const result of [{ issues: [] }, Promise.resolve({ issues: [] })]) {
    const rules = [{ '~standard': { version: 1, validate: () => result } }];
    assert.deepEqual(codes((await check([text('a', { rules })], { a: 'x' })).issues), [
      '/a invalid',
    ]);
  }
});

test('rich text closes each element in turn, and only a real entity is one character', async () => {
  const issuesOf = (a) =>
    agreed([{ type: 'rich-text', key: 'a', required: true, maxLength: 4 }], { a });
  const deep = '<b>'.repeat(101) + 'a' + '</b>'.repeat(101);
  for (const html of [
    '<p>a',
    'a</p>',
    '<b><i>a</b></i>',
    '<p><a href="https://example.com/">a</p>',
    deep,
  ]) {
    assert.deepEqual(await issuesOf(html), ['/a unsafeHtml'], html);
  }
  for (const html of ['&madeup;', '&#abc;', '&am<b></b>p;', '&#x1F600;abc']) {
    assert.deepEqual(await issuesOf(html), ['/a tooLong'], html);
  }
  assert.deepEqual(await issuesOf('<p>&#32;&#xA0;&nbsp;&emsp;&#8203;</p>'), ['/a valueMissing']);
  assert.deepEqual(await issuesOf('<P>&amp;&lt;<br>&#65;&eacute;</p>'), []);
});

describe('previous', () => {
  const valueOf = async (children, previous, data) => {
    const { value, issues } = await check(children, data, { previous });
    assert.deepEqual(issues, []);
    return value;
  };
  const price = number('price', { readonly: true, default: 5 });

  test('gives read-only fields, and all that reads them', async () => {
    const children = [price, number('count'), number('total', { compute: 'price * count' })];
    const previous = Object.freeze({ price: 10, count: 1 });
    for (const sent of [{ price: 1 }, { price: 'free' }, {}]) {
      assert.deepEqual(await valueOf(children, previous, { ...sent, count: 2 }), {
        price: 10,
        count: 2,
        total: 20,
      });
    }
    assert.deepEqual(await valueOf(children, null, { price: 1, count: 2 }), {
      price: 5,
      count: 2,
      total: 10,
    });
    await assert.rejects(
      check(children, {}, { previous: Promise.resolve({}) }),
      /"previous" must be/,
    );
  });

  test('gives a read-only group or table whole', async () => {
    const children = [
      group('g', [text('a')], { readonly: true }),
      table('rows', [text('a')], { readonly: true }),
    ];
    const previous = { g: { a: 'x' }, rows: [{ a: 'y' }] };
    assert.deepEqual(
      await valueOf(children, previous, { g: 7, rows: [{ a: 1 }, { a: 2 }] }),
      previous,
    );
  });

  test('takes a sent answer only if the person could have made its field editable', async () => {
    const amount = number('amount', { readonly: "status == 'closed'" });
    const locking = [text('status', { readonly: "status == 'closed'" }), amount];
    const [open, closed] = ['open', 'closed'].map((status) => (amount) => ({ status, amount }));
    assert.deepEqual(await valueOf(locking, closed(1), open(2)), closed(1));
    assert.deepEqual(await valueOf(locking, open(1), closed(2)), closed(2));
    assert.deepEqual(await valueOf([text('status'), amount], closed(1), open(2)), open(2));
    assert.deepEqual(await valueOf([text('status'), amount], closed(1), closed(2)), closed(1));
  });

  test('follows rows that are moved, removed and added', async () => {
    const children = [table('rows', [number('id', { readonly: true }), price, text('note')])];
    const row = (id, price, note) => ({ id, price, note });
    const previous = { rows: [row(1, 10, 'a'), row(2, 20, 'b'), row(3, 30, 'c')] };
    const rowsOf = async (...rows) => (await valueOf(children, previous, { rows })).rows;
    const honest = [row(null, 5, 'new'), row(3, 30, 'a'), row(2, 20, 'b')];
    assert.deepEqual(await rowsOf(...honest), honest);
    assert.deepEqual(await rowsOf(row(3, 10, 'x'), row(2, 1, 'y')), [
      row(3, 30, 'x'),
      row(2, 20, 'y'),
    ]);
    assert.deepEqual(await rowsOf(row(null, 1, 'a'), row(9, 1, 'y')), [
      row(1, 10, 'a'),
      row(null, 5, 'y'),
    ]);
    assert.deepEqual(
      await rowsOf(row(1, 10, 'x'), row(2, 20), row(3, 30), row(1, 10, 'copy')).then((r) => r[3]),
      row(null, 5, 'copy'),
    );
  });

  test('knows a row by its id alone, and else by a unique column before any read-only cell', async () => {
    const columns = [
      { type: 'hidden', key: 'id' },
      toggle('ok', { readonly: true }),
      number('amount', { readonly: 'ok' }),
    ];
    const previous = { rows: [{ id: 1, ok: true, amount: 10 }] };
    for (const id of [null, 99]) {
      const sent = { rows: [{ id, ok: true, amount: 77 }] };
      assert.deepEqual((await valueOf([table('rows', columns)], previous, sent)).rows, [
        { id, ok: false, amount: 77 },
      ]);
    }
    const goods = [table('rows', [text('code', { unique: true }), price])];
    const stored = {
      rows: [
        { code: 'pen', price: 1 },
        { code: 'tv', price: 500 },
      ],
    };
    assert.deepEqual((await valueOf(goods, stored, { rows: [{ code: 'tv', price: 1 }] })).rows, [
      stored.rows[1],
    ]);
  });

  test("reads the getters of a record's class", async () => {
    const record = Object.create({
      get price() {
        return 2;
      },
    });
    const value = await valueOf(
      [price, group('g', [price])],
      Object.assign(Object.create(record), { g: record }),
      {},
    );
    assert.deepEqual(value, { price: 2, g: { price: 2 } });
  });

  test('reaches into a deferred field, and through a codec', async () => {
    const codec = {
      is: (value) => value instanceof Date,
      encode: (day) => day.toJSON().slice(0, 10),
      decode: (day) => new Date(day),
    };
    const children = [
      {
        type: 'deferred',
        key: 'g',
        load: async () => ({ type: 'group', children: [price, text('note')] }),
      },
      { type: 'date', key: 'day', readonly: true, codec },
    ];
    const previous = { g: { price: 10 }, day: new Date('2026-03-01') };
    const value = await valueOf(children, previous, {
      g: { price: 1, note: 'x' },
      day: '2020-01-01',
    });
    assert.deepEqual(value, { g: { price: 10, note: 'x' }, day: previous.day });
  });
});
