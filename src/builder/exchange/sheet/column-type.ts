// Guesses the type of a column from how its cells look. Only a reading of them can confirm it.
import type { NodeSpec } from '../../../engine/definition/spec.js';
import { email } from '../../../engine/rules/text.js';
import { normalize } from '../../../formatters/digits.js';
import { columnsOf } from '../../../spreadsheet/columns.js';
import { boolean } from '../../../spreadsheet/formats/boolean.js';
import { loosely } from '../../../spreadsheet/names.js';

type Guess = (cells: string[], locale: string) => NodeSpec | undefined;

const MOST_OPTIONS = 12;
const LONGEST_OPTION = 40;
/** An option has to come this often, on average. */
const LEAST_REPEATS = 2;

const DAY = String.raw`(\d{1,4}([-/.] ?)\d\d?\2\d{1,4}\.?|\d\d?\.?[- ]\p{L}{3,}\.?[- ]\d{2,4}|\p{L}{3,}\.? \d\d?,? \d{4}|\d{4}年\d\d?月\d\d?日)`;
const TIME = String.raw`\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[ap]m)?`;
const ONLY_DAY = new RegExp(`^${DAY}([T ]00:00(:00)?)?$`, 'iu');
const DAY_AND_TIME = new RegExp(`^${DAY}((T|,? )${TIME}(Z|[+-][\\d:]+)?)?$`, 'iu');
const ONLY_TIME = new RegExp(`^${TIME}$`, 'i');

const AMOUNT = /^[-(]?(\p{Sc} ?)?-?[.,]?\d[\d.,' ]*(e[+-]?\d+)?(\p{Sc}|%)?[-)]?$/iu;
/** A number would lose a leading zero, or digits after the fifteenth. Thousands come in threes. */
const CODE = /^0\d|^\d{16}| (\d\d?|\d{4,})\b/;
/** What a database or a report writes in an empty cell. */
const NOTHING = /^(NULL|\\N|-|–)?$/;

const dates: Guess = (cells) => {
  if (cells.every((cell) => ONLY_DAY.test(cell))) return { type: 'date' };
  if (cells.every((cell) => DAY_AND_TIME.test(cell))) return { type: 'date', mode: 'datetime' };
  return cells.every((cell) => ONLY_TIME.test(cell)) ? { type: 'date', mode: 'time' } : undefined;
};

const numbers: Guess = (cells) => {
  const texts = cells.map((cell) => normalize(cell).replace(/\s/g, ' '));
  if (!texts.every((text) => AMOUNT.test(text) && !CODE.test(text))) return undefined;
  if (!texts.every((text) => text.endsWith('%'))) return { type: 'number' };
  return { type: 'number', format: { style: 'percent', maximumFractionDigits: 2 } };
};

const checkboxes: Guess = (cells, locale) => {
  const spec = { type: 'checkbox' };
  const [read] = boolean.readings(columnsOf({ type: 'table', children: [spec] })[0], locale);
  if (cells.some((cell) => read(cell) === null)) return undefined;
  // `F`, `S` and `N` are words for yes or no, but also a sex, a size and a direction.
  const letters = new Set(cells.filter((cell) => /^[a-z]$/i.test(cell)).map(loosely));
  return /^(|x|y|ny|jn|ft)$/.test([...letters].sort().join('')) ? spec : undefined;
};

const emails: Guess = (cells) => (cells.some(email) ? undefined : { type: 'text', input: 'email' });

const choices: Guess = (cells) => {
  const options = [...new Set(cells)];
  const isFew = options.length <= Math.min(MOST_OPTIONS, cells.length / LEAST_REPEATS);
  const isWord = (cell: string): boolean => cell.length <= LONGEST_OPTION && /\p{L}/u.test(cell);
  if (!isFew || options.length < 2 || !options.every(isWord)) return undefined;
  const areDistinct = new Set(options.map(loosely)).size === options.length;
  return areDistinct ? { type: 'picker', options } : undefined;
};

/** A second line of the header may name the unit, which an import leaves out. */
const numbersUnderUnit: Guess = ([unit, ...cells], locale) =>
  cells.length && !/\d/.test(unit) ? numbers(cells, locale) : undefined;

const GUESSES = [dates, numbers, checkboxes, emails, choices, numbersUnderUnit];

/** The type for cells that nothing else fits. */
export const textFor = (cells: string[]): NodeSpec => ({
  type: cells.some((cell) => cell.includes('\n')) ? 'textarea' : 'text',
});

export function guessType(cells: string[], locale: string): NodeSpec {
  const filled = cells.map((cell) => cell.trim()).filter((cell) => !NOTHING.test(cell));
  for (const guess of filled.length ? GUESSES : []) {
    const spec = guess(filled, locale);
    if (spec) return spec;
  }
  return textFor(cells);
}

/** Whether a cell is plainly an answer, and no name. A year may be either. */
export const isValue = (cell: string): boolean =>
  !/^(19|20)\d\d$/.test(cell) && [dates, numbers, emails].some((guess) => guess([cell], 'en'));
