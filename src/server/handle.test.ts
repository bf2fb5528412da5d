import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { TYPES } from '../engine/definition/built-in-types.js';
import { defineForm, toFormData } from '../engine/index.js';
import { seeded } from '../engine/test-helpers.js';
import { STAND_INS } from './draw/stand-ins.js';
import { handleForm, renderForm } from './index.js';
import { URL_OF_FORM, Visitor } from './test-helpers.js';

const field = (type) => (key, more) => ({ type, key, ...more });
const [text, number] = [field('text'), field('number')];
const pages = (...all) => ({ children: all.map((children) => ({ type: 'page', children })) });
const open = (children, options) =>
  Visitor.open(Array.isArray(children) ? { children } : children, options);
const of = (expression) => ({ expression });

describe('a plain form', () => {
  it('has a stand-in for every built-in type that holds no other field', () => {
    const needed = Object.keys(TYPES).filter(
      (name) => !TYPES[name].unseen && (TYPES[name].shape ?? 'none') === 'none',
    );
    assert.deepEqual(Object.keys(STAND_INS).sort(), needed.sort());
  });

  it('reads each type, in the language of the page', async () => {
    const options = [1, { value: { id: 2 }, label: 'Two' }, false];
    const png = new File(['x'], 'a.png', { type: 'image/png' });
    const cases = [
      [number('n'), '1.234,5', 1234.5],
      [number('share', { format: { style: 'percent' } }), '15', 0.15],
      [field('range')('r'), '', null],
      [field('date')('day'), '1.3.2027', '2027-03-01'],
      [field('date')('born', { entry: 'parts' }), ['7', 'März', '1980'], '1980-03-07'],
      [text('zip', { formatter: { mask: '00-00' } }), '1234', '12-34'],
      [field('textarea')('lines'), '\r\na\r\nb', '\na\nb'],
      [field('rich-text')('rich'), 'a < b\r\nc', '<p>a &lt; b</p><p>c</p>'],
      [field('toggle')('on'), 'on', true],
      [field('checkbox')('off', { default: true }), [], false],
      [field('checkbox')('three', { tristate: true }), 'false', false],
      [field('picker')('one', { options }), '{"id":2}', { id: 2 }],
      [field('picker')('many', { options, multiple: true }), ['1', 'false'], [1, false]],
      [field('rating')('stars'), '4', 4],
      [field('ranking')('order', { options }), ['false', '', '1'], [false, 1]],
    ];
    const visitor = await open([...cases.map(([spec]) => spec), field('signature')('signed')], {
      locale: 'de',
    });
    const answers = Object.fromEntries(cases.map(([{ key }, sent]) => [key, sent]));
    const {
      done,
      value: { signed, ...value },
    } = await visitor.press('Absenden', { ...answers, signed: png });
    assert.deepEqual([done, signed[0].name], [true, 'a.png']);
    assert.deepEqual(value, Object.fromEntries(cases.map(([{ key }, , read]) => [key, read])));
  });

  it('changes no value whose control was left alone', async () => {
    const values = {
      rich: '<p><b>Bold</b></p>',
      third: 1 / 3,
      at: '2027-03-01T09:30:15',
      lines: '\n a\r\n',
      unset: null,
    };
    const children = [
      field('rich-text')('rich'),
      number('third', { format: { maximumFractionDigits: 1 } }),
      field('date')('at', { mode: 'datetime' }),
      field('textarea')('lines'),
      field('checkbox')('unset'),
    ];
    assert.deepEqual((await (await open(children, { values })).press('Submit')).value, values);
  });

  it('keeps text that cannot be read, across pages, and does not let it pass', async () => {
    const visitor = await open(pages([text('a')], [number('n', { label: 'Age', required: true })]));
    await visitor.press('Next');
    await visitor.press('Back', { n: 'twelve' });
    await visitor.press('Next');
    const { done, status } = await visitor.press('Submit');
    assert.deepEqual([done, status, visitor.valueOf('n')], [false, 422, 'twelve']);
    assert.deepEqual(visitor.errors, ['Check Age: “twelve” cannot be read']);
  });

  it('stays on a page to show a question that an answer has brought up, with no error for it', async () => {
    const visitor = await open([
      number('age'),
      text('why', { visible: 'age < 16', required: true }),
    ]);
    const { done } = await visitor.press('Submit', { age: '12' });
    assert.deepEqual([done, visitor.names, visitor.errors], [false, ['age', 'why'], []]);
  });

  it('takes a field under an option in the same post, and only while that is chosen', async () => {
    const children = [
      field('radio')('pet', { options: ['Cat', 'Other'] }),
      text('kind', { under: { field: 'pet', option: 'Other' } }),
    ];
    for (const [pet, value] of [
      ['Other', { pet: 'Other', kind: 'Rat' }],
      ['Cat', { pet: 'Cat' }],
    ]) {
      assert.deepEqual(
        (await (await open(children)).press('Submit', { pet, kind: 'Rat' })).value,
        value,
      );
    }
  });

  it('skips a hidden page, and has defaults, counts and totals follow the answers', async () => {
    const kids = field('list')('kids', {
      item: { type: 'number' },
      minItems: of('n'),
      maxItems: of('n'),
    });
    const spec = pages(
      [number('n')],
      [text('never')],
      [kids, number('beds', { default: of('n + 1') }), number('sum', { compute: 'sum(kids)' })],
    );
    spec.children[1].visible = 'n > 5';
    const visitor = await open(spec);
    await visitor.press('Next', { n: '1' });
    await visitor.press('Back');
    await visitor.press('Next', { n: '2' });
    await visitor.press('Update', { 'kids[0]': '3', 'kids[1]': '4' });
    assert.deepEqual([visitor.valueOf('beds'), visitor.valueOf('sum')], ['3', '7']);
  });

  it('adds, moves and removes items, with what has been typed in them', async () => {
    const visitor = await open([
      field('list')('pets', { label: 'Pet', children: [text('name')], default: [{}] }),
    ]);
    await visitor.press('Add', { 'pets[0][name]': 'Rex' });
    assert.equal(visitor.elements.find((one) => 'autofocus' in one).name, 'pets[1][name]');
    await visitor.press('Move down', { 'pets[1][name]': 'Tom' });
    await visitor.press('Remove Pet 2');
    assert.deepEqual((await visitor.press('Submit')).value, { pets: [{ name: 'Tom' }] });
  });

  it('goes from the review to an answer, and back to an earlier page that a last check refuses', async () => {
    const extraRules = {
      '/a': (a, { get }) => (get('b') === a ? { code: 'same', message: 'Taken' } : null),
    };
    const visitor = await open(pages([text('a')], [text('b')]), { review: true, extraRules });
    await visitor.press('Next', { a: 'x' });
    await visitor.press('Next');
    await visitor.press('Change: b');
    await visitor.press('Next', { b: 'x' });
    await visitor.press('Submit');
    assert.deepEqual([visitor.names, visitor.errors], [['a'], ['Taken']]);
  });

  it('searches a source, runs an action, and draws the stand-in of a type of the program', async () => {
    const towns = [
      { value: 7, label: 'Leeds' },
      { value: 8, label: 'Ely' },
    ];
    const registry = {
      sources: {
        towns: ({ query, value }) =>
          towns.filter((town) =>
            value ? town.value === value : query && town.label.startsWith(query),
          ),
      },
      actions: { ticket: () => 'A7' },
      types: {
        hue: {
          accepts: Number.isInteger,
          standIn: {
            input: 'color',
            toText: (hue) => `#${hue.toString(16)}`,
            fromText: (hex) => parseInt(hex.slice(1), 16),
          },
        },
      },
    };
    const children = [
      field('picker')('town', { searchable: true, options: 'towns' }),
      field('action')('ticket', { run: 'ticket' }),
      field('hue')('hue'),
    ];
    const visitor = await open(defineForm({ children }, registry));
    await visitor.press('Search', { 'formloom-query town': 'Le', hue: '#ff0000' });
    await visitor.press('ticket', { town: '7' });
    assert.equal(visitor.elements.find(({ name }) => name === 'hue').type, 'color');
    assert.deepEqual((await visitor.press('Submit')).value, {
      town: 7,
      ticket: 'A7',
      hue: 0xff0000,
    });
  });
});

