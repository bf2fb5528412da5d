// What a header says about how the cells under it are written.
import { fold } from '../formatters/digits.js';
import { PERCENT_SIGN } from '../formatters/number.js';

/** The letters for day, month and year in various languages, without their accents. */
const DATE_LETTERS = 'dmy tmj dmj jma dma gma gay dmr pkv nhe дмг дмр ημε 日月年 일월년'.split(' ');
const DATE_PATTERNS = [
  /(?<!\p{L})(\p{L})\1{0,3} ?[-./ ] ?(\p{L})\2{0,3} ?[-./ ] ?(\p{L})\3{0,3}(?!\p{L})/u,
  /(?<!\p{L})(\p{L})\1{1,3}(\p{L})\2{1,3}(\p{L})\3{1,3}(?!\p{L})/u,
];
const ORDERS = ['dmy', 'mdy', 'ymd'];
const PERCENT_WORD =
  /[([](in |en |em )?(per ?cent|pct|prozent|procent|pour ?cent|por ?ci?ento)[)\]]/i;

/** The order that a pattern such as `DD/MM/YYYY` or `TT.MM.JJJJ` states. */
export function dateOrderIn(header = ''): string | undefined {
  const folded = fold(header).normalize();
  const letters = DATE_PATTERNS.flatMap((pattern) => pattern.exec(folded)?.slice(1) ?? []);
  const orderWith = (alphabet: string): string =>
    letters.map((letter) => 'dmy'[alphabet.indexOf(letter)]).join('');
  return DATE_LETTERS.map(orderWith).find((order) => ORDERS.includes(order));
}

/** Whether it says that 25 is 25%, as `Rate (%)` does. A figure, as in `Top 10%`, does not. */
export const statesPercent = (header = ''): boolean =>
  PERCENT_SIGN.test(header.normalize('NFKC').replace(/\d ?[%٪]/g, '')) || PERCENT_WORD.test(header);
