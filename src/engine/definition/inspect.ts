import type { Finding } from '../rules/rule.js';
import { NONE, isMissing, own, toArray, type Values } from '../support/data.js';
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

/** What it means that a field has no value at all: a box with two states is off. */
export const absentOf = ({ type, spec }: Def): unknown => type.absent?.(spec) ?? null;

/** Whether a value satisfies `required`. A group takes one answer in it, and what is computed is no answer. */
export function isAnswered(def: Def, value: unknown): boolean {
  if (isMissing(value)) return false;
  if (!def.byKey) return def.type.answered?.(value) !== false;
  const given = def.fields.filter(({ logic }) => !logic?.compute);
  const asked = given.filter(({ spec }) => spec.type !== 'hidden');
  // Where the program fills in all of a group, as from a map, what it gives is the answer.
  return (asked.length ? asked : given).some((field) => {
    const inner = own(value as Values, field.key);
    // "No" is an answer where it is not how the box starts.
    return inner === false ? absentOf(field) === null : isAnswered(field, inner);
  });
}

/** Turns what a caller gives into what the tree stores. */
export function toStored(def: Def, given: unknown): unknown {
  const codec = def.logic?.codec;
  const value = codec?.is(given) ? codec.encode(given) : given;
  return value == null || value === '' ? missingOf(def) : value;
}

/** What is wrong with a scalar that is submitted just as it is. Gives nothing for any other value, which needs a node. */
export function checkScalar(def: Def, value: unknown, limits: Limits): readonly Finding[] | undefined {
  const { type, spec } = def;
  if (value === null) return spec.required ? [{ code: 'valueMissing', kind: type.asks }] : NONE;
  if (
    typeof value === 'string' ? !value || value.length > limits.text : typeof value === 'object' || value === undefined
  )
    return undefined;
  try {
    if (!type.accepts(value, spec) || (type.clean && type.clean(value, spec) !== value)) return undefined;
    if (spec.required && type.answered?.(value) === false) return checkScalar(def, null, limits);
    const found = toArray(type.check?.(value, spec, def.prepared));
    return !def.options || def.options.offers(value) ? found : [...found, { code: 'notAnOption' }];
  } catch {
    // The node that is made in its place runs the check again and reports the failure.
    return undefined;
  }
}

export const isSettled = (def: Def, value: unknown, limits: Limits): boolean =>
  checkScalar(def, value, limits)?.length === 0;
