import assert from 'node:assert/strict';
import { test } from 'node:test';
import { later } from '../../engine/test-helpers.js';
import { Browser, REPLIES } from '../test-helpers.js';

const text = (key, more) => ({ type: 'text', key, ...more });
const NAME = { children: [text('name'), text('note')] };
const PEOPLE = {
  children: [
    {
      type: 'table',
      key: 'people',
      children: [
        text('name'),
        text('town'),
        text('card', { sensitive: true }),
        { type: 'file', key: 'scan' },
      ],
    },
  ],
};
const names = ({ form }) => form.get('/people/*/name');

/**
 * Edits a form, leaves it, and opens it again in a new tab, perhaps with another definition or
 * record.
 */
async function comeBack(
  [definition, values],
  edit,
  [laterDefinition = definition, laterValues = values] = [],
) {
  const browser = new Browser();
  const first = browser.open(definition, { values });
  await edit(first.form);
  assert.ok(first.leave());
  const visit = browser.open(laterDefinition, { values: laterValues });
  await browser.wait();
  return visit;
}

test('a draft changes only what the person changed', async () => {
  const spec = {
    children: [
      text('name'),
      text('town'),
      { type: 'hidden', key: 'token' },
      { type: 'number', key: 'price', readonly: true },
    ],
  };
  const edit = (form) => {
    form.field('name').set('Ann');
    form.set('token', 'renewed');
  };
  const { form } = await comeBack([spec, { town: 'Bath', token: 'old', price: 5 }], edit, [
    spec,
    { town: 'York', token: 'new', price: 6 },
  ]);
  assert.deepEqual(form.values, { name: 'Ann', town: 'York', token: 'new', price: 6 });
});

test("a loaded row keeps its files and secrets wherever it has moved, and a new row gets nobody's", async () => {
  const people = ['Ann', 'Bob', 'Cy'].map((name) => ({
    name,
    card: `secret ${name}`,
    scan: [{ name: `${name}.pdf` }],
  }));
  const visit = await comeBack([PEOPLE, { people }], (form) => {
    form.remove('/people/0');
    form.move('/people/1', 0);
    form.insert('/people', 1, { name: 'Di', card: 'secret Di' });
    form.field('/people/0/name').set('Cyril');
  });
  assert.deepEqual(
    visit.form.values.people.map(({ name, card, scan }) => [name, card, scan[0]?.name]),
    [
      ['Cyril', 'secret Cy', 'Cy.pdf'],
      ['Di', null, undefined],
      ['Bob', 'secret Bob', 'Bob.pdf'],
    ],
  );
  assert.doesNotMatch(visit.browser.written.join(), /secret|pdf/);
});

for (const [kind, idOf] of [
  ['its id', (name) => ({ id: name })],
  ['its cells', () => ({})],
]) {
  test(`an edit finds its row by ${kind} in a record that has changed`, async () => {
    const record = (...all) => ({
      people: all.map((name) => ({ ...idOf(name), name, town: `${name}ton` })),
    });
    const edit = (form) => form.field('/people/1/town').set('York');
    const { form } = await comeBack([PEOPLE, record('Ann', 'Bob')], edit, [
      PEOPLE,
      record('Zed', 'Ann', 'Bob'),
    ]);
    assert.deepEqual(form.get('/people/*/town'), ['Zedton', 'Annton', 'York']);
  });
}

test('an edit to a row that has gone lands on no other, and the person is told', async () => {
  const record = (...all) => ({ people: all.map((name) => ({ id: name, name })) });
  const edit = (form) => form.field('/people/0/town').set('York');
  const { form, drafts } = await comeBack([PEOPLE, record('Ann', 'Bob')], edit, [
    PEOPLE,
    record('Bob'),
  ]);
  assert.deepEqual([form.get('/people/*/town'), drafts.restored.isPartial], [[null], true]);
});

test('no copy of a secret is stored, and the person is asked for it again', async () => {
  const spec = {
    children: [
      text('name'),
      { type: 'group', key: 'login', children: [text('pin', { input: 'password' })] },
      { type: 'list', key: 'codes', item: { type: 'text', sensitive: true } },
      text('copy', { compute: ({ get }) => get('/login/pin') }),
    ],
  };
  const { browser, drafts } = await comeBack([spec], (form) => {
    form.field('name').set('Ann');
    form.field('/login/pin').set('secret');
    form.insert('codes', 0, 'secret');
  });
  assert.doesNotMatch(browser.written.join(), /secret/);
  assert.deepEqual(drafts.restored, { isPartial: false, withheld: true, mayBeSent: false });
});

