// The limits on the length of text, and on the number of items.
import type { Finding } from './rule.js';

/** UTF-16 code units, as HTML counts them, with a line break as one. */
export const textLength = (text: string): number =>
  text.includes('\r\n') ? text.replaceAll('\r\n', '\n').length : text.length;

const bound = (code: string, name: string, count: number): Finding => ({
  code,
  params: { [name]: count },
  shown: () => ({ count }),
});

export function checkLength(text: string, min = 0, max = Infinity): Finding | undefined {
  // Line breaks at most halve the length, so most text needs no search for them.
  if (text.length >= min * 2 && text.length <= max) return undefined;
  const length = textLength(text);
  if (length < min) return bound('tooShort', 'min', min);
  return length > max ? bound('tooLong', 'max', max) : undefined;
}

export function checkCount(count: number, min = 0, max = Infinity): Finding | undefined {
  if (count < min) return bound('tooFew', 'min', min);
  return count > max ? bound('tooMany', 'max', max) : undefined;
}

/** The `length` rule, for text or a list: `min` and `max`, or an exact `length`. */
export function length(value: unknown, { params }: { params: Record<string, number | undefined> }) {
  const { min = params.length, max = params.length } = params;
  return Array.isArray(value)
    ? checkCount(value.length, min, max)
    : checkLength(String(value), min, max);
}
