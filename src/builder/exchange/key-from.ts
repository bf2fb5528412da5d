// Makes the key of a field from the words of its label.

const MOST_WORDS = 5;
/** Scripts without spaces would otherwise give a whole sentence. */
const MOST_CHARACTERS = 40;
/** An expression reads these as values. */
const LITERALS = ['true', 'false', 'null'];

function wordsIn(text: string): string[] {
  const spaced = text
    .normalize('NFKC')
    .replace(/['’\p{Join_Control}]/gu, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
}

/** The small form of Turkish `İ` is otherwise an `i` with a second dot. */
const lower = (word: string): string => word.replaceAll('İ', 'i').toLowerCase();

const capitalize = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

/**
 * A name in camelCase that an expression can use as it is: "What is your name?" gives
 * `whatIsYourName`.
 *
 * @param fallback - A plain name. It is the key where there are no words, and goes before words
 *   that are no name by themselves, as in `field2026`.
 */
export function keyFrom(words: string, fallback: string): string {
  const [first = '', ...rest] = wordsIn(words).slice(0, MOST_WORDS).map(lower);
  const joined = first + rest.map(capitalize).join('');
  const key = [...joined].slice(0, MOST_CHARACTERS).join('');
  const isName = /^\p{L}/u.test(key) && !LITERALS.includes(key);
  return isName ? key : fallback + capitalize(key);
}
