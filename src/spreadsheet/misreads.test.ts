import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readRows, readXlsx, writeCsv, writeXlsx } from './index.js';
import {
  brief,
  date,
  number,
  picker,
  read,
  styled,
  tableOf,
  text,
  workbook,
} from './test-helpers.js';

const share = number('v', { format: { style: 'percent' } });
const euros = number('v', { format: { style: 'currency', currency: 'EUR' } });

/** The values and the problems of one column of a text file. */
function fromText(column, header, cells, locale = 'en-US') {
  const file = [`id,${header}`, ...cells.map((cell) => `x,${cell}`)].join('\n');
  const [rows, problems] = read(file, [text('id'), column], locale);
  return [rows.map((row) => row[1]), problems];
}

/** The same for a workbook, whose cells are each a number and its format. */
async function fromBook(column, cells, header = 'v') {
  const sheet = [[header], ...cells.map(([amount], at) => [styled(at + 1, amount)])];
  const bytes = workbook({ S: sheet }, { formats: cells.map(([, format]) => format) });
  const [rows, problems] = brief(await readXlsx(bytes, tableOf(column), { locale: 'en-US' }));
  return [rows.flat(), problems];
}

test('a header states the order of its dates, in the letters of any language', () => {
  for (const pattern of ['DD/MM/YYYY', 'TT.MM.JJJJ', 'jj/mm/aaaa', 'GG.AA.YYYY', 'ДД.ММ.ГГГГ']) {
    assert.deepEqual(fromText(date('v'), `v (${pattern})`, ['03/04/2026']), [['2026-04-03'], []]);
  }
  assert.deepEqual(fromText(date('v'), 'v (MM/DD/YYYY)', ['03/04/2026'], 'en-GB'), [
    ['2026-03-04'],
    [],
  ]);
  assert.deepEqual(fromText(date('v'), 'v (JJ.MM.TT)', ['26.03.04']), [['2026-03-04'], []]);
  const [, problems] = fromText(date('v'), 'v (DD/MM/YYYY)', ['03/04/2026', '03/25/2026']);
  assert.match(problems.join(), /“03\/04\/2026” can be read in two ways/);
});

test('a percent sign in a header or a format makes 25 into 25%', async () => {
  assert.deepEqual(fromText(share, 'v (%)', ['0.5', '25', '7%']), [[0.005, 0.25, 0.07], []]);
  assert.match(fromText(share, 'v (%)', ['0.5'])[1].join(), /is taken as 0.5%/);
  assert.deepEqual(
    await fromBook(share, [
      [15, '0"%"'],
      [0.5, '0.0\\%'],
    ]),
    [[0.15, 0.005], []],
  );
  assert.deepEqual(
    await fromBook(
      share,
      [
        [25, 0],
        [0.5, '0%'],
      ],
      'v (%)',
    ),
    [[0.25, 0.5], []],
  );
});

test('a currency or a unit in a format must be that of the column', async () => {
  const formats = [
    '[$$-409]#,##0.00',
    '"£"0.00',
    '_("$"* #,##0.00_)',
    '0.00\\ [$€-407]',
    '"€"0.0,,"M"',
    '0.00E+00',
  ];
  const [values, problems] = await fromBook(
    euros,
    formats.map((format) => [5, format]),
  );
  assert.deepEqual([values, problems.length], [['$5', '£5', '$5', 5, 5, 5], 3]);
  assert.deepEqual(
    await fromBook(number('v', { suffix: 'kg' }), [
      [5, '0" lb"'],
      [6, 'General" kg"'],
    ]),
    [['5 lb', 6], ['Row 2, v: “5 lb” cannot be read']],
  );
});

test('two currencies in a plain column are reported', async () => {
  const mixed = ['v is written in two ways, as in “$10” and “€10”. Write it in one way'];
  assert.deepEqual(fromText(number('v'), 'v', ['$10', '€10', '¥10'])[1], mixed);
  assert.deepEqual(
    (
      await fromBook(number('v'), [
        [10, '$0'],
        [10, '"€"0'],
      ])
    )[1],
    mixed,
  );
  assert.deepEqual(fromText(number('v'), 'v', ['$10', '10 USD', '1E+3', '(5)'])[1], []);
});

test('exports with units and percent headers read back, also in another language', async () => {
  const table = tableOf(
    { ...share, label: 'Rate (%)' },
    number('a', { format: { style: 'unit', unit: 'kilogram', unitDisplay: 'long' } }),
    number('b', { format: { style: 'currency', currency: 'GBP' }, suffix: 'per 100 g' }),
    number('c', { suffix: '%' }),
  );
  const rows = [{ v: -0.005, a: 2, b: 3, c: 4 }];
  for (const locale of ['en', 'fr', 'ru', 'ar']) {
    const clean = brief({ rows, problems: [] });
    assert.deepEqual(brief(readRows(writeCsv(rows, table, { locale }), table, { locale })), clean);
    assert.deepEqual(brief(await readXlsx(await writeXlsx(rows, table, { locale }), table)), clean);
  }
});

test('money is no day', async () => {
  const [values, problems] = await fromBook(date('v'), [
    [45000, '$#,##0.00'],
    [45000, 44],
  ]);
  assert.deepEqual([values, problems.length], [['$45000', '¤45000'], 2]);
});

test('a code is the text that its format shows', async () => {
  const phone = '[&lt;=9999999]###\\-####;\\(###\\)\\ ###\\-####';
  const cells = [
    [612345678, '0#" "##" "##" "##" "##'],
    [12345678, '000-00-0000'],
    [5551234, phone],
    [2125551234, phone],
    [1234, '#,##0'],
  ];
  assert.deepEqual(await fromBook(text('v'), cells), [
    ['06 12 34 56 78', '012-34-5678', '555-1234', '(212) 555-1234', '1234'],
    [],
  ]);
});

test('a row with no word for a total is kept, and a rounded total is left out', () => {
  const costs = [text('Item'), number('Amount')];
  const [rows, problems] = read('Item,Amount\nA,1\nB,1\nC,2\n,4', costs);
  assert.deepEqual(
    [rows.at(-1), problems],
    [[null, 4], ['Row 5 may be a total, and is kept: “4”']],
  );
  const groups = read('Item,Amount\nA,10.4\nB,20.4\nTotal,31\nC,5\nD,6\nTotal,11', costs);
  assert.deepEqual([groups[0].map(([item]) => item), groups[1].length], [['A', 'B', 'C', 'D'], 2]);
});

test('a column holds the labels of its options or their values, and not both', () => {
  const column = picker('v', {
    options: [
      { value: 1, label: '2' },
      { value: 2, label: '4' },
    ],
  });
  assert.deepEqual(fromText(column, 'v', ['1', '2']), [[1, 2], []]);
  assert.deepEqual(fromText(column, 'v', ['2', '4']), [[1, 2], []]);
  assert.match(fromText(column, 'v', ['1', '2', '4'])[1][0], /written in two ways/);
});

test('HTML and lost digits are named', async () => {
  for (const page of ['<table><tr>', '\ufeff<!DOCTYPE html>\n<p>', '<?xml version="1.0"?><html>']) {
    assert.throws(() => readRows(Buffer.from(page), tableOf(text('v'))), /HTML/);
  }
  assert.match((await fromBook(text('v'), [[1234567890123456800, '0']]))[1][0], /lost digits/);
  assert.match(fromText(text('v'), 'v', ['1.23457E+15'])[1][0], /lost digits/);
});
