import { isMissing, same } from '../support/data.js';
import { isNumber, isTrue } from './functions.js';
import type { Evaluate } from './reader.js';

type Combine = (left: Evaluate, right: Evaluate) => Evaluate;

/** NaN, infinity and `undefined` are all missing. */
export const finite = (value: unknown): unknown =>
  isNumber(value) && !Number.isFinite(value) ? null : (value ?? null);

const eager =
  (apply: (a: unknown, b: unknown) => unknown): Combine =>
  (left, right) =>
  (reader) =>
    apply(left(reader), right(reader));

const arithmetic = (apply: (a: number, b: number) => number): Combine =>
  eager((a, b) => (isNumber(a) && isNumber(b) ? finite(apply(a, b) + 0) : null));

const isScalar = (value: unknown): value is number => isNumber(value) || typeof value === 'string';

const ordering = (apply: (a: number, b: number) => boolean): Combine =>
  eager((a, b) => typeof a === typeof b && isScalar(a) && apply(a, b as number));

const equal = (a: unknown, b: unknown): boolean => (isMissing(a) ? isMissing(b) : same(a, b));

/** Each binary operator with its precedence. */
export const OPERATORS: Record<string, [number, Combine]> = {
  '??': [1, (left, right) => (reader) => left(reader) ?? right(reader)],
  '||': [2, (left, right) => (reader) => isTrue(left(reader)) || isTrue(right(reader))],
  '&&': [3, (left, right) => (reader) => isTrue(left(reader)) && isTrue(right(reader))],
  '==': [4, eager(equal)],
  '!=': [4, eager((a, b) => !equal(a, b))],
  '<': [5, ordering((a, b) => a < b)],
  '<=': [5, ordering((a, b) => a <= b)],
  '>': [5, ordering((a, b) => a > b)],
  '>=': [5, ordering((a, b) => a >= b)],
  '+': [6, eager((a, b) => (isScalar(a) && isScalar(b) ? finite(a + b) : null))],
  '-': [6, arithmetic((a, b) => a - b)],
  '*': [7, arithmetic((a, b) => a * b)],
  '/': [7, arithmetic((a, b) => a / b)],
  '%': [7, arithmetic((a, b) => a % b)],
};
