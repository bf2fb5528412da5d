import { strToU8, zipSync } from 'fflate';
import { readRows } from './index.js';

const columnOf = (type) => (key, more?) => ({ type, key, label: key, ...more });
export const [text, number, date, picker, checkbox] = [
  'text',
  'number',
  'date',
  'picker',
  'checkbox',
].map(columnOf);
export const tableOf = (...children) => ({ type: 'table', key: 'rows', children });

/** A result as rows of values, and the messages of its problems. */
export const brief = ({ rows, problems }) => [
  rows.map((row) => Object.values(row)),
  problems.map(({ message }) => message),
];

export const read = (input, columns, locale = 'en', more = {}) =>
  brief(readRows(input, tableOf(...columns), { locale, ...more }));

/** The values of some cells of one column, each read from a file of its own. */
export const cellsIn = (column, cells, locale = 'en') =>
  cells.map((cell) => read(`id\t${column.key}\nx\t${cell}`, [text('id'), column], locale)[0][0][1]);

/** A cell is text, a number, nothing, or the rest of its tag from the first attribute on. */
function cellXml(cell) {
  if (cell === null) return '<c/>';
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return cell.xml ? `<c ${cell.xml}</c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

export const sheetXml = (rows, after = '') =>
  `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cellXml).join('')}</row>`).join('')}</sheetData>${after}</worksheet>`;

/** A number in the style at `style` of the workbook's `formats`, from 1. */
export const styled = (style, amount) => ({ xml: `s="${style}"><v>${amount}</v>` });

/** The parts of a small workbook. A sheet whose name starts with `_` is hidden. */
export function partsOf(sheets, { formats = [], strings = '', settings = '' } = {}) {
  const names = Object.keys(sheets);
  const list = (items, write) => items.map(write).join('');
  const idOf = (format, at) => (typeof format === 'number' ? format : 200 + at);
  return {
    'xl/workbook.xml': `<workbook>${settings}<sheets>${list(names, (name, at) => `<sheet name="${name}" r:id="r${at}" state="${name[0] === '_' ? 'hidden' : 'visible'}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list(names, (_, at) => `<Relationship Id="r${at}" Type="a/worksheet" Target="s${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${list(formats, (code, at) => `<numFmt numFmtId="${200 + at}" formatCode='${code}'/>`)}</numFmts><cellXfs><xf/>${list(formats, (format, at) => `<xf numFmtId="${idOf(format, at)}"/>`)}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      names.map((name, at) => {
        const sheet = sheets[name];
        return [`xl/s${at}.xml`, typeof sheet === 'string' ? sheet : sheetXml(sheet)];
      }),
    ),
  };
}

export const zip = (parts: Record<string, string>, level: 0 | 6 = 6) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level,
    mtime: '2026-01-01T12:00',
  });

export const workbook = (sheets, more?) => zip(partsOf(sheets, more));
