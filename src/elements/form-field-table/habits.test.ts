import { expect } from '@open-wc/testing';
import {
  button,
  caretText,
  click,
  controlAt,
  findAll,
  focused,
  mountForm,
  part,
} from '../test-helpers.js';
import { press, settle, transfer, type, until, words } from '../test-helpers.js';
import { COLUMNS, activeCell, cellAt, column, mountTable, paste, rowsOf } from './test-helpers.js';

const selected = (table) => findAll(table, '[part~=cell][aria-selected=true]').length;

function mouse(target, name, init = {}) {
  const { x, y, width, height } = target.getBoundingClientRect();
  const place = { clientX: x + width / 2, clientY: y + height / 2, buttons: 1, ...init };
  target.dispatchEvent(
    new MouseEvent(name, { bubbles: true, composed: true, cancelable: true, ...place }),
  );
  return settle();
}

async function drag(from, to, init) {
  await mouse(from, 'mousedown');
  await mouse(to, 'mousemove', init);
  await mouse(to, 'mouseup');
}

const rowHeader = (table, row) => cellAt(table, row, 0).previousElementSibling;
const headers = (table) => findAll(table, '[part~=column-header]');

describe('Enter in a table', () => {
  it('returns to the column where Tab began, and adds a row at the end', async () => {
    const table = await mountTable([{}]);
    await type('Bolt');
    await press('Tab');
    await type('3');
    await press('Tab', 'Enter');
    await type('Nut');
    expect([column(table, 'item'), activeCell(table)]).to.eql([
      ['Bolt', 'Nut'],
      [1, 0],
    ]);
  });

  it('edits the cell that one has only tabbed to', async () => {
    await mountTable(rowsOf(1));
    await press('Tab', 'Enter');
    expect(focused().localName).to.equal('input');
  });

  it('adds no row after an empty one, or past maxItems', async () => {
    const open = await mountTable(rowsOf(1));
    await press('End', 'Enter', 'Enter', 'Enter');
    const full = await mountTable(rowsOf(1), { maxItems: 1 });
    await press('End', 'Enter');
    expect([open.value.length, full.value.length]).to.eql([2, 1]);
  });
});

describe('selecting in a table', () => {
  it('takes whole rows on Shift+Space and columns on Ctrl+Space, around the active cell', async () => {
    const table = await mountTable(rowsOf(4));
    await press('ArrowDown', 'ArrowRight', 'Shift+ ', 'Shift+ArrowDown');
    expect([selected(table), activeCell(table)]).to.eql([6, [1, 1]]);
    await press('Escape', 'Control+ ', 'Delete');
    expect([column(table, 'count'), table.value[1].item]).to.eql([[null, null, null, null], 'r1']);
  });

  it('drags over cells, row numbers and headers', async () => {
    const table = await mountTable(rowsOf(4));
    const counts = [];
    for (const ends of [
      () => [cellAt(table, 0, 0), cellAt(table, 2, 1)],
      () => [rowHeader(table, 1), rowHeader(table, 3)],
      () => headers(table).slice(1),
    ]) {
      await drag(...ends());
      counts.push(selected(table));
    }
    expect(counts).to.eql([6, 9, 8]);
  });

  it('goes on while a drag is held below the grid', async () => {
    const table = await mountTable(rowsOf(200));
    await mouse(cellAt(table, 0, 0), 'mousedown');
    await mouse(document.body, 'mousemove', { clientX: 100, clientY: innerHeight + 200 });
    await until(() => cellAt(table, 199, 0)?.ariaSelected === 'true');
    await mouse(document.body, 'mouseup');
    expect(activeCell(table)).to.eql([0, 0]);
  });

  it('puts the caret where a double click lands', async () => {
    const table = await mountTable([{ item: 'abc' }]);
    const cell = cellAt(table, 0, 0);
    const at = { clientX: cell.querySelector('span').getBoundingClientRect().left + 1 };
    await mouse(cell, 'mousedown', { ...at, detail: 1 });
    await mouse(cell, 'mouseup', at);
    await mouse(cell, 'click', at);
    expect(caretText(focused().getRootNode().host)).to.equal('|abc');
  });
});

