import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { seeded } from '../engine/test-helpers.js';
import { readRows, writeCsv } from './index.js';

const tableOf = (...children) => ({ type: 'table', key: 'rows', children });
const kinds = [
  { value: 1, label: 'Café; bar' },
  { value: 2, label: '=Taxi' },
];
const costs = tableOf(
  { type: 'text', key: 'item', label: 'What for' },
  { type: 'number', key: 'cost', label: 'Cost' },
  { type: 'date', key: 'day', label: { en: 'Day', de: 'Tag' } },
  { type: 'checkbox', key: 'paid' },
  { type: 'picker', key: 'kind', options: kinds },
);
const rows = [{ item: '007 – “€”', cost: 1234.5, day: '2026-03-25', paid: true, kind: 1 }];
const clean = 'item,cost,day,paid,kind\n007 – “€”,1234.5,2026-03-25,true,1\n';
const column = (type, cells, locale) =>
  readRows(`x\n${cells.map((cell) => `"${cell}"`).join('\n')}`, tableOf({ type, key: 'x' }), {
    locale,
  });

const saved = {
  'UTF-8 with a mark': Buffer.from(`\ufeff${clean}`),
  'UTF-16 without a mark': Buffer.from(clean, 'utf16le'),
  'big-endian UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(clean.replace('– “€”', '\x96 \x93\x80\x94'), 'latin1'),
  'old Mac line ends': clean.replaceAll('\n', '\r'),
  'a sep= line': `sep=|\r\n${clean.replaceAll(',', '|')}`,
  'padding and empty rows': `\n\n${clean.replaceAll(',', ' , ')},,,,\n`,
  'labels and local spellings':
    'TAG;what  for;Cost *;Paid;Kind\n25. Mar 2026;007 – “€”;1.234,50 €;Ja;"cafe; BAR"',
  'a day as its midnight': clean.replace('2026-03-25', '3/25/2026 0:00'),
};
for (const [how, input] of Object.entries(saved)) {
  test(`reads a file with ${how}`, () => {
    const result = readRows(input, costs);
    assert.deepEqual([result.rows, result.problems], [rows, []]);
  });
}

test('the values of a column decide how it is read, and then the locale', () => {
  const read = (...args) => column(...args).rows.map(({ x }) => x);
  assert.deepEqual(read('number', ['1.234', '2,5'], 'en'), [1234, 2.5]);
  assert.deepEqual(
    [read('number', ['1.234'], 'en'), read('number', ['1.234'], 'de')],
    [[1.234], [1234]],
  );
  assert.deepEqual(read('date', ['1/2/2026', '13/2/2026'], 'en-US'), ['2026-02-01', '2026-02-13']);
  assert.deepEqual(read('date', ['1/2/2026'], 'en-US'), ['2026-01-02']);
});

test('where the values conflict, it says so and does not guess', () => {
  const { rows, problems } = column('date', ['13/2/2026', '2/13/2026', '1/2/2026'], 'en');
  assert.deepEqual(
    rows.map(({ x }) => x),
    ['2026-02-13', '2026-02-13', '1/2/2026'],
  );
  assert.match(problems[0].message, /two ways, as in “13\/2\/2026” and “2\/13\/2026”/);
  assert.deepEqual(problems[1], {
    message: 'Row 4, x: “1/2/2026” cannot be read',
    row: 4,
    column: 'x',
    index: 2,
  });
});

test('whatever is not used is reported', () => {
  const { rows, problems } = readRows(
    'a,note\n"open,1\n2,,3',
    tableOf({ type: 'text', key: 'a' }, { type: 'text', key: 'b' }),
  );
  assert.deepEqual(rows, [
    { a: '"open', b: null },
    { a: '2', b: null },
  ]);
  assert.deepEqual(
    problems.map(({ message }) => message),
    [
      'The column “note” is not used',
      'The file has no column for b',
      'Row 2: a quotation mark is not closed',
      'Row 3: “3” is outside the columns',
    ],
  );
});

test('a file that is not text, or is past a limit, is refused with the cause', () => {
  const refused = (input, message) =>
    assert.throws(() => readRows(input, costs), { name: 'SpreadsheetError', message });
  refused(Buffer.from('PK\x03\x04abc'), /workbook/);
  refused(Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1]), /workbook/);
  refused(Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1'), /not a text file/);
  refused(new Uint8Array(100_000_001), /100 MB/);
  refused(`item\n${'a\n'.repeat(250_001)}`, /250,000/);
});

test('what is written reads back unchanged, and no cell is a formula', () => {
  const row = fc.record(
    {
      item: fc.string({ unit: fc.constantFrom(...'a1=+-@\'" ,;\t\n\r'), minLength: 1 }),
      cost: fc.oneof(
        fc.constant(null),
        fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((n) => +n.toFixed(3) + 0),
      ),
      day: fc.constantFrom(null, '2026-01-02'),
      paid: fc.boolean(),
      kind: fc.constantFrom(null, 1, 2),
    },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(row), fc.constantFrom('en-US', 'de', 'fr'), (list, locale) => {
      const csv = writeCsv(list, costs, { locale });
      assert.deepEqual(readRows(Buffer.from(csv), costs, { locale }).rows, list);
      assert.doesNotMatch(
        csv.replace(/"((?:[^"]|"")*)"/g, (_, cell) => cell[0]),
        /^[=+\-@]/m,
      );
    }),
    seeded(300),
  );
});
