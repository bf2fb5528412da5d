import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { readXlsx, writeXlsx } from './index.js';
import {
  brief,
  checkbox,
  date,
  number,
  partsOf,
  picker,
  sheetXml,
  styled,
  tableOf,
  text,
  workbook,
  zip,
} from './test-helpers.js';

const read = async (bytes, columns, options?) =>
  brief(await readXlsx(bytes, tableOf(...columns), options));
const readColumn = async (column, cells, more?, locale?) => {
  const bytes = workbook({ S: [[column.key], ...cells.map((cell) => [cell])] }, more);
  const [rows, problems] = await read(bytes, [column], { locale });
  return [rows.flat(), problems];
};

test('reads dates from 1900 and from 1904, times, and days that have no format', async () => {
  const formats = [14, 'dd\\.mm\\.yyyy hh:mm', 'h:mm AM/PM'];
  assert.deepEqual(
    await readColumn(date('d'), [styled(1, 46085), styled(1, 15), 46085], { formats }),
    [['2026-03-04', '1900-01-15', '2026-03-04'], []],
  );
  const mac = { formats, settings: '<workbookPr date1904="1"/>' };
  const moments = [
    styled(2, 44623.479166666),
    44623.5,
    { xml: 't="d"><v>2026-03-04T08:00:00</v>' },
  ];
  assert.deepEqual((await readColumn(date('d', { mode: 'datetime' }), moments, mac))[0], [
    '2026-03-04T11:30',
    '2026-03-04T12:00',
    '2026-03-04T08:00',
  ]);
  assert.deepEqual(
    (await readColumn(date('t', { mode: 'time' }), [styled(3, 0.75), 0.25], mac))[0],
    ['18:00', '06:00'],
  );
});

test('a number is what is stored, in any language and whatever its format', async () => {
  const formats = ['#,##0.00\\ [$CHF]', '0.0 "days"', 9, 14];
  const cells = [
    1.125,
    styled(1, 5),
    styled(2, 2),
    styled(3, 0.07),
    274.65999999999997,
    styled(4, 46085),
  ];
  const [values, problems] = await readColumn(number('n'), cells, { formats }, 'de');
  // One problem is the date, and the other is francs among days.
  assert.deepEqual([values, problems.length], [[1.125, 5, 2, 0.07, 274.66, '2026-03-04'], 2]);
  assert.deepEqual(
    (await readColumn(number('n', { suffix: '%' }), [styled(3, 0.07), 7], { formats }))[0],
    [7, 7],
  );
});

test('text keeps the zeros of its format, its runs and its apostrophes', async () => {
  const formats = ['00000', '00000\\-000'];
  const strings = '<si><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si>';
  const cells = [
    styled(1, 501),
    styled(2, 1310100),
    { xml: 't="s"><v>0</v>' },
    "'=1",
    '<![CDATA[a<b]]>&#x26;_x000A_c',
    7,
  ];
  assert.deepEqual(await readColumn(text('a'), cells, { formats, strings }), [
    ['00501', '01310-100', '東京', "'=1", 'a<b&\nc', '7'],
    [],
  ]);
});

test('a formula gives its result, and an error or a missing result is named', async () => {
  const cells = ['><f>1+1</f><v>2</v>', 't="e"><f>1/0</f><v>#DIV/0!</v>', '><f>A2</f><v/>'];
  assert.deepEqual(
    await readColumn(
      text('a'),
      cells.map((xml) => ({ xml })),
    ),
    [
      ['2', '#DIV/0!', '=A2'],
      [
        'Row 3, a: the cell holds the error #DIV/0!',
        'Row 4, a: the formula has no result. Open the workbook and save it again',
      ],
    ],
  );
});

test('a merged cell holds for each of its rows, and one across the table is a heading', async () => {
  const rows = [['a', 'n'], ['Fruit'], ['x', 1], [null, 2]];
  const merges = '<mergeCells><mergeCell ref="A2:B2"/><mergeCell ref="A3:A4"/></mergeCells>';
  assert.deepEqual(await read(workbook({ S: sheetXml(rows, merges) }), [text('a'), number('n')]), [
    [
      ['x', 1],
      ['x', 2],
    ],
    ['Row 2 is not data, and is left out: “Fruit”'],
  ]);
});

test('takes the sheet whose header fits, or the one that is asked for', async () => {
  const bytes = workbook({
    _old: [['n'], [0]],
    Notes: [['Hello']],
    May: [['n'], [5]],
    June: [['n'], [6]],
    Empty: [],
  });
  const table = tableOf(number('n'));
  const found = await readXlsx(bytes, table);
  assert.deepEqual(
    [found.sheet, found.sheets.length, ...brief(found)],
    ['May', 5, [[5]], ['The sheet “Notes” is not used', 'The sheet “June” is not used']],
  );
  for (const sheet of ['june', 3])
    assert.deepEqual(brief(await readXlsx(bytes, table, { sheet })), [[[6]], []]);
  await assert.rejects(readXlsx(bytes, table, { sheet: 'July' }), /no sheet “July”/);
});