describe('typing over a control that has no text', () => {
  const options = ['Bus', 'Tram', 'New York'];
  const cases = [
    [{ type: 'picker', options }, 'new y', 'New York'],
    [{ type: 'radio', options }, 'Train', 'Train'],
    [{ type: 'picker', options, multiple: true }, 'New York; bus', ['New York', 'Bus']],
    [{ type: 'checkbox' }, 'yes', true],
    [{ type: 'range' }, '42', 42],
  ];
  for (const [spec, text, value] of cases) {
    it(`reads "${text}" into a ${spec.type} on Enter, and nothing on Escape`, async () => {
      const table = await mountTable([{}, {}], { children: [{ key: 'a', ...spec }] });
      const [before] = column(table, 'a');
      await type(text);
      await press('Enter');
      await type(text);
      await press('Escape');
      expect([column(table, 'a'), activeCell(table)]).to.eql([
        [value, before],
        [1, 0],
      ]);
      expect(focused().role).to.equal('gridcell');
    });
  }
});

describe('filling a table', () => {
  it('counts months on by the handle', async () => {
    const children = [{ type: 'date', key: 'day' }];
    const table = await mountTable([{ day: '2027-01-01' }, { day: '2027-02-01' }, {}], {
      children,
    });
    await press('Shift+ArrowDown');
    await drag(part(table, 'fill-handle'), cellAt(table, 2, 0));
    expect(table.value[2].day).to.equal('2027-03-01');
  });

  it('copies down on Ctrl+D, from the row above where one is selected', async () => {
    const table = await mountTable(rowsOf(4));
    await press(
      'Shift+ArrowDown',
      'Shift+ArrowRight',
      'Control+d',
      'Control+End',
      'Home',
      'Control+d',
    );
    expect([column(table, 'item'), column(table, 'count')]).to.eql([
      ['r0', 'r0', 'r2', 'r2'],
      [0, 0, 2, 3],
    ]);
  });

  it('puts what is typed into the selection on Ctrl+Enter, as one step', async () => {
    const table = await mountTable(rowsOf(2));
    await press('Shift+ArrowDown', 'Shift+ArrowRight');
    await type('42');
    await press('Control+Enter');
    expect([column(table, 'item'), column(table, 'count')]).to.eql([
      ['42', '42'],
      [42, 42],
    ]);
    await press('Control+z');
    expect(table.value).to.eql(rowsOf(2));
  });

  it('repeats text and counts numbers and days on by the handle', async () => {
    const children = [...COLUMNS.slice(0, 2), { type: 'date', key: 'day' }];
    const rows = [
      { item: 'a', count: 0.1, day: '2027-01-24' },
      { item: 'b', count: 0.2, day: '2027-01-31' },
      {},
    ];
    const table = await mountTable(rows, { children });
    await press('Shift+ArrowDown', 'Shift+End');
    await drag(part(table, 'fill-handle'), cellAt(table, 2, 2));
    expect(table.value[2]).to.eql({ item: 'a', count: 0.3, day: '2027-02-07' });
  });

  it('repeats a pasted block as often as it fits', async () => {
    const table = await mountTable(rowsOf(5));
    await press('Control+ ');
    await paste('a\nb\n');
    expect(column(table, 'item')).to.eql(['a', 'b', 'a', 'b', 'r4']);
  });

  it('pastes through a mask as one would type, and flags what does not fit', async () => {
    const children = [{ type: 'text', key: 'zip', formatter: { mask: '00-000' } }];
    const table = await mountTable([{}], { children });
    await paste('12345\nnone\n');
    expect([column(table, 'zip'), words(cellAt(table, 1, 0)), table.field.errorCount]).to.eql([
      ['12-345', null],
      'none',
      1,
    ]);
  });

  it('types, pastes and copies a percentage alike', async () => {
    const children = [{ type: 'number', key: 'vat', format: { style: 'percent' } }];
    const table = await mountTable([{}, {}], { children });
    await type('7');
    await press('Enter');
    await paste('15');
    const copied = await transfer(focused(), 'copy');
    expect([column(table, 'vat'), copied]).to.eql([[0.07, 0.15], '15%']);
  });
});

