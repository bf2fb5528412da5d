import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readRows, readXlsx, writeXlsx } from '../../../spreadsheet/index.js';
import { openFile } from '../open.js';
import type { OpenedTable } from '../opened.js';

const open = (content: Uint8Array | string, locale = 'en-GB', name?: string) =>
  openFile(content, { name, locale }) as Promise<OpenedTable>;

const typesIn = async (text: string): Promise<unknown> =>
  (await open(text)).table.children?.map(({ type, mode }) => mode ?? type);

const MEMBERS = `Full name,Postcode,Fee,Joined on,Paid?,E-mail,Team
Ann,01234,12.50,2026-03-01,yes,ann@example.com,Red
Bo,20095,"1,200.00",2026-03-14,no,bo@example.com,Blue
Cy,10115,,2026-04-30,yes,,Red
Di,80331,7,2026-05-02,no,di@example.com,Blue`;

const COLUMNS = [
  { type: 'text', key: 'fullName', label: 'Full name' },
  { type: 'text', key: 'postcode', label: 'Postcode' },
  { type: 'number', key: 'fee', label: 'Fee' },
  { type: 'date', key: 'joinedOn', label: 'Joined on' },
  { type: 'checkbox', key: 'paid', label: 'Paid?' },
  { type: 'text', key: 'eMail', label: 'E-mail', input: 'email' },
  { type: 'picker', key: 'team', label: 'Team', options: ['Red', 'Blue'] },
];

describe('a spreadsheet', () => {
  it('gives a table that it can be imported into', async () => {
    const table = { type: 'table', key: 'clubMembers', label: 'Club members', children: COLUMNS };
    const opened = await open(MEMBERS, 'en-GB', 'Club_members.csv');
    assert.deepEqual(opened, { format: 'spreadsheet', table, problems: [] });
    assert.deepEqual(readRows(MEMBERS, table).problems, []);
  });

  it('gives the same columns as a workbook, under the name of its sheet', async () => {
    const source = { type: 'table', children: COLUMNS };
    const bytes = await writeXlsx(readRows(MEMBERS, source).rows, source, { sheet: 'Spring' });
    const { table, problems } = await open(bytes);
    assert.deepEqual(table, { type: 'table', key: 'spring', label: 'Spring', children: COLUMNS });
    assert.deepEqual([problems, (await readXlsx(bytes, table)).problems], [[], []]);
  });

  it('is read past a title and a total, in its own code page and with decimal commas', async () => {
    const text = 'Bericht\n\nGröße;Preis;Tag\nS;1,50;13.03.2026\nM;2,25;14.03.2026\nSumme;3,75;\n';
    assert.deepEqual((await open(Buffer.from(text, 'latin1'), 'de')).table.children, [
      { type: 'text', key: 'größe', label: 'Größe' },
      { type: 'number', key: 'preis', label: 'Preis' },
      { type: 'date', key: 'tag', label: 'Tag' },
    ]);
  });

  it('gives text columns for a header alone', async () => {
    assert.deepEqual(await typesIn('Age\tWhere do you live, and since when?'), ['text', 'text']);
    assert.deepEqual(await typesIn('Name, Age, Town'), ['text', 'text', 'text']);
  });

  it('keeps as text what only looks like a number, a date or a yes', async () => {
    const text = 'Phone,Card,Day,Sex\n+4930123,4111111111111111,2026-13-45,F\n+4940,4,2026-01-01,F';
    assert.deepEqual(await typesIn(text), ['text', 'text', 'text', 'text']);
  });

  it('passes over a line of units, but not over a word among numbers', async () => {
    assert.deepEqual(await typesIn('Item,Mass,Price\n,kg,€\nNuts,2,5'), [
      'text',
      'number',
      'number',
    ]);
    assert.deepEqual(await typesIn('Item,Price\nBolts for wood,ask\nNuts,5'), ['text', 'text']);
  });

  it('tells times from days', async () => {
    assert.deepEqual(await typesIn('At,Sent\n09:30,2026-03-01 09:30'), ['time', 'datetime']);
  });

  it('gives blank and repeated headers keys of their own, and says so', async () => {
    const { table, problems } = await open('Name,,Name,2026,\na,b,c,d,');
    assert.deepEqual(
      table.children?.map(({ key, label }) => `${key}: ${label}`),
      ['name: Name', 'column2: Column 2', 'name2: Name', 'column2026: 2026'],
    );
    assert.deepEqual(problems, [
      { where: 'column 2', message: 'it has no header, so an import cannot match it by name' },
      { where: 'column 3', message: 'an earlier column is also "Name"' },
    ]);
  });

  it('numbers its columns where the first row is data', async () => {
    const { table } = await open('Ann,31\nBo,45');
    assert.deepEqual(table.children, [
      { type: 'text', key: 'column1', label: 'Column 1' },
      { type: 'number', key: 'column2', label: 'Column 2' },
    ]);
  });
});
