import { expect } from '@open-wc/testing';
import {
  button,
  click,
  findAll,
  focused,
  part,
  press,
  type,
  until,
  words,
} from '../test-helpers.js';
import { activeCell, column, mountTable, paste } from './test-helpers.js';

const ROWS = [
  { item: 'Pin 10', count: 5 },
  { item: 'écrou', count: null },
  { item: 'Pin 9', count: 1200 },
  { item: 'Bolt', count: 30 },
];
const ITEMS = ROWS.map(({ item }) => item);

const seen = (table) =>
  findAll(table, '[part~=row]').map((row) => words(row.querySelector('[part~=cell]')));

async function sort(table, label) {
  await press('Control+Shift+f');
  await click(button(table, label));
  await press('Escape');
}

async function filter(text) {
  await press('Control+Shift+f', 'Backspace');
  await type(text);
  await press('Enter', 'Escape');
}

describe('a sorted table', () => {
  it('orders text as its language does and numbers by size, and leaves the value alone', async () => {
    const table = await mountTable(ROWS);
    await sort(table, 'Sort ascending');
    expect(seen(table)).to.eql(['Bolt', 'écrou', 'Pin 9', 'Pin 10']);
    await press('ArrowRight');
    await sort(table, 'Sort descending');
    expect(seen(table)).to.eql(['Pin 9', 'Bolt', 'Pin 10', 'écrou']);
    expect(findAll(table, '[aria-sort=descending]').map(words)).to.eql(['Count']);
    expect([column(table, 'item'), table.field.dirty]).to.eql([ITEMS, false]);
  });

  it('goes by the labels that each row has for its answer', async () => {
    const options = () => [
      { value: 1, label: 'Tram' },
      { value: 2, label: 'Bus' },
    ];
    const children = [{ type: 'picker', key: 'kind', options }];
    const table = await mountTable([{ kind: 1 }, { kind: 2 }], { children });
    await table.field.form.settled();
    await sort(table, 'Sort ascending');
    expect(seen(table)).to.eql(['Bus', 'Tram']);
  });

  it('is edited, pasted into, added to and deleted from as it is seen', async () => {
    const table = await mountTable(ROWS);
    await sort(table, 'Sort ascending');
    await paste('Z\nY\n');
    await press('Escape', 'ArrowDown');
    await click(button(table, 'Insert row above'));
    await type('New');
    await press('Enter');
    expect(seen(table)).to.eql(['Z', 'New', 'Y', 'Pin 9', 'Pin 10']);
    await press('Shift+Control+ArrowDown');
    await click(button(table, 'Delete rows'));
    expect(column(table, 'item')).to.eql(['New', 'Z']);
    await press('Control+z');
    expect(seen(table)).to.eql(['Z', 'New', 'Y', 'Pin 9', 'Pin 10']);
  });
});

describe('a filtered table', () => {
  it('shows the rows that pass the filter of each column, until those are cleared', async () => {
    const table = await mountTable(ROWS);
    await filter('pin');
    await press('ArrowRight');
    await filter('>=1,000');
    expect([seen(table), words(part(table, 'row-count'))]).to.eql([['Pin 9'], 'Rows: 1 of 4']);
    await click(button(table, 'Clear sort and filters'));
    expect([seen(table), activeCell(table)]).to.eql([ITEMS, [2, 1]]);
  });

  it('finds empty cells, and changes no row that is left out', async () => {
    const table = await mountTable(ROWS);
    await press('ArrowRight');
    await filter('=');
    await press('Control+a', 'Delete');
    expect(column(table, 'item')).to.eql(['Pin 10', null, 'Pin 9', 'Bolt']);
  });

  it('shows no other row when an undo takes away those that were added', async () => {
    const table = await mountTable(ROWS);
    await filter('pin');
    await paste('a\nb\nc\n');
    await press('Control+z');
    expect(seen(table)).to.eql(['Pin 10', 'Pin 9']);
  });

  it('shows a row that a link leads to', async () => {
    const table = await mountTable(ROWS);
    await filter('bolt');
    await document.querySelector('form-root').focusField('/x/1/item');
    await until(() => words(focused()) === 'écrou');
    expect(seen(table)).to.eql(['Bolt', 'écrou']);
  });
});

describe('find in a table', () => {
  it('goes from match to match and round, whatever the case and the accents', async () => {
    const table = await mountTable([...ROWS, { item: 'ECROU' }]);
    await press('Control+f');
    await type('ecrou');
    await until(() => activeCell(table)[0] === 1);
    const rows = [];
    for (const key of ['Enter', 'Enter', 'Shift+Enter']) {
      await press(key);
      rows.push(activeCell(table)[0]);
    }
    await press('Escape');
    expect([rows, words(focused())]).to.eql([[4, 1, 4], 'ECROU']);
  });

  it('says when there is none, and never looks into a password', async () => {
    const children = [{ type: 'text', key: 'secret', input: 'password' }];
    const table = await mountTable([{ secret: 'abc' }], { children });
    await press('Control+f');
    await type('abc');
    await press('Enter');
    expect(words(part(table, 'bar'))).to.contain('Nothing found');
  });
});
