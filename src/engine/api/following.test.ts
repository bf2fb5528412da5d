// Limits, defaults, counts and options that follow other answers.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, defineForm, validate } from '../index.js';
import { codes, formOf, quiet } from '../test-helpers.js';

const of = (expression) => ({ expression });
const number = (key, more) => ({ type: 'number', key, ...more });
const text = (key, more) => ({ type: 'text', key, ...more });
const BY_PERSON = { source: 'user' };

/** The issues of the live form, after checking that a server finds the same. */
async function issuesOf(children, values, options) {
  const { issues } = await formOf(children, { values, ...options }).submit();
  assert.deepEqual((await validate({ children }, values, options)).issues, issues);
  return codes(issues);
}

describe('a limit from an expression', () => {
  const children = [number('budget'), number('price', { label: 'Price', max: of('budget / 2') })];

  it('follows what it reads, and is no limit while that is missing', () => {
    const form = formOf(children, { values: { price: 60 } });
    const price = form.field('price');
    let calls = 0;
    price.subscribe(() => calls++);
    assert.deepEqual([price.spec.max, price.issues], [undefined, []]);
    form.set('budget', 200);
    assert.deepEqual([price.spec.max, price.issues, calls], [100, [], 1]);
    form.set('budget', 100);
    assert.equal(price.issues[0].message, 'Price must be 50 or less');
  });

  it('is the same on a server, in each row', async () => {
    const rows = [{ type: 'table', key: 'rows', children, maxItems: of('1 + 1') }];
    const values = { rows: [100, 200, 10].map((budget) => ({ budget, price: 60 })) };
    assert.deepEqual(await issuesOf(rows, values), [
      '/rows tooMany',
      '/rows/0/price rangeOverflow',
      '/rows/2/price rangeOverflow',
    ]);
  });

  it('allows nothing where it crosses the other limit', async () => {
    const day = { type: 'date', key: 'day', min: of("'2027-06-01'"), max: '2027-01-01' };
    assert.deepEqual(await issuesOf([day], { day: '2027-07-01' }), ['/day rangeOverflow']);
  });

  it('takes a day for the whole of it, where the field has a time', async () => {
    const at = { type: 'date', key: 'at', mode: 'datetime', max: of("'2027-01-01'") };
    assert.deepEqual(await issuesOf([at], { at: '2027-01-01T18:00' }), []);
    assert.deepEqual(await issuesOf([at], { at: '2027-01-02T00:00' }), ['/at rangeOverflow']);
  });

  it('fails its field if it throws, and is refused if it names no field', async () => {
    const big = [number('a', { max: of('pow(10, 99) * pow(1e99, 3)') })];
    assert.deepEqual(await issuesOf(big, { a: 1 }), ['/a tooLarge']);
    assert.throws(() => defineForm({ children: [number('a', { min: of('b') })] }), /field "b"/);
  });
});

