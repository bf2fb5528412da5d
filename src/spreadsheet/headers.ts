// Which of a table's columns the headers of a file stand for.
import { labelOf, spellings, type Column } from './columns.js';
import { currenciesNamed } from './formats/currencies.js';
import { exactly, isOneSlipFrom, loosely, wordsOfName } from './names.js';

/** The column for each header. */
export type Matched = (Column | undefined)[];

/** No header is longer, and a cell that is would be slow to compare. */
const LONGEST_NAME = 200;
/** A shorter name with one letter changed is another word. */
const SHORTEST_MISSPELT = 5;

/** A note in brackets at the end, as in `Amount (EUR)`. */
const BRACKETED = /^(.+?)\s*[([（【]([^()[\]（）【】]*)[)\]）】][\s*:]*$/;
/** A last word that may be a unit, as in `Amount in EUR` and `Mass, kg`. */
const LAST_WORD = /^(.+?)(?:\s(?:in|en|em|w|v|i))?[\s,_/]+([^\s,_/]+)$/;
/** A note that changes what the numbers under it mean. */
const SCALE = /000|%|\b([kmt]|mn|bn|tsd|mio|mil|cents?|thousands?|millions?|[kmt](eur|usd))\b/i;

const namesOf = ({ key, spec }: Column): string[] => [...spellings(spec.label), key];

function unitsOf({ spec }: Column): string[] {
  const { prefix, suffix, format } = spec;
  const percent = format?.style === 'percent' && '%';
  const units = [...spellings(prefix), ...spellings(suffix), format?.currency, format?.unit];
  return [...units, percent].filter(Boolean);
}

function isSameUnit(a: string, b: string): boolean {
  const codes = currenciesNamed(a) ?? [];
  return loosely(a) === loosely(b) || !!currenciesNamed(b)?.some((code) => codes.includes(code));
}

/** A name without its note, and the note. */
function splitNote(name: string, column: Column): [string, string?] {
  const bracketed = BRACKETED.exec(name);
  if (bracketed) return [loosely(bracketed[1]), bracketed[2].trim()];
  const [, start, last] = LAST_WORD.exec(name) ?? [];
  const isUnit = last && (currenciesNamed(last) || unitsOf(column).includes(last));
  return isUnit ? [loosely(start), last] : [loosely(name)];
}

/** How a header compares with a column once their notes are off. */
function compareNotes(header: string, column: Column): 'same' | 'doubtful' | 'other' | undefined {
  const [bare, note] = splitNote(header, column);
  const alike = namesOf(column)
    .map((name) => splitNote(name, column))
    .filter(([name]) => name === bare);
  if (!alike.length) return undefined;
  if (!note) return 'same';
  const notes = alike.flatMap(([, own]) => own ?? []);
  const units = [...notes, ...unitsOf(column)];
  if (units.some((unit) => isSameUnit(unit, note))) return 'same';
  // Pounds are not kilograms.
  if (notes.length) return 'other';
  return units.length || SCALE.test(note) ? 'doubtful' : 'same';
}

function isNear(header: string, column: Column): boolean {
  const comparison = compareNotes(header, column);
  if (comparison) return comparison !== 'other';
  const words = wordsOfName(header);
  const digitsOf = (text: string): string => text.replace(/\D/g, '');
  return namesOf(column).some((name) => {
    // `Address 1` is not `Address 2`.
    if (digitsOf(name) !== digitsOf(header)) return false;
    const [a, b] = [loosely(header), loosely(name)];
    if (Math.max(a.length, b.length) >= SHORTEST_MISSPELT && isOneSlipFrom(a, b)) return true;
    const [fewer, more] = [words, wordsOfName(name)].sort((x, y) => x.length - y.length);
    const isPart = fewer.every((word) => more.includes(word));
    return isPart && fewer.join('').length > 2 && more.length <= fewer.length + 2;
  });
}

/** Adds the pairs in which neither the header nor the column has another that fits. */
function withSolePairs(
  headers: string[],
  columns: readonly Column[],
  matched: Matched,
  fits: (header: string, column: Column) => boolean,
): Matched {
  const free = columns.filter((column) => !matched.includes(column));
  const fitting = headers.map((header, at) => {
    const isOpen = !matched[at] && header && header.length <= LONGEST_NAME;
    return isOpen ? free.filter((column) => fits(header, column)) : [];
  });
  const claims = fitting.flat();
  return fitting.map(([column, rival], at) => {
    const isSole = !rival && claims.indexOf(column) === claims.lastIndexOf(column);
    return matched[at] ?? (isSole ? column : undefined);
  });
}

/** The matches that are sure. Exact names are settled first, and no column is used twice. */
export function matchHeaders(
  headers: string[],
  columns: readonly Column[],
  locale: string,
): Matched {
  const matched: Matched = headers.map(() => undefined);
  const free = new Set(columns);

  function matchBy(namesFor: (column: Column) => string[], simplify: typeof exactly): void {
    const simpleHeaders = headers.map(simplify);
    for (const column of free) {
      const names = namesFor(column).map(simplify);
      const index = simpleHeaders.findIndex(
        (header, at) => !matched[at] && header && names.includes(header),
      );
      if (index < 0) continue;
      matched[index] = column;
      free.delete(column);
    }
  }

  matchBy((column) => [labelOf(column, locale)], exactly);
  matchBy(({ key }) => [key], exactly);
  matchBy(namesOf, loosely);
  const isSame = (header: string, column: Column): boolean =>
    compareNotes(header, column) === 'same';
  return withSolePairs(headers, columns, matched, isSame);
}

/** Adds the matches that are only likely: a misspelling, a plural, a word more or less. */
export const guessHeaders = (
  headers: string[],
  columns: readonly Column[],
  sure: Matched,
): Matched => withSolePairs(headers, columns, sure, isNear);