describe('a long change to a table', () => {
  const distinct = (table) => new Set(column(table, 'item')).size;

  it('shows progress, and is one step to undo', async () => {
    const table = await mountTable(rowsOf(20_000));
    await press('Control+ ');
    const key = { key: 'd', ctrlKey: true, bubbles: true, composed: true };
    focused().dispatchEvent(new KeyboardEvent('keydown', key));
    await table.updateComplete;
    expect(part(table, 'progress').value).to.be.below(1);
    await until(() => !part(table, 'progress'));
    expect(distinct(table)).to.equal(1);
    table.field.form.undo();
    expect([distinct(table), table.field.form.canUndo]).to.eql([20_000, false]);
  });

  it('is taken back by Escape', async () => {
    const table = await mountTable(rowsOf(20_000));
    await press('Control+ ');
    for (const key of ['Delete', 'Escape']) {
      focused().dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true }));
    }
    await until(() => distinct(table) === 20_000);
    expect(table.field.form.canUndo).to.equal(false);
  });
});

describe('undo in a table', () => {
  it('goes to the cells that it changes, however far away', async () => {
    const table = await mountTable(rowsOf(500));
    await press('ArrowDown', 'ArrowRight', 'Shift+ArrowDown', 'Delete', 'Control+End', 'Control+z');
    expect([activeCell(table), selected(table)]).to.eql([[1, 1], 2]);
  });

  it('goes to a field outside the table, where the step was made there', async () => {
    const children = [
      { type: 'text', key: 'note' },
      { type: 'table', key: 'x', children: COLUMNS },
    ];
    const root = await mountForm(children, {}, { values: { x: rowsOf(1) } });
    await root.focusField('/note');
    await type('hi');
    await root.focusField('/x/0/item');
    await press('Control+z');
    await until(() => focused().getRootNode().host === controlAt(root, '/note'));
    expect(root.form.get('note')).to.equal(null);
  });

  it('works on a Russian keyboard, on the toolbar, and with no row left', async () => {
    const table = await mountTable(rowsOf(1));
    await click(button(table, 'Delete rows'));
    const key = { key: 'я', code: 'KeyZ', ctrlKey: true, bubbles: true, composed: true };
    focused().dispatchEvent(new KeyboardEvent('keydown', key));
    await settle();
    expect(words(focused())).to.equal('r0');
    button(table, 'Add row').focus();
    await press('Control+y');
    expect(table.value).to.eql([]);
  });
});

describe('the columns of a table', () => {
  const widths = (table) => headers(table).map(({ offsetWidth }) => offsetWidth);

  it('are resized by keys and by a drag, and leave the others alone', async () => {
    const table = await mountTable(rowsOf(1));
    const [item, count] = widths(table);
    await press('Alt+Shift+ArrowRight');
    const edge = part(headers(table)[1], 'column-resizer');
    const { x, width } = edge.getBoundingClientRect();
    await drag(edge, edge, { clientX: x + width / 2 - 40 });
    expect(widths(table)[0]).to.be.closeTo(item + 32, 1);
    expect(widths(table)[1]).to.be.closeTo(count - 40, 2);
  });

  it('keep the first in sight, and no active cell under it', async () => {
    const children = [...'abcdefghijklmn'].map((key) => ({ type: 'text', key }));
    const table = await mountTable([{}], { children });
    const edgesOf = (at) => cellAt(table, 0, at).getBoundingClientRect();
    const { left } = edgesOf(0);
    await press('End', ...Array(10).fill('ArrowLeft'));
    expect(part(table, 'grid').scrollLeft).to.be.above(0);
    expect(edgesOf(0).left).to.be.closeTo(left, 1);
    expect(edgesOf(3).left).to.be.at.least(edgesOf(0).right - 1);
  });
});
