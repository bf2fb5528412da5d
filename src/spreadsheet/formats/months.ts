// The names of months in other languages than the form's, as spreadsheets shorten them.
import { formatterOf } from '../../formatters/day-spellings.js';
import { fold } from '../../formatters/digits.js';

const LANGUAGES = 'en de de-AT fr es pt it nl sv da nb fi pl cs sk hu ro tr ru uk el id'.split(' ');
const ENGLISH = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
/** Excel writes these in Czech and Slovak. */
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
/** Excel's own, which are not the start of a name. */
const IRREGULAR: [string, number][] = [
  ['mrz', 2],
  ['mrt', 2],
  ['set', 8],
];
const SHORTEST = 3;

/** A word after the day, or at the start; or the `1月` of `23-1月-15`. */
const MONTH = /(?<=^|^\d{1,4}[-./ ]{0,2})[\p{L}\p{M}]+|(?<=^\d\d?-)(\d\d?)[月월] ?(?=-)/u;

let names: [name: string, month: number][] | undefined;

function namesIn(language: string): [string, number][] {
  // Many languages decline the name in a date.
  const formats = [{}, { day: 'numeric' } as const].map((day) =>
    formatterOf(language, { month: 'long', ...day }),
  );
  return ENGLISH.flatMap((_, month) =>
    formats.map((format): [string, number] => {
      const parts = format.formatToParts(Date.UTC(2026, month, 15));
      return [fold(parts.find(({ type }) => type === 'month')?.value ?? ''), month];
    }),
  );
}

/** From 0. A word that starts the names of two months is neither. */
function monthNamed(word: string): number | undefined {
  if (ROMAN.includes(word)) return ROMAN.indexOf(word);
  if (word.length < SHORTEST) return undefined;
  names ??= [...LANGUAGES.flatMap(namesIn), ...IRREGULAR];
  const months = new Set(names.flatMap(([name, month]) => (name.startsWith(word) ? month : [])));
  return months.size === 1 ? [...months][0] : undefined;
}

/** A day with the name of its month in English, which every locale reads. */
export const withEnglishMonth = (text: string): string =>
  text.replace(MONTH, (word, digits?: string) => {
    const month = digits ? Number(digits) - 1 : monthNamed(fold(word));
    return ENGLISH[month ?? -1] ?? word;
  });
