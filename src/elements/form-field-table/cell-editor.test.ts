import { expect } from '@open-wc/testing';
import { composition, focused, insert, part, press, type, words } from '../test-helpers.js';
import { activeCell, column, mountTable } from './test-helpers.js';

const oneColumn = (spec, value = null) =>
  mountTable([{ a: value }, { a: value }], { children: [{ key: 'a', ...spec }] });

describe('the control in a cell', () => {
  it('keeps its calendar open from the day to the time', async () => {
    const table = await oneColumn({ type: 'date', mode: 'datetime' }, '2026-03-02T09:30');
    await press('Alt+ArrowDown', 'ArrowRight', 'Enter');
    expect([table.value[0].a, words(focused())]).to.eql(['2026-03-03T09:30', '3']);
    await press('Escape');
    expect([part(table, 'calendar'), activeCell(table), focused().localName]).to.eql([
      undefined,
      [0, 0],
      'input',
    ]);
  });

  it('gives the arrows to an open list, and then back to the table', async () => {
    const table = await oneColumn({ type: 'picker', searchable: true, options: ['Lemon', 'Lime'] });
    await type('l');
    await press('ArrowDown', 'Enter', 'ArrowDown');
    expect([column(table, 'a'), activeCell(table)]).to.eql([
      ['Lime', null],
      [1, 0],
    ]);
  });

  it('chooses an option by its first letter, and moves on without changing it', async () => {
    const table = await oneColumn({ type: 'picker', options: ['Lemon', 'Plum', 'Quince'] });
    await type('p');
    await press('ArrowDown');
    expect([column(table, 'a'), activeCell(table)]).to.eql([
      ['Plum', null],
      [1, 0],
    ]);
  });

  it('takes a line break from Shift+Enter', async () => {
    const table = await oneColumn({ type: 'textarea' });
    await type('a');
    await press('Shift+Enter');
    await type('b');
    await press('Enter');
    expect([column(table, 'a'), activeCell(table)]).to.eql([
      ['a\nb', null],
      [1, 0],
    ]);
  });

  it('stays in its cell on the Enter that ends a composition', async () => {
    const table = await oneColumn({ type: 'text' }, 'old');
    await composition('start');
    await insert('に', 'insertCompositionText');
    focused().dispatchEvent(
      new KeyboardEvent('keydown', {
        key: 'Enter',
        isComposing: true,
        bubbles: true,
        composed: true,
      }),
    );
    await composition('end');
    expect([column(table, 'a'), activeCell(table)]).to.eql([
      ['に', 'old'],
      [0, 0],
    ]);
  });
});
