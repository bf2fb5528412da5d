// Ways to compare the names in a file with those of a table.
import { fold } from '../formatters/digits.js';

export const exactly = (text: string): string => text;

/** Without case, accents, spaces or punctuation, so that `full_name` is `Full name *`. */
export const loosely = (text: string): string =>
  fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '') || text.trim();

/** The words and numbers of a name, folded. `unitPrice` has two. */
export const wordsOfName = (name: string): string[] =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];

/** Whether one slip of the hand, a letter added, lost, changed or swapped, makes one the other. */
export function isOneSlipFrom(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restsAgree = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2);
  return isSwap || restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1);
}
