// Puts values and near misses into words.
import { own } from '../support/data.js';
import { unknown } from '../support/suggest.js';

const MAX_SHOWN = 60;

/** Each candidate costs an edit distance, and a list of options may be very long. */
export const MAX_CANDIDATES = 1000;

/** A value as a message quotes it. */
export function show(value: unknown): string {
  try {
    const text = typeof value === 'number' ? `${value}` : (JSON.stringify(value) ?? typeof value);
    return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
  } catch {
    return `(${typeof value})`;
  }
}

/** The known name that `name` is most likely a misspelling of. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const candidates: string[] = [];
  for (const candidate of known) {
    if (candidates.length === MAX_CANDIDATES) break;
    if (candidate.length <= MAX_SHOWN) candidates.push(candidate);
  }
  const advice = unknown('name', name, candidates);
  return candidates.find((candidate) => advice.endsWith(didYouMean(candidate)));
}

export const didYouMean = (name: string | undefined): string =>
  name === undefined ? '' : `: did you mean "${name}"?`;

/**
 * Says that `name` is not a known `kind`, and offers the nearest name that is.
 * @param synonyms - What other libraries call the known names, which no edit distance would find.
 */
export function unknownName(
  kind: string,
  name: string,
  known: Iterable<string>,
  synonyms?: Readonly<Record<string, string>>,
): string {
  return `unknown ${kind} ${show(name)}${didYouMean(own(synonyms, name) ?? nearest(name, known))}`;
}

/** Whether two names differ only in case, by one character, or by two that have changed places. */
export function isSlipOf(given: string, known: string): boolean {
  const [a, b] = [given.toLowerCase(), known.toLowerCase()];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const restMatches = (skipA: number, skipB: number): boolean =>
    a.slice(start + skipA) === b.slice(start + skipB);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && restMatches(2, 2);
  return given !== known && (isSwap || restMatches(1, 1) || restMatches(1, 0) || restMatches(0, 1));
}
