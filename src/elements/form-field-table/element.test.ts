import { expect } from '@open-wc/testing';
import {
  button,
  caretText,
  click,
  controlAt,
  find,
  focused,
  mountField,
  mountForm,
  part,
  parts,
} from '../test-helpers.js';
import { press, record, settle, type, until, words, wordsOf } from '../test-helpers.js';
import { COLUMNS, activeCell, cellAt, column, mountTable, rowsOf } from './test-helpers.js';

async function scrollTo(table, top) {
  part(table, 'grid').scrollTop = top;
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  await settle();
}

describe('form-field-table', () => {
  it('draws as many rows of 100,000 as of 1,000, and tells the true count', async () => {
    const [short, long] = [await mountTable(rowsOf(1000)), await mountTable(rowsOf(100_000))];
    expect(parts(long, 'row').length).to.equal(parts(short, 'row').length).and.be.below(50);
    expect(part(long, 'grid').ariaRowCount).to.equal('100001');
    await press('Control+End');
    expect([activeCell(long), words(cellAt(long, 99_999, 0))]).to.eql([[99_999, 2], 'r99999']);
  });

  it('moves as a spreadsheet does', async () => {
    const table = await mountTable(rowsOf(3));
    const moves = [
      ['ArrowDown', 1, 0],
      ['ArrowRight', 1, 1],
      ['End', 1, 2],
      ['Tab', 2, 0],
      ['Shift+Tab', 1, 2],
      ['Home', 1, 0],
      ['PageDown', 2, 0],
      ['Control+Home', 0, 0],
      ['ArrowUp', 0, 0],
    ];
    for (const [key, ...position] of moves) {
      await press(key);
      expect(activeCell(table), key).to.eql(position);
    }
  });

  it('types over a cell, edits after Enter, and Escape takes an edit back', async () => {
    const table = await mountTable(rowsOf(3));
    await type('new');
    await press('Enter', 'Enter');
    await type('!');
    await press('Enter');
    await type('oops');
    await press('Escape');
    expect([column(table, 'item'), activeCell(table)]).to.eql([
      ['new', 'r1!', 'r2'],
      [2, 0],
    ]);
  });

  it('fires one input and one change for an edit of a cell', async () => {
    const table = await mountTable(rowsOf(1));
    const [inputs, changes] = [record(table, 'input'), record(table, 'change')];
    await type('a');
    expect([inputs.length, changes.length]).to.eql([1, 1]);
  });

  it('ticks with Space and with a click', async () => {
    const table = await mountTable(rowsOf(2));
    await press('End');
    await type(' ');
    await click(find(cellAt(table, 1, 2), '.box'));
    expect(column(table, 'urgent')).to.eql([true, true]);
  });

  it('does not overflow with the last cell active', async () => {
    const grid = part(await mountTable(rowsOf(2)), 'grid');
    await press('Control+End');
    expect([grid.scrollWidth, grid.scrollHeight]).to.eql([grid.clientWidth, grid.clientHeight]);
  });

  it('has a toolbar that is one stop for Tab', async () => {
    await mountTable(rowsOf(2));
    const stops = [];
    for (const key of ['Shift+Tab', 'ArrowRight', 'End', 'Tab', 'Shift+Tab']) {
      await press(key);
      stops.push(words(focused()));
    }
    expect(stops).to.eql(['Add row', 'Import', 'Redo', 'r0', 'Redo']);
  });

  it('lets Tab out after Escape', async () => {
    await mountTable(rowsOf(3));
    await press('Escape', 'Tab');
    expect(words(focused())).to.equal('Submit');
  });

  it('lets a click out, in the middle of an edit', async () => {
    const table = await mountTable(rowsOf(3));
    const other = await mountField({ type: 'text' });
    table.focus();
    await settle();
    await type('a');
    await click(part(other, 'input'));
    await type('b');
    expect([table.value[0].item, other.value]).to.eql(['a', 'b']);
  });

  it('keeps focus and half-typed text through a scroll', async () => {
    const table = await mountTable(rowsOf(5000));
    await press('ArrowRight');
    await type('1.');
    await scrollTo(table, 100_000);
    await type('5');
    expect([table.value[0].count, caretText(focused().getRootNode().host)]).to.eql([1.5, '1.5|']);
  });

  it('inserts, duplicates, moves and deletes rows, and undoes each', async () => {
    const table = await mountTable(rowsOf(2));
    const steps = [
      ['Duplicate rows', ['r0', 'r0', 'r1']],
      ['Move down', ['r0', 'r1', 'r0']],
      ['Insert row above', ['r0', 'r1', null, 'r0']],
      ['Delete rows', ['r0', 'r1', 'r0']],
    ];
    for (const [label, items] of steps) {
      await click(button(table, label));
      expect(column(table, 'item'), label).to.eql(items);
    }
    table.focus();
    await settle();
    await press('Control+z', 'Control+z', 'Control+z', 'Control+z');
    expect(column(table, 'item')).to.eql(['r0', 'r1']);
    await press('Control+y');
    expect(column(table, 'item')).to.eql(steps[0][1]);
  });

  it('computes cells and a footer, and does not edit them', async () => {
    const children = [COLUMNS[1], { type: 'number', key: 'double', compute: 'count * 2' }];
    const root = await mountForm(
      [
        { type: 'table', key: 'x', children, footer: { double: 'total' } },
        { type: 'hidden', key: 'total', compute: "sum(get('/x/*/double'))" },
      ],
      {},
      { values: { x: [{ count: 1 }, { count: 2 }] } },
    );
    await root.focusField('/x/0/count');
    await settle();
    await type('5');
    await press('ArrowRight');
    await type('9');
    expect([column(controlAt(root, '/x'), 'double'), wordsOf(root, 'total')]).to.eql([
      [10, 4],
      ['Total', '14'],
    ]);
  });
});

describe('errors in a table', () => {
  const flawed = () =>
    rowsOf(3000).map((row, i) => (i % 100 === 99 ? { ...row, item: null } : row));

  it('counts those in rows that are not drawn, steps through them and filters by them', async () => {
    const table = await mountTable(flawed());
    expect(words(find(table, '.errors'))).to.equal('Errors: 30');
    await click(button(table, 'Next error'));
    await click(button(table, 'Next error'));
    expect(activeCell(table)).to.eql([199, 0]);
    await click(find(part(table, 'status'), 'input'));
    expect(part(table, 'grid').ariaRowCount).to.equal('31');
  });

  it('lists the first few in the summary, whose link leads to a cell that is ready for typing', async () => {
    const table = await mountTable(flawed());
    const root = document.querySelector('form-root');
    await root.submit();
    await settle();
    expect([
      parts(root, 'summary-link').length,
      words(part(root, 'summary')).endsWith('and 20 more'),
    ]).to.eql([10, true]);
    await click(parts(root, 'summary-link')[9]);
    await until(() => focused() === cellAt(table, 999, 0));
    await type('ok');
    expect(table.value[999].item).to.equal('ok');
  });
});

describe('a table that is removed from a live form', () => {
  it('goes without an error', async () => {
    const root = await mountForm([{ type: 'table', key: 't', default: [{}], children: COLUMNS }]);
    const table = await until(() => part(root, 'grid') && controlAt(root, '/t'));
    root.form.removeField('/t');
    await table.updateComplete;
    expect(table.isConnected).to.equal(false);
  });
});
