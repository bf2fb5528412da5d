// Whatever a file holds, a reader gives rows or a `SpreadsheetError`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { seeded } from '../engine/test-helpers.js';
import { columnsOf } from './columns.js';
import { SpreadsheetError, readRows } from './index.js';
import { readWorkbook } from './read-xlsx.js';
import {
  date,
  number,
  partsOf,
  picker,
  sheetXml,
  styled,
  tableOf,
  text,
  zip,
} from './test-helpers.js';
import { finish } from './work.js';

const table = tableOf(
  text('a'),
  number('n'),
  date('d'),
  date('t', { mode: 'time' }),
  picker('p', { options: [1, 'x'] }),
);
const rows = [
  ['a', 'n', 'd', 't', 'p'],
  [{ xml: 'r="A2" t="s"><v>0</v>' }, 1.5, styled(1, 46085), styled(2, 0.5), 1],
  [null, { xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' }, '23-Jan-15', styled(3, 7), 'x'],
];
const parts = partsOf(
  { S: sheetXml(rows, '<mergeCell ref="A2:A3"/>'), T: [['n'], [1]] },
  { formats: [14, '[h]:mm', '000\\-00'], strings: '<si><t>é &amp; _x000D_</t></si>' },
);

const readBook = async (bytes) => finish(await readWorkbook(bytes, columnsOf(table), {}));

/** The result, or nothing for a refusal. */
async function outcomeOf(read) {
  try {
    return await read();
  } catch (error) {
    if (error instanceof SpreadsheetError && !/^sheet\.|\{/.test(error.message)) return undefined;
    throw error;
  }
}

test('a workbook with damaged bytes is refused, or read as it was', async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const sound = await readBook(zip(parts));
  const property = fc.asyncProperty(
    edits,
    fc.boolean(),
    fc.nat(),
    async (changes, isStored, cut) => {
      const bytes = zip(parts, isStored ? 0 : 6);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const result = await outcomeOf(() =>
        readBook(cut % 8 ? bytes : bytes.subarray(0, cut % bytes.length)),
      );
      if (result) assert.deepEqual(result.rows, sound.rows);
    },
  );
  await fc.assert(property, seeded(1500));
});

test('a workbook with any XML in it is read or refused', async () => {
  const PIECES = [
    '',
    '-1',
    '1e308',
    '1e-320',
    '99999999999',
    'NaN',
    'XFD1048576',
    'A0',
    '__proto__',
    '<',
    '>',
    '"',
    '&#x110000;',
    '<!--',
    '<c/>',
    '<row r="2">',
    '</row>',
    '<c t="s"><v>9</v></c>',
    '<mergeCell ref="A1:XFD1048576"/>',
    '../',
  ];
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(parts)),
    fc.nat(),
    fc.constantFrom(...PIECES),
  );
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    async (edits) => {
      const changed = { ...parts };
      for (const [path, at, piece] of edits) {
        const tokens = changed[path].split(/((?<=["'>])[^"'<>=]+(?=["'<])|(?=<))/);
        tokens[at % tokens.length] = piece;
        changed[path] = tokens.join('');
      }
      await outcomeOf(() => readBook(zip(changed, 0)));
    },
  );
  await fc.assert(property, seeded(2000));
});

test('any bytes are read as text or refused', async () => {
  const locales = fc.constantFrom('en', 'pl', 'ja', 'zh-TW', 'ar', 'und');
  const property = fc.asyncProperty(
    fc.uint8Array({ min: 9, maxLength: 60 }),
    locales,
    async (bytes, locale) => {
      await outcomeOf(() => readRows(bytes, table, { locale }));
    },
  );
  await fc.assert(property, seeded(300));
});

test('every line of a text file is the header, a row or a problem', () => {
  const CELLS = [
    '',
    'a',
    'n',
    'Total',
    '1',
    '2',
    '1.200',
    '1/2/26',
    '46085',
    '-',
    '---',
    '# x',
    'Page 1',
    '5 €',
    '0.5',
    '2026-03-04 09:30:00Z',
    'a b c d e',
  ];
  const line = fc
    .array(fc.constantFrom(...CELLS), { minLength: 1, maxLength: 5 })
    .filter((cells) => cells.some(Boolean));
  const property = fc.property(fc.array(line), (lines) => {
    const file = [rows[0], ...lines].map((cells) => cells.join(',')).join('\n');
    const read = readRows(file, table);
    const leftOut = read.problems.filter(({ message, row }) => row && message.includes('left out'));
    assert.equal(read.rows.length + leftOut.length, lines.length);
  });
  fc.assert(property, seeded(1000));
});
