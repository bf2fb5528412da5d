// How SurveyJS compares values. The import works out with this which options a condition holds for,
// so that the definition can name just those.
import { isMissing, toArray } from '../../support/data.js';

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)\s*$/;

export const spellsNumber = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && DECIMAL.test(value));

/** An expression takes text for the number or the boolean that it spells, except a code like 007. */
export function asRead(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (/^(true|false)$/i.test(value)) return /^t/i.test(value);
  return spellsNumber(value) && !/^0\d|\d{16}/.test(value) ? Number(value) : value;
}

export const folded = (text: string): string => text.trim().toLowerCase();

export function areEqual(one: unknown, other: unknown): boolean {
  if (isMissing(one) || isMissing(other)) return isMissing(one) && isMissing(other);
  if (Array.isArray(one) || Array.isArray(other)) {
    const areLists = Array.isArray(one) && Array.isArray(other);
    return areLists && one.length === other.length && contains(one, other);
  }
  const [a, b] = [asRead(one), asRead(other)];
  if (typeof a === 'string' && typeof b === 'string') return folded(a) === folded(b);
  return Number(a) === Number(b);
}

function contains(whole: unknown, part: unknown): boolean {
  if (isMissing(whole)) return false;
  if (!Array.isArray(whole)) {
    return !!part && `${whole}`.toLowerCase().includes(`${part}`.toLowerCase());
  }
  const wanted = Array.isArray(part) ? part : [part];
  return wanted.every((one) => whole.some((item) => areEqual(item, one)));
}

function isAnyOf(a: unknown, b: unknown): boolean {
  if (isMissing(b)) return true;
  if (isMissing(a)) return false;
  return Array.isArray(a) ? toArray(b).some((one) => contains(a, one)) : contains(b, a);
}

const isLess = (a: unknown, b: unknown): boolean =>
  a !== null && b !== null && (a as number) < (b as number);

const TESTS: Record<string, (a: unknown, b: unknown) => boolean> = {
  '=': areEqual,
  '<': isLess,
  '>': (a, b) => isLess(b, a),
  '<=': (a, b) => areEqual(a, b) || isLess(a, b),
  '>=': (a, b) => areEqual(a, b) || isLess(b, a),
  contains,
  anyof: isAnyOf,
  allof: (a, b) => toArray(b).every((one) => contains(a, one)),
};

export const holds = (operator: string, a: unknown, b: unknown): boolean =>
  TESTS[operator](asRead(a), asRead(b));
