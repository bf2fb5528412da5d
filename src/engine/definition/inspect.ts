import { isMissing, isRecord, type Values } from '../support/data.js';
import type { Limits } from '../support/limits.js';
import type { Def } from './def.js';

export const missingOf = (def: Def): unknown => (def.many ? [] : null);

export function defaultOf({ spec, type, options, many }: Def): unknown {
  if (spec.default !== undefined) return spec.default;
  const { preselect } = spec;
  if (preselect !== undefined && options) {
    const offered = [preselect].flat().filter((value) => options.offers(value));
    return many ? offered : offered[0];
  }
  return spec.tristate ? null : type.initial;
}

/** Turns what a caller gives into what the tree stores. */
export function toStored(def: Def, given: unknown): unknown {
  const codec = def.logic?.codec;
  const value = codec?.is(given) ? codec.encode(given) : given;
  return value == null || value === '' ? missingOf(def) : value;
}

/** Whether a scalar is valid, and is submitted just as it is. This is the hot path of large tables. */
export function isSettled(def: Def, value: unknown, limits: Limits): boolean {
  const { type, spec } = def;
  if (value === null) return !spec.required;
  if (
    typeof value === 'string' ? !value || value.length > limits.text : typeof value === 'object' || value === undefined
  ) {
    return false;
  }
  try {
    return (
      type.accepts(value, spec) &&
      (!type.clean || type.clean(value, spec) === value) &&
      (!spec.required || !type.answered || type.answered(value)) &&
      (!def.options || def.options.offers(value)) &&
      (!type.check || isMissing(type.check(value, spec, def.prepared)))
    );
  } catch {
    // The node that is made in its place runs the check again and reports the failure.
    return false;
  }
}

/** A copy of a row whose every cell is settled, or nothing. */
export function settledRow(def: Def, given: unknown, limits: Limits, keepUnknown: boolean): Values | undefined {
  if (!isRecord(given)) return undefined;
  const row = { ...given };
  const { fields } = def;
  let found = 0;
  for (const key in row) {
    // Rows mostly have their keys in the order of the columns, which saves the look-up.
    const field = fields[found]?.key === key ? fields[found] : def.byKey!.get(key);
    if (field ? !isSettled(field, row[key], limits) : !keepUnknown || typeof row[key] === 'object') return undefined;
    if (field) found++;
  }
  return found === fields.length ? row : undefined;
}
