// Holds the keys that have no field to the limits, where they are kept. No field's own check would
// see them.
import type { CompiledField } from '../definition/compiled-field.js';
import { isRecord } from '../../support/data.js';
import { exceeds, type Limits } from '../../support/limits.js';

/** The keys that lead to the first unknown value that is past a limit, if there is one. */
export function findOversized(
  start: CompiledField,
  data: unknown,
  limits: Limits,
): string[] | undefined {
  let items = 0;

  function isTooLarge(value: unknown): boolean {
    if (Array.isArray(value)) items += value.length;
    return items > limits.rows || exceeds(value, limits);
  }

  function inRecord(
    byKey: Map<string, CompiledField>,
    record: Record<string, unknown>,
  ): string[] | undefined {
    let unknownKeys = 0;
    for (const key of Object.keys(record)) {
      const field = byKey.get(key);
      if (!field) unknownKeys++;
      if (!field && (unknownKeys > limits.rows || key.length > limits.text)) return [];
      const below = visit(field, record[key]);
      if (below) return [key, ...below];
    }
    return undefined;
  }

  function inList(item: CompiledField, rows: unknown[]): string[] | undefined {
    // A list past the limit is refused at its own field.
    if (rows.length > limits.rows) return undefined;
    for (let index = 0; index < rows.length; index++) {
      const below = visit(item, rows[index]);
      if (below) return [`${index}`, ...below];
    }
    return undefined;
  }

  function visit(compiled: CompiledField | undefined, value: unknown): string[] | undefined {
    if (compiled?.byKey && isRecord(value)) return inRecord(compiled.byKey, value);
    if (compiled?.shape === 'list' && Array.isArray(value)) {
      return inList(compiled.children[0], value);
    }
    // A codec may keep any part of what it is given.
    const isUnchecked = !compiled || (compiled.isContainer && compiled.logic?.codec);
    return isUnchecked && isTooLarge(value) ? [] : undefined;
  }

  return visit(start, data);
}
