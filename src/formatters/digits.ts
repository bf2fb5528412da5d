const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Writes the digits of any script as 0 to 9. Unicode keeps each script's ten in order. */
export const toAsciiDigits = (text: string): string =>
  text.replace(/[^\P{Nd}0-9]/gu, (digit) => {
    const code = digit.codePointAt(0)!;
    let zero = code;
    while (isDigit(zero - 1)) zero--;
    return `${(code - zero) % 10}`;
  });

/** Text as it is to be read: plain digits, plain spaces and punctuation, and no marks of direction. */
export function normalize(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return toAsciiDigits(text)
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[−–]/g, '-')
    .trim();
}

/** For comparing words: no case and no accents. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** Remembers what `make` gives for each locale, since `Intl` objects are slow to make. */
export function perLocale<T>(make: (locale: string) => T): (locale: string) => T {
  const known = new Map<string, T>();
  return (locale) => {
    if (!known.has(locale)) known.set(locale, make(locale));
    return known.get(locale)!;
  };
}