describe('a secret', () => {
  const pin = number('pin', { sensitive: true, required: true });

  it('is in no page, not even through a message, a text or a computed value', async () => {
    const children = [
      pin,
      text('word', { input: 'password' }),
      text('copy', { compute: 'word' }),
      { type: 'content', text: '{pin}' },
      text('last', { required: true }),
    ];
    const visitor = await open(children);
    for (const sent of ['90210', '90210x']) {
      const { html } = await visitor.press('Submit', { pin: sent, word: 'hunter2' });
      assert.doesNotMatch(html, /90,?210|hunter2/);
    }
    assert.doesNotMatch(
      await renderForm({ children }, { values: { pin: 90210, word: 'hunter2' } }),
      /90,?210|hunter2/,
    );
  });

  it('is asked for again at the last step, as a file is', async () => {
    const scan = new File(['x'], 'scan.txt');
    const visitor = await open(pages([pin, field('file')('scan')], [text('b')]));
    await visitor.press('Next', { pin: '1', scan });
    await visitor.press('Back');
    await visitor.press('Next');
    assert.deepEqual(visitor.names, ['b', 'pin', 'scan']);
    assert.equal((await visitor.press('Submit')).done, false);
    const { value } = await visitor.press('Submit', { pin: '1', scan });
    assert.deepEqual([value.pin, value.scan[0].name], [1, 'scan.txt']);
  });

  it('still brings up the question that hangs on it', async () => {
    const visitor = await open(
      pages([pin], [text('why', { visible: 'pin > 5', required: true })], [text('c')]),
    );
    await visitor.press('Next', { pin: '9' });
    await visitor.press('Next', { why: 'So' });
    assert.deepEqual((await visitor.press('Submit', { pin: '9' })).value, {
      pin: 9,
      why: 'So',
      c: null,
    });
  });
});

