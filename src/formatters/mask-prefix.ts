// Finds a mask's fixed start, such as `+55 (`, in typed or pasted text, which may come with or
// without it.

export type Stretch = [start: number, end: number];

/** Letters and digits carry the answer. Anything else only separates them. */
export const isSignificant = (character: string): boolean => /[\p{L}\d]/u.test(character);
export const significant = (text: string): string => [...text].filter(isSignificant).join('');

/**
 * Whether a text starts with what is left of the prefix after an edit, or with another spelling of
 * it.
 */
function startsLike(text: string, prefix: string, capacity: number): boolean {
  const code = significant(prefix);
  const given = significant(text);
  const hasSameMark = !isSignificant(prefix[0]) && text[0] === prefix[0];
  const lacksFirstCharacter = prefix.length > 2 && text.startsWith(prefix.slice(1));
  const isRemnant = text.length > 1 && prefix.startsWith(text);
  // Digits alone may be the start of the answer, unless there are too many of them for that.
  const cannotBeAnswer =
    given.length >= code.length + capacity || text.startsWith(prefix) || !/^\d+$/.test(code);
  return (
    hasSameMark || lacksFirstCharacter || isRemnant || (given.startsWith(code) && cannotBeAnswer)
  );
}

function findFirst(text: string, prefix: string, capacity: number): Stretch {
  const code = significant(prefix);
  if (!code) return [0, 0];
  const whole = prefix.length > code.length ? text.indexOf(prefix) : -1;
  if (whole >= 0) return [whole, whole + prefix.length];
  if (!startsLike(text, prefix, capacity)) return [0, 0];
  let matched = 0;
  let end = 0;
  for (; end < text.length; end++) {
    const found = prefix.indexOf(text[end], matched);
    if (found >= 0) matched = found + 1;
    else if (isSignificant(text[end])) break;
  }
  return [0, end];
}

/**
 * The mask's country code, if the digits after its fixed start begin with it once more: `34` or
 * `0034`.
 */
export function repeatedCode(rest: string, prefix: string): string | undefined {
  const code = significant(prefix);
  return code
    ? [code, `00${code}`].find((spelling) => significant(rest).startsWith(spelling))
    : undefined;
}

/** Where in `text` the first `count` letters and digits from `start` on end. */
function skip(text: string, start: number, count: number): number {
  let end = start;
  for (let left = count; left > 0; end++) {
    if (isSignificant(text[end])) left--;
  }
  return end;
}

/**
 * The stretch of a text that is the mask's own start.
 * @param capacity - How many characters the mask takes. A code without its `+` shows only by
 *   exceeding that.
 */
export function findPrefix(text: string, prefix: string, capacity: number): Stretch {
  const [start, end] = findFirst(text, prefix, capacity);
  const rest = text.slice(end);
  const code = repeatedCode(rest, prefix);
  const isRepeated = code && significant(rest).length === code.length + capacity;
  return [start, isRepeated ? skip(text, end, code.length) : end];
}