describe('a default from an expression', () => {
  const children = [
    text('shown', { default: of('upper(billed)') }),
    text('billed', { default: of('name') }),
    text('name'),
  ];

  it('is there at the start, through a chain, and leaves the form clean', () => {
    const form = formOf(children, { values: { name: 'Ash' } });
    assert.deepEqual(form.values, { shown: 'ASH', billed: 'Ash', name: 'Ash' });
    assert.deepEqual([form.dirty, form.canUndo], [false, false]);
  });

  it('follows until its field is set, and again after a reset', () => {
    const form = formOf(children);
    form.field('name').set('Ash');
    assert.equal(form.get('billed'), 'Ash');
    form.field('billed').set(null);
    form.field('name').set('Bo');
    assert.equal(form.get('billed'), null);
    form.reset();
    form.field('name').set('Cy');
    assert.equal(form.get('shown'), 'CY');
  });

  it('is undone with its cause, and then still follows', () => {
    const form = formOf(children);
    form.set('name', 'Ash');
    form.undo();
    assert.deepEqual([form.get('shown'), form.canUndo], [null, false]);
    form.set('name', 'Bo');
    assert.equal(form.get('shown'), 'BO');
  });

  it('never replaces a value that was given, even after a reset', () => {
    const form = formOf(children, { values: { billed: null } });
    form.reset();
    form.set('name', 'Ash');
    assert.equal(form.get('billed'), null);
    form.reset({ name: 'Bo' });
    assert.deepEqual([form.get('shown'), form.dirty], ['BO', false]);
  });

  it('fills a new row, and a whole group', () => {
    const place = (key, more) => ({ type: 'group', key, children: [text('town')], ...more });
    const rows = {
      type: 'list',
      key: 'rows',
      children: [number('n', { default: of('rowNumber()') })],
    };
    const form = formOf([rows, place('home'), place('post', { default: of('home') })]);
    form.insertMany('rows', '-', [undefined, undefined]);
    assert.deepEqual(form.get('/rows/*/n'), [1, 2]);
    form.field('/home/town').set('York');
    assert.equal(form.get('/post/town'), 'York');
    form.field('/post/town').set('Hull');
    form.field('/home/town').set('Bath');
    assert.equal(form.get('/post/town'), 'Hull');
  });

  it('is what a read-only field of a new record has on a server', async () => {
    const spec = { children: [number('a', { readonly: true, default: of('1 + 1') })] };
    assert.deepEqual((await validate(spec, { a: 9 }, { previous: null })).value, { a: 2 });
  });

  it('is data for a field that can hold such an object', () => {
    const value = of('x');
    const form = formOf([
      { type: 'hidden', key: 'a', default: value },
      { type: 'group', key: 'b', children: [text('expression')], default: value },
      { type: 'picker', key: 'c', options: [{ value, label: 'X' }], default: value },
    ]);
    assert.deepEqual(form.values, { a: value, b: value, c: value });
  });

  it('is refused in a cycle', () => {
    const both = [number('a', { default: of('b + 1') }), number('b', { default: of('a + 1') })];
    assert.throws(() => defineForm({ children: both }), /a cycle/);
  });
});

describe('a list whose two limits are one expression', () => {
  const kids = {
    type: 'list',
    key: 'kids',
    item: { type: 'text' },
    minItems: of('n'),
    maxItems: of('n'),
  };
  const children = [number('n', { default: 2 }), kids];

  it('has that many rows, and gives back those that a lower count took', () => {
    const form = formOf(children);
    assert.deepEqual([form.get('kids'), form.dirty], [[null, null], false]);
    form.set('kids', ['Ash', 'Bo']);
    for (const n of [null, 1]) form.set('n', n);
    assert.deepEqual(form.get('kids'), ['Ash']);
    form.set('n', 3);
    assert.deepEqual(form.get('kids'), ['Ash', 'Bo', null]);
    form.undo();
    assert.deepEqual(form.values, { n: 1, kids: ['Ash'] });
  });

  it('does not follow a count that is over the limit of its own field', () => {
    const list = { type: 'list', key: 'rows', item: { type: 'text' } };
    const children = [number('n', { max: 9 }), { ...list, minItems: of('n'), maxItems: of('n') }];
    const form = formOf(children);
    form.set('n', 2);
    form.set('n', 200);
    assert.equal(form.get('rows').length, 2);
  });

  it('reports given rows that do not fit, and a count that is too large to follow', async () => {
    assert.deepEqual(await issuesOf(children, { n: 1, kids: ['a', 'b'] }), ['/kids tooMany']);
    const form = formOf(children);
    form.setValues({ n: 1, kids: ['a', 'b', 'c'] });
    assert.deepEqual(codes(form.issues()), ['/kids tooMany']);
    form.set('n', 5e6);
    assert.deepEqual([form.get('kids').length, codes(form.issues())], [3, ['/kids tooFew']]);
  });
});

