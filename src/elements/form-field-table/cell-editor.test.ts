import { expect } from '@open-wc/testing';
import {
  click,
  composition,
  settle,
  until,
  focused,
  insert,
  part,
  press,
  type,
  words,
} from '../test-helpers.js';
import { activeCell, cellAt, column, mountTable } from './test-helpers.js';

const oneColumn = (spec, value = null) =>
  mountTable([{ a: value }, { a: value }], { children: [{ key: 'a', ...spec }] });

describe('the control in a cell', () => {
  it('keeps its calendar open from the day to the time', async () => {
    const table = await oneColumn({ type: 'date', mode: 'datetime' }, '2026-03-02T09:30');
    await press('Alt+ArrowDown');
    await until(() => part(table, 'calendar'));
    await press('ArrowRight', 'Enter');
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
    await press('ArrowDown', 'Enter');
    expect([column(table, 'a'), activeCell(table)]).to.eql([
      ['Lime', null],
      [1, 0],
    ]);
  });

  for (const searchable of [false, true]) {
    for (const key of ['Enter', 'Tab']) {
      it(`takes the option that has been begun on ${key}, with searchable ${searchable}`, async () => {
        const table = await oneColumn({ type: 'picker', searchable, options: ['Lemon', 'Plum'] });
        await type('pl');
        await press(key);
        await type('le');
        await press(key);
        expect(column(table, 'a')).to.eql(['Plum', 'Lemon', ...(key === 'Enter' ? [null] : [])]);
      });
    }
  }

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
    await press('Enter', 'Control+a');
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

describe('a cell that has focus', () => {
  /** Does in the cell what an input method would. */
  async function compose(text) {
    await composition('start');
    focused().querySelector('.composition').append(text);
  }

  it('opens its control only to edit, and takes focus back afterwards', async () => {
    const table = await oneColumn({ type: 'text' }, 'old');
    const seen = [];
    for (const key of ['ArrowDown', 'F2', 'Escape', 'x', 'ArrowUp']) {
      await press(key);
      seen.push(focused().role ?? focused().localName);
    }
    expect(seen).to.eql(['gridcell', 'input', 'gridcell', 'input', 'gridcell']);
    expect(column(table, 'a')).to.eql(['old', 'x']);
  });

  it('is edited by a second click', async () => {
    const table = await oneColumn({ type: 'text' }, 'old');
    await click(cellAt(table, 1, 0));
    expect(focused().role).to.equal('gridcell');
    await click(cellAt(table, 1, 0));
    await type('er');
    expect(column(table, 'a')).to.eql(['old', 'older']);
  });

  it('hands what an input method has composed to its control, which takes the next key', async () => {
    const table = await oneColumn({ type: 'text' }, 'old');
    await compose('蚊');
    await composition('end');
    await type('x');
    await press('ArrowDown');
    expect([column(table, 'a'), words(cellAt(table, 0, 0))]).to.eql([['蚊x', 'old'], '蚊x']);
  });

  it('keeps a composition that a click on another cell has cut short', async () => {
    const table = await oneColumn({ type: 'text' }, 'old');
    await compose('に');
    await click(cellAt(table, 1, 0));
    expect([column(table, 'a'), activeCell(table)]).to.eql([
      ['に', 'old'],
      [1, 0],
    ]);
  });

  it('takes text that comes with no key, as from dictation', async () => {
    const table = await oneColumn({ type: 'number' }, 1);
    const init = { inputType: 'insertText', data: '42', bubbles: true, cancelable: true };
    focused().dispatchEvent(new InputEvent('beforeinput', init));
    await settle();
    expect(column(table, 'a')).to.eql([42, 1]);
  });

  it('tells the way out once', async () => {
    await oneColumn({ type: 'text' });
    expect(await until(() => focused().getAttribute('aria-description'))).to.contain('Escape');
    await press('ArrowDown', 'ArrowUp');
    expect(focused().getAttribute('aria-description')).to.equal(null);
  });
});
