// What a plain form must not lose, mix up or give away.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { decodeForm, handleForm } from './index.js';
import { URL_OF_FORM, Visitor } from './test-helpers.js';

const field = (type, key, more) => ({ type, key, ...more });
const open = (children, options) => Visitor.open({ children }, options);
const OWN_PAGE = { 'sec-fetch-site': 'same-origin' };

describe('a refused post', () => {
  it("comes back with its text after a stale token, if it is from the site's own page", async () => {
    const kept = [];
    for (const headers of [OWN_PAGE, { 'sec-fetch-site': 'cross-site' }]) {
      const visitor = await open([field('text', 'essay')], { csrf: { token: 'new' } });
      const { status } = await visitor.press('Submit', { essay: 'Long', _csrf: 'old' }, headers);
      kept.push([status, visitor.valueOf('essay')]);
    }
    assert.deepEqual(kept, [
      [403, 'Long'],
      [403, ''],
    ]);
  });

  it('comes back after a stale token without the ticks that were taken away', async () => {
    const ways = field('picker', 'ways', { multiple: true, options: ['Bus', 'Tram'] });
    const visitor = await open([field('checkbox', 'news'), ways], {
      csrf: { token: 'new' },
      values: { news: true, ways: ['Bus'] },
    });
    const { status } = await visitor.press(
      'Submit',
      { news: [], ways: [], _csrf: 'old' },
      OWN_PAGE,
    );
    assert.deepEqual([status, visitor.valueOf('news'), visitor.valueOf('ways')], [403, '', '']);
  });

  it('comes back with the text before a file that is too large, and the earlier answers', async () => {
    const children = [field('text', 'a'), field('file', 'photo'), field('text', 'b')];
    const visitor = await open(children, { maxBytes: 5000, values: { b: 'Old' } });
    const answers = { a: 'Typed', photo: new File(['x'.repeat(9000)], 'a.png'), b: 'New' };
    const { status, issues } = await visitor.press('Submit', answers, OWN_PAGE);
    assert.deepEqual(
      [status, issues[0].message, visitor.valueOf('a'), visitor.valueOf('b')],
      [413, 'Your answers and files are too large. The limit is 5 kB.', 'Typed', 'Old'],
    );
  });
});

describe('a post', () => {
  it('is not taken by another form of its page', async () => {
    const definition = { children: [field('text', 'email')] };
    const body = (await Visitor.open(definition, { id: 'contact' })).data({ email: 'a@b.c' });
    const headers = { 'content-type': 'application/json', 'x-formloom-id': 'contact' };
    for (const init of [{ body }, { body: '{}', headers }]) {
      const isDone = async (id) => {
        const request = new Request(URL_OF_FORM, { method: 'POST', ...init });
        return (await handleForm(definition, request, { id })).done;
      };
      assert.deepEqual([await isDone('news'), await isDone('contact')], [false, true]);
    }
  });

  it('is decoded in the language that it was drawn in', async () => {
    const definition = { children: [field('number', 'n'), field('date', 'day')] };
    const visitor = await Visitor.open(definition, { locale: 'de' });
    const values = await decodeForm(definition, visitor.data({ n: '1.500', day: '4.3.2027' }));
    assert.deepEqual(values, { n: 1500, day: '2027-03-04' });
  });

  it('shows the options that its answers have brought up, once', async () => {
    const options = ({ get }) => (get('../country') === 'BR' ? ['Recife'] : []);
    const visitor = await open([field('text', 'country'), field('picker', 'city', { options })]);
    const { done, html } = await visitor.press('Submit', { country: 'BR' });
    assert.deepEqual([done, html.includes('Recife')], [false, true]);
    assert.equal((await visitor.press('Submit')).done, true);
  });

  it('searches on Enter in a box to search in', async () => {
    const options = ({ query }) => (query ? ['Oslo'] : []);
    const visitor = await open([field('picker', 'town', { options, searchable: true })]);
    const { done } = await visitor.press('Submit', { 'formloom-query town': 'Os' });
    const { value } = await visitor.press('Submit', { town: '"Oslo"' });
    assert.deepEqual([done, value], [false, { town: 'Oslo' }]);
  });

  it('searches on Enter for the text that another field was last searched for', async () => {
    const options = ({ query }) => (query ? ['Oslo'] : []);
    const town = (key) => field('picker', key, { options, searchable: true });
    const visitor = await open([town('from'), town('to')]);
    await visitor.press('Submit', { 'formloom-query from': 'Os' });
    const { done } = await visitor.press('Submit', { from: '"Oslo"', 'formloom-query to': 'Os' });
    const { value } = await visitor.press('Submit', { to: '"Oslo"' });
    assert.deepEqual([done, value], [false, { from: 'Oslo', to: 'Oslo' }]);
  });

  it('is taken from a page whose state does not say which field was searched', async () => {
    const options = ({ query }) => (query ? ['Oslo'] : []);
    const visitor = await open([field('picker', 'town', { options, searchable: true })]);
    await visitor.press('Submit', { 'formloom-query town': 'Os' });
    const state = { ...JSON.parse(visitor.valueOf('formloom-state')), queryPath: undefined };
    const answers = { town: '"Oslo"', 'formloom-state': JSON.stringify(state) };
    assert.equal((await visitor.press('Submit', answers)).done, true);
  });

  it('gets a page of bounded size, however many of its rows have an issue', async () => {
    const item = { type: 'text', required: true };
    const visitor = await open([field('list', 'l', { item })], {
      values: { l: Array(900).fill(null) },
    });
    await visitor.press('Submit');
    assert.equal(visitor.names.length, 201);
  });
});

describe('a secret', () => {
  it("that the person cannot give is the route's, and in no page", async () => {
    const children = [field('hidden', 'key', { sensitive: true }), field('text', 'name')];
    const visitor = await open(children, { values: { key: 'k-4711' } });
    assert.doesNotMatch(visitor.result.html, /4711/);
    assert.equal((await visitor.press('Submit')).value.key, 'k-4711');
    const headers = { 'content-type': 'application/json' };
    const { value } = await visitor.send({ method: 'POST', body: '{"key":null}', headers });
    assert.equal(value.key, 'k-4711');
  });

  it("is not told by another field's limit", async () => {
    const visitor = await open([
      field('number', 'pin', { sensitive: true }),
      field('number', 'c', { max: { expression: 'pin' } }),
    ]);
    const { html, status } = await visitor.press('Submit', { pin: '987', c: '999' });
    assert.deepEqual([status, html.includes('987')], [422, false]);
  });
});
