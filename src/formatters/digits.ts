// Brings typed text into one spelling, whatever script or keyboard it came from.

const PRINTABLE_ASCII = /^[ -~]*$/;
const OTHER_DIGIT = /[^\P{Nd}0-9]/gu;
const FULL_WIDTH = /[！-～]/g;
const ACCENT = /[\u0300-\u036f]/g;
const WORD = /[\p{L}\p{M}]+/gu;
const TOKEN = /[\p{L}\p{M}]+|\d+/gu;

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Writes the digits of any script as 0 to 9. Unicode keeps each script's ten in order. */
export const toAsciiDigits = (text: string): string =>
  text.replace(OTHER_DIGIT, (digit) => {
    const code = digit.codePointAt(0) as number;
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    return `${(code - zero) % 10}`;
  });

/** Text as it is to be read: plain digits, spaces and punctuation, and no marks of direction. */
export function normalize(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return text.trim();
  return toAsciiDigits(text)
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[−–]/g, '-')
    .trim();
}

/** For comparing words: no case and no accents. */
export const fold = (text: string): string =>
  text.normalize('NFKD').replace(ACCENT, '').toLowerCase();

/** The words of a text, folded. */
export const wordsIn = (text: string): string[] => fold(text).match(WORD) ?? [];

/** The words and the runs of digits of a text, folded. */
export const tokensIn = (text: string): string[] => fold(normalize(text)).match(TOKEN) ?? [];

export const pad = (digits: number | string, length = 2): string =>
  `${digits}`.padStart(length, '0');