/** Sets the size that the directory claims for its last entry. */
function claiming(size, bytes) {
  const buffer = Buffer.from(bytes);
  buffer.writeUInt32LE(size, buffer.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  return buffer;
}

const compound = (name) =>
  Buffer.concat([Buffer.from('d0cf11e0'.padEnd(1024, '0'), 'hex'), Buffer.from(name, 'utf16le')]);
const sound = partsOf({ S: [['n'], [12345]] });
const wide = `<row><c r="BXX1"><v>1</v></c></row>`;

const REFUSED = {
  'an old .xls': [compound('Workbook'), /old format/],
  'an encrypted workbook': [compound('EncryptedPackage'), /encrypted/],
  'a text file': [Buffer.from('n\n1'), /not an .xlsx/],
  'another ZIP file': [zip({ 'a.txt': '' }), /not an .xlsx/],
  'an ODS workbook': [zip({ 'content.xml': '<a/>' }), /Save it as CSV/],
  'a file that is cut off': [zip(sound).subarray(0, 500), /damaged/],
  'a changed digit': [
    Buffer.from(Buffer.from(zip(sound, 0)).toString('latin1').replace('12345', '12346'), 'latin1'),
    /damaged/,
  ],
  'a sheet that breaks off': [workbook({ S: '<worksheet><sheetData><row>' }), /damaged/],
  'declared entities': [workbook({ S: '<!DOCTYPE a [<!ENTITY b "c">]><worksheet/>' }), /damaged/],
  'a size past the limit': [
    claiming(250_000_001, zip(sound)),
    /unzips to more than the limit of 250 MB/,
  ],
  'more than the size that it claims': [
    claiming(100, workbook({ S: sheetXml([], ' '.repeat(1e6)) })),
    /damaged/,
  ],
  'too many cells': [workbook({ S: sheetXml([], wide.repeat(5100)) }), /more cells/],
  'too many rows': [
    workbook({ S: sheetXml([], '<row><c><v>1</v></c></row>'.repeat(260_000)) }),
    /250,000/,
  ],
};
for (const [what, [bytes, message]] of Object.entries(REFUSED)) {
  test(`refuses ${what}`, () =>
    assert.rejects(read(bytes, [number('n')]), { name: 'SpreadsheetError', message }));
}

const kinds = [
  { value: 1, label: 'Bus, "night"' },
  { value: 2, label: '=Taxi' },
];
const trips = tableOf(
  text('note'),
  number('cost', { format: { style: 'currency', currency: 'EUR' } }),
  date('day'),
  date('at', { mode: 'datetime' }),
  date('time', { mode: 'time' }),
  checkbox('paid'),
  picker('kind', { options: kinds }),
  picker('tags', { options: ['a', 'b'], multiple: true }),
);
const written = async (rows, options?) => {
  const parts = unzipSync(await writeXlsx(rows, trips, options));
  return (name) => strFromU8(parts[`xl/${name}.xml`]);
};
const ROWS = [
  {
    note: '=1+1',
    cost: 1.125,
    day: '2026-03-04',
    at: '2026-03-04T09:30:15',
    time: '00:00',
    paid: true,
    kind: 1,
    tags: ['a', 'b'],
  },
  {
    note: ' 007 <&>\r\n_x0041_\x01\ud800',
    cost: 1 / 3,
    day: '1850-01-15',
    at: '2026-03-04T00:00',
    time: '23:59:59.5',
    paid: false,
    kind: 2,
    tags: [],
  },
];

test('what is written reads back the same in another language', async () => {
  const { rows, problems } = await readXlsx(await writeXlsx(ROWS, trips), trips, { locale: 'de' });
  assert.deepEqual([rows, problems], [ROWS, []]);
});

test('writes real numbers and dates in their formats, and no formula', async () => {
  const part = await written(ROWS);
  const sheet = part('worksheets/sheet1');
  assert.match(sheet, /<c r="B2" s="3"><v>1.125<\/v><\/c><c r="C2" s="4"><v>46085<\/v>/);
  assert.doesNotMatch(sheet, /<f>/);
  assert.match(part('styles'), /formatCode="&quot;€&quot;#,##0.00"/);
  await assert.rejects(written([{ note: 'a'.repeat(40_000) }]), {
    name: 'SpreadsheetError',
    message: /32,767/,
  });
});

test('with no rows it is a template: widths, formats, a frozen header and drop-downs', async () => {
  const part = await written([], { sheet: 'Trips: 2026/27' });
  const sheet = part('worksheets/sheet1');
  assert.match(sheet, /state="frozen".*<col min="3" max="3" width="14" style="4"/);
  assert.match(sheet, /sqref="G2:G1048576"><formula1>Lists!\$G\$1:\$G\$2</);
  assert.match(part('worksheets/sheet2'), /Bus, &quot;night&quot;.*>=Taxi</);
  assert.match(
    part('workbook'),
    /name="Trips {2}2026 27".*name="Lists" sheetId="2" state="hidden"/,
  );
});

test('a long workbook is read with rising progress, and can be stopped', async () => {
  const bytes = await writeXlsx(Array(5000).fill(ROWS[0]), trips);
  const seen = [];
  const { rows } = await readXlsx(bytes, trips, { onProgress: (share) => seen.push(share) });
  assert.deepEqual([rows.length, seen.at(-1), seen], [5000, 1, seen.toSorted((a, b) => a - b)]);
  const controller = new AbortController();
  const stopping = { signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(readXlsx(bytes, trips, stopping), { name: 'AbortError' });
});
