// What the format of a cell says about its number: that it is a date, a share, a padded code, or
// an amount in some unit.
import type { Unit } from '../records.js';

export interface NumberFormat {
  kind: 'number' | 'percent' | 'day' | 'time' | 'duration';
  /** For a format such as `00000-000`: writes a whole number with its zeros and separators. */
  pad?(digits: string): string;
  unit?: Unit;
}

export const PLAIN: NumberFormat = { kind: 'number' };

/** Excel's own limit. */
const LONGEST_CODE = 255;
/** Quoted text, an escaped character, padding, a bracket, `General`, or any one character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard|./gis;

/** The formats that a workbook need not spell out, as ranges of ids. Those past 22 are Asian. */
const BUILT_IN: [from: number, to: number, kind: NumberFormat['kind']][] = [
  [9, 10, 'percent'],
  [14, 17, 'day'],
  [18, 21, 'time'],
  [22, 22, 'day'],
  [27, 31, 'day'],
  [32, 35, 'time'],
  [36, 36, 'day'],
  [45, 45, 'time'],
  [46, 46, 'duration'],
  [47, 47, 'time'],
  [50, 58, 'day'],
  [67, 68, 'percent'],
  [71, 74, 'day'],
  [75, 80, 'time'],
  [81, 81, 'day'],
];

/** These are in the currency of whichever computer shows them. */
const MONEY_IDS = [5, 6, 7, 8, 42, 44];
const MONEY: NumberFormat = { kind: 'number', unit: { before: '¤', after: '' } };

/** `[$€-407]` shows its `€`. */
const CURRENCY_TAG = /^\[\$([^-\]]*)/;
const PLACE = /^([0#?]|general|standard)$/i;
/** A section that is for the numbers up to a limit, as in `[<=9999999]`. */
const UP_TO = /^\[<(=?)(\d+)\]$/;

export function builtInFormat(id: number): NumberFormat {
  if (MONEY_IDS.includes(id)) return MONEY;
  const kind = BUILT_IN.find(([from, to]) => id >= from && id <= to)?.[2];
  return kind ? { kind } : PLAIN;
}

function literalOf(token: string): string {
  if (token[0] === '"') return token.slice(1, -1);
  if (token[0] === '\\') return token[1];
  return token.length > 1 ? (CURRENCY_TAG.exec(token)?.[1] ?? '') : token;
}

const textOf = (tokens: string[]): string => tokens.map(literalOf).join('');

/** Fills the places from the right. The first takes all the digits that are left. */
function padder(tokens: string[]): (digits: string) => string {
  const places = tokens.filter((token) => PLACE.test(token));
  const literals = tokens.map((token) => (PLACE.test(token) ? undefined : literalOf(token)));
  const fewest = places.includes('0') ? places.length - places.indexOf('0') : 0;
  return (digits) => {
    const padded = digits.padStart(fewest, '0');
    // Where the digits of the next place end. A `#` that has no digit shows nothing.
    let end = padded.length - places.length + 1;
    let start = 0;
    let text = '';
    for (const literal of literals) {
      if (literal === undefined) {
        text += padded.slice(start, Math.max(0, end));
        start = Math.max(0, end);
        end++;
      } else {
        text += literal;
      }
    }
    return text.trim();
  };
}

/** For a code such as `00000`, `0# ## ##` or `###-####`. Its sections may be for short and long ones. */
function padderOf([tokens, ...others]: string[][]): NumberFormat['pad'] {
  const hasGroups = /#.*[-)].*#/.test(textOf(tokens));
  const symbols = symbolsOf(tokens);
  const isCode = /^[-0# ()+]*$/.test(symbols) && (hasGroups || /0.*[0#]/.test(symbols));
  if (!isCode) return undefined;
  const pad = padder(tokens);
  const [, orEqual, limit] = tokens.map((token) => UP_TO.exec(token)).find(Boolean) ?? [];
  if (!limit || !others.length) return pad;
  const padLonger = padderOf(others) ?? String;
  const most = Number(limit) - (orEqual ? 0 : 1);
  return (digits) => (Number(digits) <= most ? pad : padLonger)(digits);
}

function unitOf(tokens: string[]): Unit | undefined {
  const first = tokens.findIndex((token) => PLACE.test(token));
  if (first < 0) return undefined;
  const rest = tokens.slice(tokens.findLastIndex((token) => PLACE.test(token)) + 1);
  const before = textOf(tokens.slice(0, first)).replace(/^[\s(+-]+/, '');
  const after = textOf(rest)
    .replace(/^[.,]+/, '')
    .trimEnd();
  // `0.0,,"M"` shows millions, and its letter is not the unit of the number that is stored.
  const isScaled = rest[0] === ',';
  const unit = { before, after: isScaled ? (/\p{Sc}/u.exec(after)?.[0] ?? '') : after };
  return /[\p{L}\p{Sc}%٪°]/u.test(unit.before + unit.after) ? unit : undefined;
}

function sectionsOf(code: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of code.slice(0, LONGEST_CODE).match(TOKEN) ?? []) {
    if (token === ';') sections.push([]);
    else sections[sections.length - 1].push(token);
  }
  return sections;
}

const symbolsOf = (tokens: string[]): string =>
  tokens.filter((token) => token.length === 1).join('');

export function parseFormat(code: string): NumberFormat {
  const sections = sectionsOf(code);
  // The sections after the first are mostly for negative numbers, zero and text.
  const [tokens] = sections;
  const symbols = symbolsOf(tokens);
  if (tokens.some((token) => /^\[(h+|m+|s+)\]$/i.test(token))) return { kind: 'duration' };
  // A date has no places for digits, but for the fraction of a second.
  if (!/[0#?]/.test(symbols.replace(/s[.,]0+/i, 's'))) {
    if (/[yd]|mmm/i.test(symbols)) return { kind: 'day' };
    if (/[hs]/i.test(symbols)) return { kind: 'time' };
    if (/m/i.test(symbols)) return { kind: 'day' };
  }
  if (symbols.includes('%')) return { kind: 'percent' };
  const [pad, unit] = [padderOf(sections), unitOf(tokens)];
  return pad || unit ? { kind: 'number', pad, unit } : PLAIN;
}
