import { expect } from '@open-wc/testing';
import {
  button,
  click,
  find,
  findAll,
  focused,
  part,
  press,
  record,
  settle,
  transfer,
  until,
  words,
} from '../test-helpers.js';
import { cellAt, column, dropFile, mountTable, paste, rowsOf } from './test-helpers.js';

async function preview(table, content) {
  await dropFile(table, content);
  return until(() => !find(table, 'progress') && part(table, 'import'));
}

describe('the clipboard in a table', () => {
  it('fills from the active cell and adds rows, as one change', async () => {
    const table = await mountTable(rowsOf(2), {}, { locale: 'de' });
    const inputs = record(table, 'input');
    await press('ArrowDown');
    await paste('"a\tb"\t1.234,5\tja\r\nc\t2\tFALSE\r\n');
    expect(table.value.slice(1)).to.eql([
      { item: 'a\tb', count: 1234.5, urgent: true },
      { item: 'c', count: 2, urgent: false },
    ]);
    expect(inputs.length).to.equal(1);
    await press('Control+z');
    expect(table.value).to.eql(rowsOf(2));
  });

  it('keeps and flags a pasted cell that it cannot read', async () => {
    const table = await mountTable(rowsOf(1));
    await paste('a\tmany');
    expect([words(cellAt(table, 0, 1)), cellAt(table, 0, 1).ariaInvalid]).to.eql(['many', 'true']);
  });

  it('copies, cuts and clears a range', async () => {
    const table = await mountTable(rowsOf(3));
    await press('Shift+ArrowDown', 'Shift+ArrowRight');
    expect((await transfer(focused(), 'cut')).trim().split(/\r?\n/)).to.eql(['r0\t0', 'r1\t1']);
    await press('Control+End', 'ArrowLeft', 'Delete');
    expect([column(table, 'item'), column(table, 'count')]).to.eql([
      [null, null, 'r2'],
      [null, null, null],
    ]);
  });

  it('fills a range with one value', async () => {
    const table = await mountTable(rowsOf(3));
    await press('Shift+ArrowDown');
    await paste('x');
    expect(column(table, 'item')).to.eql(['x', 'x', 'r2']);
  });
});

describe('files in a table', () => {
  const CSV = 'COUNT;Thing;Urgent\n2,5;Ink;yes\nlots;Pen;no\n';

  it('previews a file, lets a column be matched by hand, and appends', async () => {
    const table = await mountTable(rowsOf(1));
    const dialog = await preview(table, CSV);
    expect([table.value.length, words(dialog)]).to.satisfy(
      ([length, text]) => length === 1 && text.includes('lots'),
    );
    Object.assign(findAll(dialog, 'select')[1], { value: 'Item' }).dispatchEvent(
      new Event('change'),
    );
    await settle();
    await until(() => !find(table, 'progress'));
    await click(button(dialog, 'Import'));
    await until(() => !part(table, 'import'));
    expect([column(table, 'item'), column(table, 'count'), words(cellAt(table, 2, 1))]).to.eql([
      ['r0', 'Ink', 'Pen'],
      [0, 2.5, null],
      'lots',
    ]);
  });

  it('replaces the rows with a long file, which one undo takes back', async () => {
    const table = await mountTable(rowsOf(2));
    const dialog = await preview(table, `Item\n${'a\n'.repeat(5000)}`);
    await click(findAll(dialog, '[type=radio]')[1]);
    await click(button(dialog, 'Import'));
    await until(() => !part(table, 'import'));
    expect(table.value.length).to.equal(5000);
    table.field.form.undo();
    expect(table.value).to.eql(rowsOf(2));
  });

  it('is unchanged by an import that is cancelled half-way', async () => {
    const table = await mountTable(rowsOf(2));
    const dialog = await preview(table, `Item\n${'a\n'.repeat(60_000)}`);
    const stop = table.field.subscribe(
      () => (stop(), queueMicrotask(() => button(dialog, 'Cancel').click())),
    );
    button(dialog, 'Import').click();
    await until(() => !part(table, 'import') && table.field.rowIds.length === 2);
    expect(table.value).to.eql(rowsOf(2));
  });

  it('refuses a damaged workbook with the cause', async () => {
    const table = await mountTable(rowsOf(1));
    const dialog = await preview(table, new Uint8Array([0x50, 0x4b, 3, 4, 0, 0]));
    expect(words(part(dialog, 'exception'))).to.contain('damaged');
    await press('Escape');
    expect([part(table, 'import'), table.value]).to.eql([undefined, rowsOf(1)]);
  });

  it('exports text that starts like a formula as text', async () => {
    const table = await mountTable([{ item: '=1+1', count: -1 }]);
    const { createObjectURL } = URL;
    let blob;
    URL.createObjectURL = (given) => ((blob = given), '#');
    HTMLAnchorElement.prototype.click = () => {};
    button(table, 'Export').click();
    URL.createObjectURL = createObjectURL;
    delete HTMLAnchorElement.prototype.click;
    expect((await blob.text()).split('\r\n')[1]).to.match(/^"?'=1\+1"?,-1,/);
  });
});
