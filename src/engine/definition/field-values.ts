// What a compiled field says of a value, with no form around it.
import { NONE, isMissing, own, toArray, type Values } from '../../support/data.js';
import type { Limits } from '../../support/limits.js';
import type { OptionList } from '../rules/options.js';
import type { Finding } from '../rules/rule.js';
import type { CompiledField } from './compiled-field.js';

/** How a missing value is stored. */
export const missingOf = ({ isArray }: CompiledField): unknown => (isArray ? [] : null);

/** What it means that a field has no value at all: a box with two states is off. */
export const absentOf = ({ type, spec }: CompiledField): unknown => type.absent?.(spec) ?? null;

/** As much of its `preselect` as is on offer. */
export function preselectionOf(
  { spec, isArray }: CompiledField,
  options: OptionList | undefined,
): unknown {
  const offered = toArray(spec.preselect).filter((value) => options?.offers(value));
  return isArray ? offered : offered[0];
}

/** The value that a field of a live form starts with. */
export function defaultOf(field: CompiledField): unknown {
  const { spec, type, options } = field;
  if (spec.default !== undefined) return spec.default;
  if (spec.preselect !== undefined && options) return preselectionOf(field, options);
  return spec.tristate ? null : type.initial;
}

/**
 * Whether a value satisfies `required`. A group takes one answer in it, and what is computed is no
 * answer.
 */
export function isAnswered({ type, byKey, fields }: CompiledField, value: unknown): boolean {
  if (isMissing(value)) return false;
  if (!byKey) return type.answered?.(value) !== false;
  const given = fields.filter(({ logic }) => !logic?.compute);
  const asked = given.filter((field) => !field.type.unseen);
  // Where the program fills in all of a group, as from a map, what it gives is the answer.
  return (asked.length ? asked : given).some((field) => {
    const inner = own(value as Values, field.key);
    // "No" is an answer where it is not how the box starts.
    return inner === false ? absentOf(field) === null : isAnswered(field, inner);
  });
}

/** Turns what a caller gives into what a node stores. */
export function toStored(field: CompiledField, given: unknown): unknown {
  const codec = field.logic?.codec;
  const value = codec?.is(given) ? codec.encode(given) : given;
  return value == null || value === '' ? missingOf(field) : value;
}

/**
 * What is wrong with a scalar that is submitted just as it is. Gives nothing for any other value,
 * which needs a node.
 */
export function checkScalar(
  field: CompiledField,
  value: unknown,
  limits: Limits,
): readonly Finding[] | undefined {
  const { type, spec, options } = field;
  if (value === null) return spec.required ? [{ code: 'valueMissing', kind: type.asks }] : NONE;
  const isTooLong = typeof value === 'string' && value.length > limits.text;
  if (isMissing(value) || typeof value === 'object' || isTooLong) return undefined;
  try {
    if (!type.accepts(value, spec) || (type.clean && type.clean(value, spec) !== value)) {
      return undefined;
    }
    if (spec.required && !isAnswered(field, value)) return checkScalar(field, null, limits);
    const found = toArray(type.check?.(value, spec, field.prepared));
    return !options || options.offers(value) ? found : [...found, { code: 'notAnOption' }];
  } catch {
    // The node that is made in its place runs the check again and reports the failure.
    return undefined;
  }
}