test('the answer of a deferred field outlasts a visit on which it fails to load', async () => {
  const specOf = (load) => ({ children: [text('name'), { type: 'deferred', key: 'extra', load }] });
  const loads = specOf(async () => ({ type: 'text' }));
  const browser = new Browser();
  const visit = async (spec, edit) => {
    const opened = browser.open(spec, { onError() {} });
    await opened.form.initialize();
    edit?.(opened.form);
    await browser.wait();
    opened.leave();
    return opened.form.values;
  };
  await visit(loads, (form) => form.field('extra').set('kept'));
  await visit(
    specOf(() => Promise.reject(new Error('offline'))),
    (form) => form.field('name').set('Ann'),
  );
  assert.deepEqual(await visit(loads), { name: 'Ann', extra: 'kept' });
});

test('a record that arrives after the draft goes under it', async () => {
  const { form, browser } = await comeBack([NAME], (first) => first.field('name').set('Ann'));
  form.reset({ name: 'Stored', note: 'Fresh' });
  await browser.wait();
  assert.deepEqual(form.values, { name: 'Ann', note: 'Fresh' });
});

test('rows that were added, moved and removed just before a large table closed are there again', async () => {
  const browser = new Browser();
  const first = browser.open(PEOPLE);
  first.form.insertMany(
    'people',
    0,
    Array.from({ length: 8000 }, (_, i) => ({ name: `Person ${i}` })),
  );
  await browser.wait();
  assert.equal(browser.store.size, 1);
  first.form.remove('/people/0');
  first.form.move('/people/5', 0);
  first.form.insert('people', 1, { name: 'New' });
  assert.ok(first.leave());
  const second = browser.open(PEOPLE);
  await browser.wait();
  assert.deepEqual(names(second), names(first));
  second.form.remove('/people/0');
  assert.ok(second.leave());
  assert.ok(browser.open(PEOPLE, {}, second).leave(), 'to reload twice in a row needs no question');
});

test('a draft of format 1 opens with its journal', async () => {
  const browser = new Browser();
  const values = {
    people: [
      { name: 'Ann', town: null },
      { name: 'Bob', town: 'Bath' },
    ],
  };
  const draft = {
    formloomDraft: 1,
    revision: 'r',
    page: 1,
    columns: [],
    texts: {},
    unplaced: {},
    values,
  };
  browser.local.set('formloom-draft:order', JSON.stringify(draft));
  browser.local.set('formloom-journal:order', JSON.stringify({ r: [['/people/0/town', 'York']] }));
  const { form, page } = browser.open(PEOPLE, {
    values: { people: [{ name: 'Bob', town: 'Bath', card: 'secret' }] },
  });
  assert.deepEqual(
    [page, form.values.people.map(({ name, town, card }) => [name, town, card])],
    [
      1,
      [
        ['Ann', 'York', null],
        ['Bob', 'Bath', 'secret'],
      ],
    ],
  );
});

test('what is typed while a slow draft loads is kept, with its row', async () => {
  const browser = new Browser({ hasOwnStorage: true });
  const values = {
    people: [
      { id: 1, name: 'Ann' },
      { id: 2, name: 'Bob' },
    ],
  };
  const first = browser.open(PEOPLE, { values });
  await browser.wait();
  first.form.remove('/people/0');
  first.form.field('/people/0/name').set('Robert');
  first.leave();
  await browser.wait();
  const second = browser.open(PEOPLE, { values });
  second.form.field('/people/0/name').set('Anna');
  await browser.wait();
  assert.deepEqual(names(second), ['Anna', 'Robert']);
});

