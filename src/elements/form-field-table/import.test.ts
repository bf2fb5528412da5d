import { expect } from '@open-wc/testing';
import { readXlsx, writeXlsx } from '../../spreadsheet/index.js';
import {
  button,
  click,
  find,
  findAll,
  focused,
  part,
  parts,
  press,
  type,
  settle,
  transfer,
  until,
  words,
  wordsOf,
} from '../test-helpers.js';
import { COLUMNS, cellAt, column, dropFile, mountTable, paste, rowsOf } from './test-helpers.js';

async function ready(table) {
  await settle();
  return until(() => !find(table, 'progress') && part(table, 'import'));
}

async function preview(table, content) {
  await dropFile(table, content);
  return ready(table);
}

async function choose(table, setting, value) {
  const label = parts(table, 'import-setting').find((one) => words(one).startsWith(setting));
  Object.assign(find(label, 'select'), { value }).dispatchEvent(new Event('change'));
  await ready(table);
}

async function accept(table) {
  await click(button(part(table, 'import'), 'Import'));
  await until(() => !part(table, 'import'));
}

async function downloadWorkbook(table) {
  const { createObjectURL } = URL;
  let blob;
  URL.createObjectURL = (given) => ((blob = given), '#');
  HTMLAnchorElement.prototype.click = () => {};
  button(table, 'Excel workbook').click();
  await until(() => blob || part(table, 'exception'));
  URL.createObjectURL = createObjectURL;
  delete HTMLAnchorElement.prototype.click;
  return blob?.arrayBuffer();
}

describe('the import dialog', () => {
  it('has a switch for the header row, which the keyboard works', async () => {
    const table = await mountTable(rowsOf(1));
    await preview(table, 'Was;Anzahl\nInk;2\n');
    expect(wordsOf(part(table, 'import'), 'import-sample')).to.eql(['Was · Ink', 'Anzahl · 2']);
    find(part(table, 'import'), '[type=checkbox]').focus();
    await type(' ');
    await ready(table);
    expect(focused().checked).to.equal(true);
    await accept(table);
    expect(column(table, 'item')).to.eql(['r0', 'Ink']);
  });

  it('shows labels, a near match, and a sample of a column that is not matched', async () => {
    const kind = { type: 'picker', key: 'kind', options: [{ value: 'k7', label: 'Meals' }] };
    const table = await mountTable([], { children: [...COLUMNS, kind] });
    const dialog = await preview(table, 'Count (pcs),Kind,Urgent,Pet\n2,k7,1,\n3,,,zebra\n');
    expect(wordsOf(dialog, 'import-sample')).to.eql(['2 · 3', 'Meals', 'Yes', 'zebra']);
    expect(findAll(part(dialog, 'import-column'), 'select')[0].value).to.equal('Count');
  });

  it('reads the file again in another encoding, and with another decimal mark', async () => {
    const table = await mountTable(rowsOf(1));
    const bytes = Uint8Array.from('Item\tCount\nCr\xe8me\t1.200', (one) => one.charCodeAt(0));
    await preview(table, bytes);
    await choose(table, 'Encoding', 'windows-1250');
    await choose(table, 'Numbers', ',');
    await accept(table);
    expect(table.value[1]).to.include({ item: 'Crčme', count: 1200 });
  });

  it('keeps a two-digit year inside a limit that is an expression', async () => {
    const born = { type: 'date', key: 'born', max: { expression: 'today()' } };
    const table = await mountTable([{}], { children: [born] });
    await paste('5/25/41');
    expect(column(table, 'born')).to.eql(['1941-05-25']);
  });
});

describe('workbooks in a table', () => {
  const spec = { type: 'table', key: 'x', children: COLUMNS };

  it('imports the sheet that is chosen', async () => {
    const table = await mountTable([]);
    const kind = { type: 'picker', key: 'kind', options: ['Bus', 'Tram'] };
    await preview(table, await writeXlsx(rowsOf(2), { ...spec, children: [...COLUMNS, kind] }));
    expect(words(part(table, 'import'))).to.contain('r0 · r1');
    await choose(table, 'Sheet', 'Lists');
    await choose(table, 'Sheet', 'x');
    await accept(table);
    expect(table.value).to.eql(rowsOf(2));
  });

  it('exports a workbook, or says why it cannot', async () => {
    const table = await mountTable(rowsOf(2));
    expect((await readXlsx(await downloadWorkbook(table), spec)).rows).to.eql(rowsOf(2));
    table.field.form.set('/x/0/item', 'a'.repeat(40_000));
    await downloadWorkbook(table);
    expect(words(part(table, 'exception'))).to.contain('Export as CSV');
  });
});

describe("a label in its own row's options", () => {
  const TOWNS = {
    IL: [{ value: 1, label: 'Springfield' }],
    MA: [
      { value: 2, label: 'Springfield' },
      { value: 3, label: 'Salem' },
    ],
  };
  const townsFor = ({ get }) => TOWNS[get('state')] ?? [];
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 20, value));
  const OPTIONS = {
    conditions: Object.entries(TOWNS).flatMap(([state, towns]) =>
      towns.map((town) => ({ ...town, visible: `state == '${state}'` })),
    ),
    'a source': townsFor,
    'a slow source': (scope) => later(townsFor(scope)),
    'a search': (scope) =>
      later(
        townsFor(scope).filter(
          ({ label, value }) => label === scope.query || value === scope.value,
        ),
      ),
  };
  const mountTowns = (options, rows) =>
    mountTable(rows, {
      children: [
        { type: 'text', key: 'state' },
        { type: 'picker', key: 'town', options },
      ],
    });
  const LINES = 'MA\tSpringfield\nIL\tSpringfield\nIL\tSalem';

  for (const [what, options] of Object.entries(OPTIONS)) {
    it(`is pasted with ${what}, as one step`, async () => {
      const table = await mountTowns(options, [{ state: 'IL', town: null }]);
      await paste(LINES);
      await until(() => `${column(table, 'town')}` === '2,1,Salem');
      await until(() => cellAt(table, 2, 1).ariaInvalid === 'true');
      await press('Control+z');
      expect(table.value).to.eql([{ state: 'IL', town: null }]);
    });

    it(`is imported into an empty table and copied with ${what}`, async () => {
      const table = await mountTowns(options, []);
      await preview(table, `state\ttown\n${LINES}`);
      expect(part(table, 'import-problems')).to.equal(undefined);
      await accept(table);
      await until(() => `${column(table, 'town')}` === '2,1,Salem');
      await table.field.form.settled();
      table.focus();
      await settle();
      await press('Control+a');
      expect((await transfer(focused(), 'copy')).trim().replaceAll('\r', '')).to.equal(LINES);
    });
  }

  it('is read among other answers, after the column that they come from', async () => {
    const colours = [
      { value: 'r', label: 'Red' },
      { value: 'g', label: 'Green' },
    ];
    const children = [
      { type: 'picker', key: 'best', options: { from: 'liked' } },
      { type: 'picker', key: 'liked', multiple: true, options: () => colours },
    ];
    const table = await mountTable([{}], { children });
    await paste('Green\tRed; Green');
    await until(() => table.value[0].best === 'g');
    expect(table.value[0].liked).to.eql(['r', 'g']);
  });
});
