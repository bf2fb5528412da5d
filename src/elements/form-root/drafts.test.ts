import { expect } from '@open-wc/testing';
import { draftKey } from '../../keeping/drafts/storage.js';
import {
  button,
  click,
  controlAt,
  mountForm,
  part,
  settle,
  type,
  until,
  words,
} from '../test-helpers.js';

const KEY = draftKey('test');
const text = (key, more) => ({ type: 'text', key, ...more });
const PAGES = [
  { type: 'page', title: 'One', children: [text('name'), text('pin', { input: 'password' })] },
  {
    type: 'page',
    title: 'Two',
    children: [{ type: 'number', key: 'age' }, text('card', { sensitive: true })],
  },
];
const TABLE = [{ type: 'table', key: 'rows', children: [text('name')] }];

const open = (children = PAGES, more = {}) => mountForm(children, { draft: 'test', ...more });
const notice = (root) => words(part(root, 'notice')) ?? '';

async function fill(root, path, keys) {
  await root.focusField(path);
  await settle();
  await type(keys);
}

/** As when the tab closes: whatever has not been written by the end of `pagehide` is lost. */
async function reopen(root, children, more) {
  dispatchEvent(new Event('pagehide'));
  const stored = { ...localStorage };
  root.remove();
  await settle();
  localStorage.clear();
  Object.assign(localStorage, stored);
  return open(children, more);
}

describe('drafts', () => {
  beforeEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

  it('restores values, half-typed text and the page, but no secret', async () => {
    const first = await open();
    for (const [path, keys] of Object.entries({
      name: 'Ann',
      pin: 'secret',
      card: 'secret',
      age: '4x',
    }))
      await fill(first, path, keys);
    const root = await reopen(first);
    expect(JSON.stringify({ ...localStorage })).not.to.contain('secret');
    expect([
      root.form.values,
      root.page.title,
      part(controlAt(root, '/age'), 'input').value,
    ]).to.eql([{ name: 'Ann', pin: null, age: null, card: null }, 'Two', '4x']);
    await click(button(root, 'Start over'));
    expect([root.form.dirty, root.page.title, localStorage.length, notice(root)]).to.eql([
      false,
      'One',
      0,
      '',
    ]);
  });

  it('opens a draft of format 1', async () => {
    localStorage[KEY] =
      '{"formloomDraft":1,"revision":"a","page":1,"columns":[],"texts":{"/age":"4x"},"unplaced":{"/name":"Ann"},"values":{"age":null}}';
    const root = await open();
    expect([root.form.get('name'), root.form.field('age').text, root.page.title]).to.eql([
      'Ann',
      '4x',
      'Two',
    ]);
  });

  it('is cleared by a submit that succeeds, and by no other', async () => {
    const root = await open(PAGES, { handler: () => Promise.reject(new Error('offline')) });
    await fill(root, 'name', 'Ann');
    await root.submit();
    expect(await until(() => localStorage[KEY])).to.contain('Ann');
    root.handler = undefined;
    await root.submit();
    expect((await reopen(root)).form.get('name')).to.equal(null);
  });

  it('keeps what a changed definition has no place for, until it has one again', async () => {
    const first = await open();
    first.form.set('name', 'Ann');
    first.form.set('age', 40);
    const second = await reopen(first, [text('age'), text('other')]);
    expect([second.form.values, notice(second).includes('no longer fit')]).to.eql([
      { age: null, other: null },
      true,
    ]);
    second.form.set('other', 'x');
    const { values } = (await reopen(second)).form;
    expect([values.name, values.age]).to.eql(['Ann', 40]);
  });

  for (const damaged of ['{"formloomDraft":1,"rev', '{"formloomDraft":3}']) {
    it(`does not write over ${damaged} until it is discarded`, async () => {
      localStorage[KEY] = damaged;
      const root = await open();
      await fill(root, 'name', 'Ann');
      dispatchEvent(new Event('pagehide'));
      expect(localStorage[KEY]).to.equal(damaged);
      await click(button(root, 'Discard it'));
      expect(JSON.parse(localStorage[KEY]).values.name).to.equal('Ann');
    });
  }

  it('says when storage refuses, and the form goes on', async () => {
    const draftStorage = {
      load: () => null,
      save: () => Promise.reject(new Error('full')),
      remove() {},
    };
    const root = await open(PAGES, { draftStorage });
    await fill(root, 'name', 'Ann');
    expect(await until(() => notice(root))).to.contain('full or blocked');
    expect((await root.submit()).value.name).to.equal('Ann');
  });

  it("asks before it writes over another tab's draft", async () => {
    const [one, two] = [await open(), await open()];
    await fill(one, 'name', 'Ann');
    await until(() => localStorage[KEY]?.includes('Ann'));
    await fill(two, 'name', 'Bo');
    expect([
      await until(() => notice(two).includes('another tab')),
      JSON.parse(localStorage[KEY]).values.name,
    ]).to.eql([true, 'Ann']);
    await click(button(two, 'Use the other answers'));
    expect(two.form.get('name')).to.equal('Ann');
  });

  it('works with storage that answers later', async () => {
    const saved = new Map();
    const draftStorage = {
      load: async (key) => saved.get(key),
      save: async (key, draft) => saved.set(key, draft),
      remove: async (key) => saved.delete(key),
    };
    const first = await open(PAGES, { draftStorage });
    await fill(first, 'name', 'Ann');
    const root = await reopen(first, PAGES, { draftStorage });
    expect([root.form.get('name'), localStorage.length]).to.eql(['Ann', 0]);
  });

  it('holds a table of 100,000 rows, and an edit made just before the tab closes', async () => {
    const first = await open(TABLE);
    first.form.setValues({
      rows: Array.from({ length: 100_000 }, (_, i) => ({ name: `Name ${i}` })),
    });
    await until(() => localStorage[KEY]);
    first.form.set('/rows/5/name', 'Last');
    const root = await reopen(first, TABLE);
    await until(() => notice(root));
    expect([root.form.get('/rows/5/name'), root.form.get('/rows/99999/name')]).to.eql([
      'Last',
      'Name 99999',
    ]);
  });
});
