// Secrets that the route supplies, in the rows of a list.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Visitor } from './test-helpers.js';

const NAME = { type: 'text', key: 'name' };
const TOKEN = { type: 'hidden', key: 'token', sensitive: true };
const ID = { type: 'hidden', key: 'id' };

const ANN = { name: 'Ann', token: 'secret-a' };
const BO = { name: 'Bo', token: 'secret-b' };
const WITH_IDS = [ANN, BO].map((row, index) => ({ ...row, id: index + 1 }));

const open = (children, rows) =>
  Visitor.open({ children: [{ type: 'list', key: 'rows', children }] }, { values: { rows } });

function command(visitor, text, answers = {}) {
  const body = visitor.data(answers);
  body.append('formloom-do', text);
  return visitor.send({ method: 'POST', body });
}

async function sendWhole(visitor, rows) {
  const headers = { 'content-type': 'application/json' };
  const { value } = await visitor.send({ method: 'POST', body: JSON.stringify({ rows }), headers });
  return value.rows.map(({ token }) => token);
}

describe('a fixed secret in a list', () => {
  it("is the route's, whether it is hidden or read-only", async () => {
    for (const token of [
      TOKEN,
      { type: 'text', key: 'token', input: 'password', readonly: true },
    ]) {
      const visitor = await open([NAME, token], [ANN, BO]);
      const { value } = await visitor.press('Submit', { 'rows[0][name]': 'Anne' });
      assert.deepEqual(value.rows, [{ ...ANN, name: 'Anne' }, BO]);
    }
  });

  it('stays with its row, and out of the page, as rows are edited, moved, added and removed', async () => {
    const visitor = await open([NAME, TOKEN], [ANN, BO, { name: 'Cy', token: 'secret-c' }]);
    await command(visitor, 'up /rows/2', { 'rows[1][name]': 'Bob' });
    await command(visitor, 'remove /rows/0');
    const { html } = await command(visitor, 'add /rows');
    assert.doesNotMatch(html, /secret-/);
    assert.deepEqual((await visitor.press('Submit', { 'rows[2][name]': 'Di' })).value.rows, [
      { name: 'Cy', token: 'secret-c' },
      { name: 'Bob', token: 'secret-b' },
      { name: 'Di', token: null },
    ]);
  });

  it('is found by the id of its row in a post of the elements, or else by its answers', async () => {
    const added = { name: 'Di', token: null };
    const edited = { id: 2, name: 'Bob', token: null };
    const withIds = await open([ID, NAME, TOKEN], WITH_IDS);
    assert.deepEqual(await sendWhole(withIds, [edited, { ...added, id: null }]), [
      'secret-b',
      null,
    ]);
    const without = await open([NAME, TOKEN], [ANN, BO]);
    assert.deepEqual(await sendWhole(without, [{ ...BO, token: null }, added]), ['secret-b', null]);
  });

  it('cannot be claimed for another field, or for the row with another id', async () => {
    const visitor = await open([ID, NAME, TOKEN], WITH_IDS);
    const state = JSON.parse(visitor.valueOf('formloom-state'));
    state.sources = { '/rows/0/name': '/rows/0/token', '/rows/0/token': '/rows/1/token' };
    const { value } = await visitor.press('Submit', { 'formloom-state': JSON.stringify(state) });
    assert.deepEqual(value.rows, WITH_IDS);
  });
});

describe('a password that the person gives', () => {
  it('costs a post no more loads than any other text', async () => {
    const loadsWith = async (input) => {
      let loads = 0;
      const options = () => [++loads && 'Oslo'];
      const children = [
        { type: 'text', key: 'word', input },
        { type: 'picker', key: 'town', options },
      ];
      await (await Visitor.open({ children })).press('Submit');
      return loads;
    };
    assert.equal(await loadsWith('password'), await loadsWith('text'));
  });
});
