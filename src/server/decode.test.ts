import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toFormData, validate } from '../engine/index.js';
import { codes } from '../engine/test-helpers.js';
import { flatten } from '../keeping/encode.js';
import { decodeForm } from './index.js';
import { Visitor } from './test-helpers.js';

const field = (type, key, more) => ({ type, key, ...more });
const spec = {
  children: [
    field('text', 'a/b'),
    field('number', 'n'),
    field('toggle', 'on'),
    field('checkbox', 'off'),
    field('picker', 'sizes', { multiple: true, options: [38, '40'] }),
    field('radio', 'town', { options: [{ value: { id: 7, big: true }, label: 'Leeds' }] }),
    field('picker', 'loaded', { options: async ({ get }) => [get('n') + 1] }),
    field('picker', 'found', {
      options: ({ query, value }) => (query === 'L' || value === 7 ? [7] : []),
    }),
    field('list', 'tags', { item: { type: 'number' } }),
    field('group', 'home', { nullable: true, children: [field('date', 'since')] }),
    field('table', 'rows', { children: [field('number', 'qty'), field('file', 'scan')] }),
  ],
};
const record = { name: 'a.txt', size: 3 };
const value = {
  'a/b': 'x',
  n: 1.5,
  on: true,
  off: false,
  sizes: [38, '40'],
  town: { id: 7, big: true },
  loaded: 2.5,
  found: 7,
  tags: [1, null, 2],
  home: null,
  rows: [
    { qty: 2, scan: [record] },
    { qty: null, scan: [] },
  ],
};

async function readBack(body) {
  const verdict = await validate(spec, await decodeForm(spec, body));
  assert.deepEqual(verdict.issues, []);
  return verdict.value;
}

describe('decodeForm', () => {
  it('reads the native post of a root, its multipart post, and the post of a plain form', async () => {
    const plain = (await Visitor.open(spec, { values: value })).data();
    for (const body of [new URLSearchParams(flatten(value)), toFormData(value), plain]) {
      assert.deepEqual(await readBack(body), value);
    }
  });

  it('reads a body whose brackets a server has parsed', async () => {
    const body = {
      n: '1',
      sizes: '38',
      home: { since: '2027-01-01' },
      rows: [{ qty: '2' }],
      tags: ['1', '2'],
    };
    const { sizes, home, rows, tags } = await readBack(body);
    assert.deepEqual([sizes, home, rows, tags], [[38], body.home, [{ qty: 2, scan: [] }], [1, 2]]);
  });

  it('reads a table that stands alone, with the files in it', async () => {
    const body = new FormData();
    body.append('rows', JSON.stringify([{ qty: null, scan: [null] }]));
    body.append('/rows/0/scan/0', new File(['x'], 'b.txt'));
    const [{ qty, scan }] = (await readBack(body)).rows;
    assert.deepEqual([qty, scan[0].name], [null, 'b.txt']);
  });

  it('leaves what it cannot read for validate to refuse', async () => {
    const issuesOf = async (body) =>
      codes((await validate(spec, await decodeForm(spec, body))).issues);
    assert.deepEqual(await issuesOf(new URLSearchParams('n=0x10&sizes=39&rows=x')), [
      '/n wrongType',
      '/sizes notAnOption',
      '/rows wrongType',
    ]);
    assert.deepEqual(await issuesOf((await Visitor.open(spec)).data({ n: 'many' })), [
      '/n wrongType',
    ]);
    for (const body of [undefined, 'n=1', { 'formloom-state': '{' }])
      assert.deepEqual(await issuesOf(body), ['/ wrongType']);
  });

  it('makes no more rows than were sent, and writes to no prototype', async () => {
    const decoded = await decodeForm(
      spec,
      new URLSearchParams('rows[999999999][qty]=1&__proto__[x]=1&town[__proto__][x]=1'),
    );
    assert.deepEqual([decoded.rows, {}.x, decoded.town.x], [[{ qty: 1 }], undefined, undefined]);
  });
});
