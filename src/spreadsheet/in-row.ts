// Works out a column's conditions and limits where there is no form, from one row of values alone.
import { toPlain } from '../engine/expression/arithmetic.js';
import { compileExpression } from '../engine/expression/compile.js';
import { scopeOf, type Evaluate, type Reader, type Scope } from '../engine/expression/reader.js';
import type { Values } from '../support/data.js';

function unknown(): never {
  throw new RangeError('Only a form can tell');
}

function readerOf(row: Values): Reader {
  const named = (key: string): unknown => (Object.hasOwn(row, key) ? row[key] : unknown());
  return {
    timeZone: undefined,
    isLive: false,
    named,
    at: (path) => named(`${path}`.replace(/^\.\.\//, '')),
    context: unknown,
    rowNumber: unknown,
  };
}

/**
 * For an expression or a function of the definition. The result gives `undefined` where it needs
 * more than the row, such as another field or a function of the registry.
 */
export function inRow(source: string | ((scope: Scope) => unknown)): (row: Values) => unknown {
  let evaluate: Evaluate | undefined;
  return (row) => {
    try {
      if (typeof source === 'function') return source(scopeOf(readerOf(row))) ?? null;
      evaluate ??= compileExpression(source, undefined, []);
      return toPlain(evaluate(readerOf(row))) ?? null;
    } catch {
      return undefined;
    }
  };
}
