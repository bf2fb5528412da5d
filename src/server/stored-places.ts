// Finds where each field of a post was in the route's `values`, before rows were moved or removed.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import { printFragment } from '../engine/path/fragment.js';
import { keyOf } from '../engine/rules/options.js';
import { matchRows } from '../engine/validate/match-rows.js';
import { isMissing, isRecord, own, toArray } from '../support/data.js';

/** A value, and its path. */
interface Located {
  value: unknown;
  path: string;
}

const cellOf = (row: unknown, key: string): unknown => (isRecord(row) ? own(row, key) : undefined);

/** Whether a post has its value whenever the person has left that alone. */
function alwaysTravels({ spec, type, logic }: CompiledField): boolean {
  const isWithheld = spec.sensitive || spec.input === 'password' || type.secret;
  const isConditional = [spec.visible, spec.enabled, spec.under].some((one) => one !== undefined);
  return !isWithheld && !isConditional && !logic?.compute && !logic?.default;
}

/** What can be compared of a value. */
function answersIn(compiled: CompiledField, value: unknown): unknown {
  if (!alwaysTravels(compiled) || isMissing(value)) return null;
  if (compiled.shape === 'list') {
    return toArray(value).map((row) => answersIn(compiled.children[0], row));
  }
  if (compiled.shape !== 'group') return value;
  return compiled.fields.map((field) => answersIn(field, cellOf(value, field.key)));
}

/** A row whose answers are unchanged is known by those. Any other is matched as for `previous`. */
function storedIndices(
  item: CompiledField,
  sent: readonly unknown[],
  stored: readonly unknown[],
): (number | undefined)[] {
  const identityOf = (row: unknown): unknown => keyOf([answersIn(item, row)]);
  const alike = new Map<unknown, number[]>();
  stored.forEach((row, index) => {
    const identity = identityOf(row);
    alike.set(identity, [...(alike.get(identity) ?? []), index]);
  });
  const unchanged = sent.map((row) => alike.get(identityOf(row))?.shift());
  const taken = new Set(unchanged);
  const matched = matchRows(item, sent, stored);
  return unchanged.map((index, at) => index ?? (taken.has(matched[at]) ? undefined : matched[at]));
}

/** The path of each field in `sent`, with its path in `stored`. One in a new row has none. */
export function* storedPlaces(
  compiled: CompiledField,
  sent: Located,
  stored: Located,
): Iterable<[path: string, storedPath: string]> {
  if (compiled.shape === 'list') {
    const [item] = compiled.children;
    const rowOf = ({ value, path }: Located, index: number): Located => ({
      value: toArray(value)[index],
      path: `${path}/${index}`,
    });
    const indices = storedIndices(item, toArray(sent.value), toArray(stored.value));
    for (const [at, index] of indices.entries()) {
      if (index !== undefined) yield* storedPlaces(item, rowOf(sent, at), rowOf(stored, index));
    }
  } else if (compiled.shape === 'group') {
    for (const field of compiled.fields) {
      const inside = ({ value, path }: Located): Located => ({
        value: cellOf(value, field.key),
        path: `${path}/${printFragment(field.key)}`,
      });
      yield* storedPlaces(field, inside(sent), inside(stored));
    }
  } else yield [sent.path, stored.path];
}