describe('an option', () => {
  const options = [
    'Walk',
    { value: 'Drive', visible: 'age >= 17' },
    { value: 'Fly', disabled: 'age < 21' },
    { value: 'None', label: 'None of these', exclusive: true },
  ];
  const children = [number('age'), { type: 'picker', key: 'ways', multiple: true, options }];

  it('is withdrawn with its answer in one step, when its condition fails', () => {
    const form = formOf(children, { values: { age: 40, ways: ['Walk', 'Drive', 'Fly'] } });
    form.set('age', 10);
    const offered = form.field('ways').options.map(({ value, disabled }) => [value, !!disabled]);
    assert.deepEqual(offered, [
      ['Walk', false],
      ['Fly', true],
      ['None', false],
    ]);
    assert.deepEqual(form.get('ways'), ['Walk']);
    form.undo();
    assert.deepEqual(form.get('ways'), ['Walk', 'Drive', 'Fly']);
  });

  it("comes back with its answer where the person's own typing withdrew it", () => {
    const options = ['Walk', { value: 'Drive', visible: 'age >= 17' }, 'Swim'];
    const children = [number('age'), { type: 'picker', key: 'ways', multiple: true, options }];
    const form = formOf(children, { values: { age: 40, ways: ['Drive', 'Walk'] } });
    form.set('age', 4, BY_PERSON);
    assert.deepEqual(form.get('ways'), ['Walk']);
    form.set('age', 41, BY_PERSON);
    assert.deepEqual(form.get('ways'), ['Drive', 'Walk']);

    form.set('age', 4, BY_PERSON);
    form.set('ways', ['Swim'], BY_PERSON);
    form.set('age', 41, BY_PERSON);
    assert.deepEqual(form.get('ways'), ['Swim']);
  });

  it('is refused while it is not on offer, and beside one that is exclusive', async () => {
    for (const ways of [['Drive'], ['Fly'], ['Walk', 'None']]) {
      assert.deepEqual(await issuesOf(children, { age: 10, ways }), ['/ways notAnOption']);
    }
    const { issues } = await validate({ children }, { ways: ['None', 'Walk'] });
    assert.equal(issues[0].message, '“None of these” cannot be chosen with other answers');
  });

  it('keeps its old meaning where its text is no sound expression', async () => {
    const own = [
      { value: 1, disabled: 'sold out' },
      { value: 2, disabled: 'yes' },
      { value: 3, visible: 'staff' },
    ];
    const picker = [{ type: 'picker', key: 'a', options: own }];
    const verdicts = await Promise.all([1, 2, 3].map((a) => issuesOf(picker, { a })));
    assert.deepEqual(verdicts, [['/a notAnOption'], ['/a notAnOption'], []]);
  });

  it('shows the field that is under it', async () => {
    const which = text('which', { under: { field: 'ways', option: 'Walk' }, required: true });
    assert.deepEqual(await issuesOf([...children, which], { ways: ['Walk'] }), [
      '/which valueMissing',
    ]);
    assert.deepEqual(await issuesOf([...children, which], { ways: ['None'] }), []);
  });
});

describe('a matrix or a range of dates', () => {
  it('reads as missing until a part is answered', () => {
    const form = formOf([
      { type: 'date-range', key: 'stay' },
      { type: 'matrix', key: 'views', rows: ['Food', 'Noise'], options: ['Good', 'Bad'] },
      { type: 'hidden', key: 'missing', compute: '[empty(stay), !views]' },
    ]);
    assert.deepEqual(form.get('missing'), [true, true]);
    form.set('/stay/to', '2027-05-01');
    form.set('/views/Food', 'Bad');
    assert.deepEqual(form.get('missing'), [false, false]);
  });
});

