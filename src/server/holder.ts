// Finds where a field's value is kept in plain data.
import { parseFragments } from '../engine/path/fragment.js';
import { holdsFields, own, type Values } from '../support/data.js';

/** The object or the array that holds the value at a path, if there is one, and the key in it. */
export function holderAt(data: unknown, path: string): [holder: Values, key: string] | undefined {
  const keys = parseFragments(path) as string[];
  const [key] = keys.splice(-1);
  const holder = keys.reduce((outer, inner) => own(outer as Values, inner), data);
  const isRow = Array.isArray(holder) && Object.hasOwn(holder, key);
  return isRow || holdsFields(holder) ? [holder as Values, key] : undefined;
}
