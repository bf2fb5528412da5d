// What the format of a cell says about its number: that it is a date, a share, or a padded code.

export interface NumberFormat {
  kind: 'number' | 'percent' | 'day' | 'time' | 'duration';
  /** For a format such as `00000-000`: writes a whole number with its zeros and separators. */
  pad?(digits: string): string;
}

export const PLAIN: NumberFormat = { kind: 'number' };

/** Excel's own limit. */
const LONGEST_CODE = 255;
/** Quoted text, an escaped character, padding, a bracket, or any one character. */
const TOKEN = /"[^"]*"|[\\_*].|\[[^\]]*\]|./gs;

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

export function builtInFormat(id: number): NumberFormat {
  const kind = BUILT_IN.find(([from, to]) => id >= from && id <= to)?.[2];
  return kind ? { kind } : PLAIN;
}

function literalOf(token: string): string {
  if (token[0] === '"') return token.slice(1, -1);
  if (token[0] === '\\') return token[1];
  return token.length > 1 ? '' : token;
}

/** Fills the zeros from the right. The first takes all the digits that are left. */
function padder(tokens: string[]): (digits: string) => string {
  const places = tokens.filter((token) => token === '0').length;
  return (digits) => {
    const padded = digits.padStart(places, '0');
    const extra = padded.length - places;
    const fills = [padded.slice(0, extra + 1), ...padded.slice(extra + 1)];
    return tokens.map((token) => (token === '0' ? fills.shift() : literalOf(token))).join('');
  };
}

export function parseFormat(code: string): NumberFormat {
  const all: string[] = code.slice(0, LONGEST_CODE).match(TOKEN) ?? [];
  // The sections after the first are for negative numbers, zero and text.
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
  const symbols = tokens
    .filter((token) => token.length === 1)
    .join('')
    .replace(/general|standard/gi, '');
  if (tokens.some((token) => /^\[(h+|m+|s+)\]$/i.test(token))) return { kind: 'duration' };
  // A date has no places for digits, but for the fraction of a second.
  if (!/[0#?]/.test(symbols.replace(/s[.,]0+/i, 's'))) {
    if (/[yd]|mmm/i.test(symbols)) return { kind: 'day' };
    if (/[hs]/i.test(symbols)) return { kind: 'time' };
    return /m/i.test(symbols) ? { kind: 'day' } : PLAIN;
  }
  if (symbols.includes('%')) return { kind: 'percent' };
  const isCode = /^[-0 ()+]*$/.test(symbols) && /0.*0/.test(symbols);
  return isCode ? { kind: 'number', pad: padder(tokens) } : PLAIN;
}
