import type { NodeSpec } from '../engine/definition/spec.js';
import { localize } from '../i18n/catalogue.js';
import { OptionList, keyOf } from '../engine/rules/options.js';
import { own } from '../support/data.js';
import { readDate } from '../formatters/date.js';
import { mimicsIso, orderOf } from '../formatters/day.js';
import { fold, normalize } from '../formatters/digits.js';
import {
  formatNumber,
  PERCENT_SIGN,
  readNumber,
  shift,
  stripAffixes,
  symbolsOf,
} from '../formatters/number.js';
import { loosely, spellings } from './columns.js';
import { guardFormula, unguardFormula } from './records.js';

/** Gives the value of a cell's text, or `null` where it cannot be read. */
export type Reading = (text: string) => unknown;

/** How the values of one type of field are written in a cell. */
interface CellFormat {
  /** The ways to read it, the locale's own first. The values of a column decide between them. */
  readings(column: NodeSpec, locale: string): Reading[];
  /** Gives nothing for a value that is not of the type, which is then written as text. */
  writer(column: NodeSpec, locale: string): (value: never) => string | undefined;
}

const writeText = (value: unknown): string =>
  guardFormula(typeof value === 'object' ? JSON.stringify(value) : String(value));

const text: CellFormat = { readings: () => [unguardFormula], writer: () => writeText };

const json: CellFormat = {
  readings: () => [
    (cell) => {
      try {
        return /^[[{]/.test(cell) ? JSON.parse(cell) : unguardFormula(cell);
      } catch {
        return cell;
      }
    },
  ],
  writer: () => writeText,
};

const number: CellFormat = {
  readings: ({ format }, locale) =>
    (symbolsOf(locale).decimal === ',' ? ([',', '.'] as const) : (['.', ','] as const)).map(
      (decimal) => (cell) => {
        const value = readNumber(
          stripAffixes(normalize(unguardFormula(cell)), locale, format),
          decimal,
          true,
        );
        // As a unit, the sign is only a label: 5% is 5.
        const isFraction = format?.style !== 'unit' && PERCENT_SIGN.test(cell);
        return value !== null && isFraction ? shift(value, -2) : value;
      },
    ),
  writer: (_, locale) => (value) =>
    Number.isFinite(value) ? formatNumber(value, locale) : undefined,
};

/** The locale's own ways first, unless they would misread the ISO days that files mostly hold. */
function dayOrdersOf(locale: string): (string | undefined)[] {
  const usual = orderOf(locale);
  const others = ['dmy', 'mdy'].filter((order) => order !== usual);
  return mimicsIso(locale) ? others : [undefined, ...others];
}

const date: CellFormat = {
  readings: ({ mode = 'date' }, locale) =>
    dayOrdersOf(locale).map((order) => (cell) => {
      // Spreadsheets and databases write a day as its midnight.
      const trimmed =
        mode === 'date' ? cell.replace(/[ T](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/, '') : cell;
      return readDate(trimmed, mode, locale, order);
    }),
  writer: () => (value: string) =>
    /^\d[\d:T.-]*$/.test(value) ? `${value}`.replace('T', ' ') : undefined,
};

const YES = fold(
  'true yes y t 1 x on ✓ ✔ ja j wahr waar oui vrai sí sim s verdadero verdadeiro vero tak prawda да истина evet doğru はい 예 네 是 نعم כן हाँ हां',
).split(' ');
const NO = fold(
  'false no n f 0 off nein nee falsch onwaar non faux não falso nie fałsz нет ложь hayır yanlış いいえ 아니요 아니오 否 لا לא नहीं',
).split(' ');

const boolean: CellFormat = {
  readings({ trueText, falseText }) {
    const words = new Map<string, boolean>();
    for (const [list, value] of [
      [YES, true],
      [NO, false],
      [spellings(trueText), true],
      [spellings(falseText), false],
    ] as const) {
      for (const word of list) words.set(fold(word), value);
    }
    return [(cell) => words.get(fold(cell.trim())) ?? null];
  },
  writer: () => (value) => (value === true ? 'TRUE' : value === false ? 'FALSE' : undefined),
};

/**
 * Options from a source are not known here, so those cells keep their text for the form to check.
 */
const optionsOf = ({ options, optionKey }: NodeSpec) =>
  Array.isArray(options) ? new OptionList(options, optionKey).items : undefined;

const choice: CellFormat = {
  readings(column) {
    const options = optionsOf(column);
    const names = new Map<string, unknown>();
    for (const simplify of [
      (name: string) => name,
      (name: string) => `\0${fold(name).trim()}`,
      (name: string) => `\0\0${loosely(name)}`,
    ]) {
      const level = new Map<string, unknown>();
      // A name that two options share names neither.
      const add = (name: string, value: unknown): unknown =>
        level.set(name, level.has(name) && level.get(name) !== value ? null : value);
      for (const { label, value } of options ?? [])
        for (const name of spellings(label)) add(simplify(`${name}`), value);
      for (const { value } of options ?? [])
        if (typeof value !== 'object' && !level.has(simplify(`${value}`)))
          add(simplify(`${value}`), value);
      for (const [name, value] of level) names.set(name, value);
    }
    const find = (name: string): unknown =>
      options
        ? (names.get(name) ??
          names.get(`\0${fold(name).trim()}`) ??
          (/\d/.test(name) ? null : names.get(`\0\0${loosely(name)}`)) ??
          null)
        : name;
    const findAll = (cell: string): unknown[] | null =>
      [/\n/, /[\n;]/, /[\n;,]/]
        .slice(options ? 0 : 1)
        .map((separator) =>
          cell.split(separator).flatMap((name) => (name.trim() ? [find(name.trim())] : [])),
        )
        .find((values) => !values.includes(null)) ?? null;
    return [(cell) => (column.multiple ? findAll : find)(unguardFormula(cell))];
  },
  writer(column, locale) {
    const options = optionsOf(column) ?? [];
    const uses = new Map<string, number>();
    const labels = options.map(({ label }) => localize(label, locale));
    for (const label of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
    const byValue = new Map(
      options.map(({ value }, i) => [
        keyOf(value, column.optionKey),
        uses.get(labels[i]) === 1 && labels[i],
      ]),
    );
    const name = (value: unknown): string =>
      byValue.get(keyOf(value, column.optionKey)) ||
      (typeof value === 'object' ? JSON.stringify(value) : `${value}`);
    return (value) => {
      const names = [value].flat().map(name);
      return guardFormula(names.join(names.some((part) => part.includes(';')) ? '\n' : '; '));
    };
  },
};

const FORMATS: Record<string, CellFormat> = {
  text,
  textarea: text,
  'rich-text': text,
  number,
  range: number,
  date,
  checkbox: boolean,
  toggle: boolean,
  picker: choice,
  radio: choice,
};

export const readingsOf = (column: NodeSpec, locale: string): Reading[] =>
  (own(FORMATS, column.type) ?? json).readings(column, locale);

export function writerOf(column: NodeSpec, locale: string): (value: unknown) => string {
  const write = (own(FORMATS, column.type) ?? json).writer(column, locale);
  return (value) =>
    value == null || (Array.isArray(value) && !value.length)
      ? ''
      : (write(value as never) ?? writeText(value));
}