describe('a request', () => {
  const spec = { children: [text('a', { required: true }), field('file')('scan')] };
  const post = (body, type, options, headers) =>
    handleForm(
      spec,
      new Request(URL_OF_FORM, {
        method: 'POST',
        body,
        duplex: 'half',
        headers: { ...(type && { 'content-type': type }), ...headers },
      }),
      options,
    );

  it('of the elements is checked whole', async () => {
    const packed = await post(toFormData({ a: 'x', scan: [new File(['x'], 'b.txt')] }));
    assert.deepEqual([packed.done, packed.value.scan[0].name], [true, 'b.txt']);
    const refused = await post('{}', 'application/json');
    assert.deepEqual([refused.done, refused.status, refused.issues[0].path], [false, 422, '/a']);
  });

  it('is refused with its cause, and read no further than the limit', async () => {
    let sent = 0;
    const endless = new ReadableStream({
      pull(controller) {
        sent++;
        controller.enqueue(new Uint8Array(100));
      },
    });
    for (const [body, type, status, cause] of [
      [endless, 'application/json', 413, /The limit is 1 kB/],
      ['{', 'application/json', 400, /damaged/],
      ['[]', 'application/json', 400, /not an object/],
      ['x', 'multipart/form-data; boundary=b', 400, /damaged/],
      ['x', 'text/plain', 415, /neither JSON nor/],
      [new URLSearchParams({ 'formloom-state': '{"values":1}' }), undefined, 400, /earlier pages/],
    ]) {
      const result = await post(body, type, { maxBytes: 1000 });
      assert.deepEqual([result.done, result.status], [false, status]);
      assert.match(result.html, cause);
    }
    assert.ok(sent < 20);
  });

  it('needs its CSRF token, in the form or in the header', async () => {
    const csrf = { token: 'abc' };
    assert.equal((await (await open(spec, { csrf })).press('Submit', { a: 'x' })).done, true);
    assert.equal(
      (await (await open(spec, { csrf })).press('Submit', { a: 'x', _csrf: 'abcd' })).status,
      403,
    );
    const statusWith = async (headers, options) =>
      (await post('{"a":"x"}', 'application/json', options, headers)).status;
    assert.equal(await statusWith({}, { csrf }), 403);
    assert.equal(await statusWith({ 'x-csrf-token': 'abc' }, { csrf }), 200);
    assert.equal(
      await statusWith({ 'x-csrf-token': 'abc' }, { csrf: { ...csrf, verify: async () => false } }),
      403,
    );
  });

  it('with any state and any command gets a page, and is done only with a valid value', async () => {
    const rows = field('list')('rows', {
      children: [number('n', { required: true })],
      minItems: 1,
    });
    const definition = defineForm(
      pages(
        [text('a', { required: true }), rows],
        [
          field('group')('g', { nullable: true, children: [text('s', { sensitive: true })] }),
          field('file')('f'),
          number('c', { compute: '1' }),
        ],
      ),
    );
    const path = fc.constantFrom(
      '/',
      '',
      '/a',
      '/rows',
      '/rows/0',
      '/rows/0/n',
      '/rows/-',
      '/rows/#1',
      '/g',
      '/g/s',
      '/f',
      '/f/0',
      '/c',
      '/**',
      '/__proto__',
      '~',
    );
    const paths = fc.array(path, { maxLength: 4 });
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('x', [{ n: 1 }], [null], { s: 'x' }),
    );
    const state = fc.record({
      values: fc.dictionary(fc.constantFrom('a', 'rows', 'g', 'f', 'c'), value),
      texts: fc.dictionary(path, fc.string()),
      drawn: paths,
      withheld: paths,
      revealed: paths,
      step: fc.constantFrom(0, 1, -1, 9, 'review'),
    });
    const name = fc.constantFrom(
      ...'next next next back step show search add remove up down give clear drop run constructor'.split(
        ' ',
      ),
    );
    await fc.assert(
      fc.asyncProperty(
        state,
        name,
        path,
        fc.boolean(),
        async (carried, command, argument, review) => {
          const body = new URLSearchParams({
            'formloom-state': JSON.stringify(carried),
            'formloom-do': `${command} ${argument}`,
            a: 'x',
          });
          const result = await handleForm(
            definition,
            new Request(URL_OF_FORM, { method: 'POST', body }),
            { review },
          );
          assert.match(result.html, /^<(form-root|div)/);
          if (result.done)
            assert.ok(result.value.a && result.value.rows.every(({ n }) => Number.isFinite(n)));
        },
      ),
      seeded(1500),
    );
  });
});

describe('renderForm', () => {
  it('opens on the first page that has an error', async () => {
    const html = await renderForm(pages([text('a')], [text('b')]), {
      issues: [{ path: '/b', message: 'Taken' }],
    });
    assert.match(html, /Step 2 of 2.*<a href="#([\w-]+)"><bdi>Taken.*<input id="\1"/s);
  });

  it('sends a definition along only where a browser needs nothing else', async () => {
    const travels = async (more) =>
      (await renderForm({ children: [text('a', more)] })).includes('<script');
    const verdicts = await Promise.all(
      [{}, { rules: [() => null] }, { visible: "context('staff')" }].map(travels),
    );
    assert.deepEqual(verdicts, [true, false, false]);
  });
});
