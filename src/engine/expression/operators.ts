// The binary operators of expressions.
import { isMissing, same } from '../../support/data.js';
import { minus, over, plus, remainder, times } from '../../support/fraction.js';
import { isAmount, operation, toPlain } from './arithmetic.js';
import type { Evaluate, Reader } from './reader.js';

/** It is given its right side unevaluated, since `??`, `||` and `&&` may not need it. */
type Operator = (left: unknown, right: Evaluate, reader: Reader) => unknown;
type Binary<T = unknown> = (a: T, b: T) => unknown;

/** Missing values, `false`, `0` and empty lists are false. */
export const isTrue = (value: unknown): boolean => !!toPlain(value) && !isMissing(value);

const isScalar = (value: unknown): boolean => isAmount(value) || typeof value === 'string';

const eager =
  (apply: Binary): Operator =>
  (left, right, reader) =>
    apply(left, right(reader));

const comparing = (apply: Binary): Operator => eager((a, b) => apply(toPlain(a), toPlain(b)));

const ordering = (apply: Binary<number>): Operator =>
  comparing((a, b) => typeof a === typeof b && isScalar(a) && apply(a as number, b as number));

/** Division by zero is missing. */
const dividing = (apply: Binary): Operator => eager((a, b) => (isTrue(b) ? apply(a, b) : null));

const equal: Binary = (a, b) => (isMissing(a) ? isMissing(b) : same(a, b));

export const add = operation(plus, (a, b) => a + b);
export const subtract = operation(minus, (a, b) => a - b);
export const divide = operation(over, (a, b) => a / b);

function addOrJoin(a: unknown, b: unknown): unknown {
  if (isAmount(a) && isAmount(b)) return add(a, b);
  return isScalar(a) && isScalar(b) ? `${toPlain(a)}${toPlain(b)}` : null;
}

export const OPERATORS: Record<string, [precedence: number, apply: Operator]> = {
  '??': [1, (left, right, reader) => left ?? right(reader)],
  '||': [2, (left, right, reader) => isTrue(left) || isTrue(right(reader))],
  '&&': [3, (left, right, reader) => isTrue(left) && isTrue(right(reader))],
  '==': [4, comparing(equal)],
  '!=': [4, comparing((a, b) => !equal(a, b))],
  '<': [5, ordering((a, b) => a < b)],
  '<=': [5, ordering((a, b) => a <= b)],
  '>': [5, ordering((a, b) => a > b)],
  '>=': [5, ordering((a, b) => a >= b)],
  '+': [6, eager(addOrJoin)],
  '-': [6, eager(subtract)],
  '*': [7, eager(operation(times, (a, b) => a * b))],
  '/': [7, dividing(divide)],
  '%': [7, dividing(operation(remainder, (a, b) => a % b))],
};
