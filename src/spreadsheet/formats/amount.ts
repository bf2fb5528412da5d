// Takes an amount apart: its digits, and the sign, currency or unit that is written around them.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { normalize } from '../../formatters/digits.js';
import { spellings } from '../columns.js';
import { currenciesNamed } from './currencies.js';

export interface Amount {
  /** With their sign, separators and exponent. */
  digits: string;
  /** Whether it has a percent sign. */
  isPercent: boolean;
}

const LONGEST = 500;
/** What stands before the number, the number, and what follows. */
const PARTS = /^(.*?)((?:(?<!\p{L})[.,٫])?\d(?:[\d.,'’٬٫ ]*\d)?(?:e[-+]?\d+)?)(.*)$/isu;
/** The Accounting format shows zero as a dash. */
const DASH_FOR_ZERO = /^([^-—\d]*)[-—]{1,2}([^-—\d]*)$/;
/** The `12.–` and `12,-` of a round sum, or a decimal mark with nothing after it. */
const NO_CENTS = /^[.,][-—]{0,2}/;
/** Japanese accounts mark a loss with a triangle. */
const SIGNS = /[-+()▲△]/g;
/** The signs before and after a number, with `0` for the number. */
const NEGATIVE = /^([-▲△]0|0-|\(0\))$/;
const POSITIVE = /^\+?0$/;

const simplify = (unit: string): string => normalize(unit).toLowerCase().replace(/[\s.]/g, '');

/** Gives a function that tells whether a word beside a number changes nothing in this column. */
function harmlessIn({ prefix, suffix, format }: NodeSpec): (word: string) => boolean {
  const affixes = [...spellings(prefix), ...spellings(suffix)];
  const own = new Set(affixes.map(simplify));
  const declared = format?.currency
    ? [format.currency.toUpperCase()]
    : affixes.flatMap((affix) => currenciesNamed(affix.trim()) ?? []);
  // Beside a unit such as `kg`, a word is another unit, and `ft` is no forint.
  const isMeasure = format?.style === 'unit' || (affixes.length > 0 && !declared.length);
  return (word) => {
    if (!word || own.has(simplify(word))) return true;
    const codes = currenciesNamed(word) ?? currenciesNamed(word.replaceAll(' ', ''));
    if (!codes || (isMeasure && !/\p{Sc}/u.test(word))) return false;
    // Dollars do not go into a column of euros. A bare `$` is the sign of too many to list.
    const isListed = declared.some((code) => currenciesNamed(code.toLowerCase()));
    const isVague = !codes.length || (!isListed && word.length === 1);
    return !declared.length || isVague || codes.some((code) => declared.includes(code));
  };
}

/** Gives a function for normalised text, which gives nothing where that is no amount. */
export function amountSplitter(spec: NodeSpec): (text: string) => Amount | undefined {
  const isHarmless = harmlessIn(spec);
  const wordIn = (side: string): string => side.replace(SIGNS, '').trim();
  const signsIn = (side: string): string => side.match(SIGNS)?.join('') ?? '';
  return (given) => {
    if (given.length > LONGEST) return undefined;
    const match = PARTS.exec(given.replace(DASH_FOR_ZERO, '$1 0 $2'));
    if (!match) return undefined;
    const [, before, digits, rest] = match;
    const after = rest.replace(NO_CENTS, '');
    const signs = `${signsIn(before)}0${signsIn(after)}`;
    const words = [wordIn(before), wordIn(after)];
    const others = words.filter((word) => word !== '%' && word !== '٪');
    const isNegative = NEGATIVE.test(signs);
    if (!(isNegative || POSITIVE.test(signs)) || !others.every(isHarmless)) return undefined;
    return { digits: (isNegative ? '-' : '') + digits, isPercent: others.length < 2 };
  };
}