describe('options from other answers', () => {
  it('keep their answer while its source is retyped, or removed and put back', () => {
    const form = formOf(
      [
        { type: 'list', key: 'pets', children: [text('name')] },
        { type: 'radio', key: 'best', options: { from: "get('/pets/*/name')" } },
      ],
      { values: { pets: [{ name: 'Rex' }, { name: 'Tom' }], best: 'Rex' } },
    );
    form.set('/pets/0/name', 'Rexy', BY_PERSON);
    assert.equal(form.get('best'), 'Rexy');
    form.remove('/pets/0', BY_PERSON);
    assert.equal(form.get('best'), null);
    form.insert('/pets', 0, { name: 'Rexy' }, BY_PERSON);
    assert.equal(form.get('best'), 'Rexy');
    form.set('/pets/0/name', 'Fido', BY_PERSON);
    assert.equal(form.get('best'), null);
  });

  it('are each answer once, with the labels of the field that they come from', () => {
    const towns = [
      { value: 1, label: { en: 'Munich', de: 'München' } },
      { value: 2, label: 'Bonn' },
    ];
    const form = formOf(
      [
        { type: 'picker', key: 'best', options: { from: 'seen' } },
        { type: 'picker', key: 'seen', multiple: true, options: towns },
        { type: 'list', key: 'names', item: { type: 'text' } },
        { type: 'radio', key: 'who', options: { from: 'names' } },
      ],
      { values: { seen: [1], best: 1, names: ['Ash', null, ' ', 'Ash', 'Bo'] } },
    );
    const labelsAt = (path) => form.field(path).options.map(({ label }) => label);
    assert.deepEqual([labelsAt('best'), labelsAt('who')], [['Munich'], ['Ash', 'Bo']]);
    form.setLocale('de');
    assert.deepEqual([labelsAt('best'), form.get('best')], [['München'], 1]);
    form.set('seen', [2]);
    assert.equal(form.get('best'), null);
  });
});

describe('options from an address', () => {
  const options = { url: '/towns/{land}?v=1', items: 'data.towns', value: 'id', label: 'name.en' };
  const children = [text('land'), { type: 'picker', key: 'town', options }];

  function server(reply = { data: { towns: [{ id: 7, name: { en: 'Leeds' }, disabled: true }] } }) {
    const asked = [];
    const fetch = async (url) => {
      asked.push(url);
      return Response.json(reply);
    };
    return { asked, fetch };
  }

  it('are asked for once its values are there, with those encoded', async () => {
    const { asked, fetch } = server();
    const form = formOf(children, { fetch });
    await form.initialize();
    for (const land of ['..', 'a/b?c#d é']) form.set('land', land);
    await form.settled();
    assert.deepEqual(asked, ['/towns/a%2Fb%3Fc%23d%20%C3%A9?v=1']);
    assert.deepEqual(form.field('town').options, [{ value: 7, label: 'Leeds' }]);
  });

  it('decide the verdict of a server that is given fetch', async () => {
    const { fetch } = server();
    assert.deepEqual(await issuesOf(children, { land: 'uk', town: 7 }, { fetch }), []);
    assert.deepEqual(await issuesOf(children, { land: 'uk', town: 8 }, { fetch }), [
      '/town notAnOption',
    ]);
  });

  it('are never asked for outside a page without it', async (test) => {
    const { mock } = test.mock.method(globalThis, 'fetch', server().fetch);
    const { errors, onError } = quiet();
    const issues = await issuesOf(children, { land: 'uk', town: 7 }, { onError });
    assert.deepEqual([issues, mock.callCount()], [['/town ruleFailed'], 0]);
    assert.match(errors[0], /Pass the option "fetch"/);
  });

  it('name the cause of a reply with no list', async () => {
    const form = formOf(children, { values: { land: 'uk' }, fetch: server({}).fetch });
    await form.initialize();
    assert.equal(form.field('town').error.message, 'The reply has no list at "data.towns"');
  });

  it('are searched for, and asked about a stored answer', async () => {
    const { asked, fetch } = server([{ value: 7, label: 'Leeds' }]);
    const town = {
      type: 'picker',
      key: 'town',
      searchable: true,
      options: { url: '/t?q={query}&id={value}' },
    };
    const form = createForm({ children: [town] }, { values: { town: 8 }, fetch });
    await form.initialize();
    await new Promise((resolve) => form.field('town').search('L&').subscribe(resolve));
    assert.deepEqual(asked, ['/t?q=&id=', '/t?q=&id=8', '/t?q=L%26&id=']);
  });
});