for (const hasOwnStorage of [false, true]) {
  const storage = hasOwnStorage ? 'storage that answers later' : "the browser's storage";

  async function twoTabs() {
    const browser = new Browser({ hasOwnStorage });
    const first = browser.open(NAME);
    first.form.field('name').set('Ann');
    await browser.wait();
    const second = browser.open(NAME);
    await browser.wait();
    return { browser, first, second };
  }

  test(`a stale tab is told, writes nothing, and keeps its own through a reload: ${storage}`, async () => {
    const { browser, first, second } = await twoTabs();
    second.form.field('name').set('Newer');
    await browser.wait();
    first.form.field('name').set('Stale');
    first.leave();
    const [again, fresh] = [browser.open(NAME, {}, first), browser.open(NAME)];
    await browser.wait();
    assert.deepEqual(
      [again.state.saving, again.form.get('name'), fresh.form.get('name')],
      ['conflict', 'Stale', 'Newer'],
    );
    again.drafts.useOther();
    await browser.wait();
    assert.deepEqual([again.state.saving, again.form.get('name')], ['saved', 'Newer']);
  });

  test(`a tab is told when another submits the draft: ${storage}`, async () => {
    const { browser, first, second } = await twoTabs();
    void second.submit();
    await browser.wait();
    assert.deepEqual([first.state.saving, first.form.get('name')], ['removed', 'Ann']);
    assert.equal(browser.local.size + browser.store.size, 0);
  });

  test(`what is typed during a request stays in the draft: ${storage}`, async () => {
    const { browser, first, second } = await twoTabs();
    second.leave();
    const reply = later();
    void first.submit({ handler: () => reply.promise });
    await browser.wait();
    first.form.field('note').set('Late');
    reply.resolve();
    await browser.wait();
    const fresh = browser.open(NAME);
    await browser.wait();
    assert.deepEqual([fresh.form.get('note'), first.keeper.hasUnsentChanges], ['Late', true]);
  });
}

test('after a redirect only the tab that sent the answers is offered them', async () => {
  const browser = Object.assign(new Browser(), { reply: REPLIES.login });
  const first = browser.open(NAME);
  first.form.field('name').set('Ann');
  void first.submit();
  await browser.wait(1000);
  first.leave();
  const [back, other] = [browser.open(NAME, {}, first), browser.open(NAME)];
  assert.deepEqual(
    [first.leftFor, back.form.dirty, back.drafts.hasOffer, other.drafts.hasOffer],
    ['/login', false, true, false],
  );
  back.drafts.takeOffer();
  assert.equal(back.form.get('name'), 'Ann');
});

test('an added row is taken for one that the record has gained only if it may have been sent', async () => {
  const gained = [PEOPLE, { people: [{ id: 1, name: 'Di' }] }];
  const add = (form) => form.insert('people', 0, { name: 'Di' });
  const addAndSend = (form) => {
    add(form);
    return new Promise((sent) => void form.submit(() => new Promise(sent)));
  };
  assert.deepEqual(names(await comeBack([PEOPLE], add, gained)), ['Di', 'Di']);
  assert.deepEqual(names(await comeBack([PEOPLE], addAndSend, gained)), ['Di']);
});

test('the person is asked again for a secret that came with a copied row', async () => {
  const people = [{ name: 'Ann', card: 'secret' }];
  const { drafts } = await comeBack([PEOPLE, { people }], (form) =>
    form.insert('people', 1, people[0]),
  );
  assert.equal(drafts.restored.withheld, true);
});

test('a default and a count that follow answers still do after the draft is restored', async () => {
  const count = { expression: 'n' };
  const children = [
    text('billed', { default: { expression: 'name' } }),
    text('shown', { default: { expression: 'name' } }),
    text('name'),
    { type: 'list', key: 'kids', item: { type: 'text' }, minItems: count, maxItems: count },
    { type: 'number', key: 'n', default: 1 },
    { type: 'radio', key: 'eldest', options: { from: 'kids' } },
  ];
  const answers = { name: 'Ash', shown: 'A.', n: 2, '/kids/1': 'Bo', eldest: 'Bo' };
  const { form } = await comeBack([{ children }], (first) => {
    for (const [path, value] of Object.entries(answers)) first.field(path).set(value);
  });
  const restored = {
    billed: 'Ash',
    shown: 'A.',
    name: 'Ash',
    kids: [null, 'Bo'],
    n: 2,
    eldest: 'Bo',
  };
  assert.deepEqual(form.values, restored);
  form.field('name').set('Cy');
  assert.deepEqual(form.values, { ...restored, billed: 'Cy', name: 'Cy' });
});
