// Cells of a type that has no `writtenAs`, such as any of a registry. What it
// `accepts` tells whether `4` is a number or text. Where it takes both, the text is written in
// quotes, so that every value comes back as it was.
import { isMissing } from '../../support/data.js';
import { holdsArray, type Column } from '../columns.js';
import { unguardFormula } from '../records.js';
import { boolean } from './boolean.js';
import { splitList } from './choice.js';
import { writeText, type CellFormat, type Reading, type Writer } from './format.js';
import { number } from './number.js';
import { parseJson, parseStructure } from './text.js';

function takes(column: Column, value: unknown): boolean {
  const isArray = Array.isArray(value);
  if (holdsArray(column) && !isArray) return false;
  // A type is never asked about a missing value.
  if (isMissing(value)) return isArray && holdsArray(column);
  try {
    return !!column.type.accepts(value, column.spec);
  } catch {
    // These are guesses, of kinds that its author may never have thought of.
    return false;
  }
}

/** Writes a number or a boolean as the built-in types do. */
function scalarWriter(column: Column, locale: string): Writer {
  const writeNumber = number.writer(column, locale);
  const writeBoolean = boolean.writer(column, locale);
  return (value) => writeNumber(value) ?? writeBoolean(value);
}

/**
 * For text that the type takes as it is. Only the very spelling that another value is written in
 * means that value, so `007` and `yes` stay text.
 */
function strictReading(column: Column, locale: string): Reading {
  const [readNumber] = number.readings(column, locale);
  const [readBoolean] = boolean.readings(column, locale);
  const writeScalar = scalarWriter(column, locale);
  return function read(text): unknown {
    const json = parseJson(text);
    // Quotes are part of the text, unless what is in them would be misread without them.
    if (typeof json === 'string') return takes(column, json) && read(json) !== json ? json : text;
    const scalars = [readNumber(text), readBoolean(text)];
    const spelt = scalars.filter((value) => writeScalar(value) === text);
    return [json, ...spelt].find((value) => takes(column, value)) ?? text;
  };
}

/** For text that the type does not take: any spelling of a value that it does. */
function lenientReading(column: Column, readNumber: Reading, readBoolean: Reading): Reading {
  function listsIn(text: string): unknown[][] {
    const parts = splitList(text);
    const lists = [parts, parts.map(readNumber), parts.map(readBoolean)];
    return lists.filter((list) => !list.includes(null));
  }

  return (text) => {
    const structure = parseStructure(text);
    if (structure) return structure;
    const guesses = holdsArray(column) ? listsIn(text) : [readNumber(text), readBoolean(text)];
    // A number that the type refuses is still given, so that it counts towards the choice of
    // decimal mark. Otherwise 1.234 would become 1234 in a column of whole numbers.
    return guesses.find((value) => takes(column, value)) ?? readNumber(text);
  };
}

export const inferred: CellFormat = {
  takes,
  habitOf: () => 'decimal',
  fromStored:
    (column) =>
    ({ amount }) =>
      takes(column, amount) ? amount : undefined,
  inWorkbook: (column) => ({
    format: 0,
    store: (value) => (Number.isFinite(value) && takes(column, value) ? Number(value) : undefined),
  }),
  readings(column, locale, ways) {
    const readStrictly = strictReading(column, locale);
    const [readBoolean] = boolean.readings(column, locale);
    return number.readings(column, locale, ways).map((readNumber) => {
      const readLeniently = lenientReading(column, readNumber, readBoolean);
      return (cell) => {
        const text = unguardFormula(cell);
        const strict = readStrictly(text);
        // A type may take some text, such as digits, and not the same in quotes.
        const wasQuoted = typeof strict === 'string' && strict !== text;
        return wasQuoted || takes(column, text) ? strict : readLeniently(text);
      };
    });
  },
  writer(column, locale) {
    const [read] = inferred.readings(column, locale);
    const writeScalar = scalarWriter(column, locale);
    return (value) => {
      if (typeof value !== 'string') return writeScalar(value);
      const cell = writeText(value);
      const isMisread = takes(column, value) && read(cell) !== value;
      return isMisread ? JSON.stringify(value) : cell;
    };
  },
};
