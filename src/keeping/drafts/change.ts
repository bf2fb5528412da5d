// What a draft holds: how the answers differ from those that the page gave.
import type { CompiledField } from '../../engine/definition/compiled-field.js';
import { fieldIn, rowIn, rowsIn, type Snapshot } from '../../engine/api/snapshot.js';
import { isMissing, isRecord, put } from '../../support/data.js';
import { mayBeStored } from '../secrets.js';

/** How one field has changed. `fields` and `rows` are applied after `value`. */
export interface Change {
  /** The new value as a whole. */
  value?: unknown;
  /** What was typed, where the value alone cannot tell. */
  text?: string;
  /**
   * The fingerprint of the value before a change that was not the person's own. Such a change is
   * applied only to that same value, so that it never replaces a fresh one.
   */
  was?: string;
  fields?: Record<string, Change>;
  rows?: RowChanges;
}

/**
 * A row that the page gave: where it stood, and a mark to know it by if it has moved or changed
 * since.
 */
export type RowRef = [index: number, mark: string];

/**
 * Rows that were added (each a whole value) or moved, and the row that they follow; `null` is the
 * top.
 */
export interface Placement {
  after: RowRef | null;
  rows: (RowRef | Change)[];
}

export interface RowChanges {
  /** How many rows the page gave. */
  length: number;
  edited: [RowRef, Change][];
  removed: RowRef[];
  placed: Placement[];
}

export const isRowRef = (row: RowRef | Change): row is RowRef => Array.isArray(row);

/** Whether only the page can give the field its value. */
export const isLocked = (compiled: CompiledField | undefined): boolean =>
  !!compiled &&
  (compiled.spec.type === 'hidden' ||
    compiled.spec.readonly === true ||
    isLocked(compiled.layoutParent));

/** Whether a draft may hold the field's value. A list of secrets is one itself. */
export const isStorable = (compiled: CompiledField): boolean =>
  mayBeStored(compiled.spec) &&
  !(
    compiled.shape === 'list' &&
    !compiled.children[0].logic?.load &&
    !isStorable(compiled.children[0])
  );

/** Whether a draft may hold all that is in the field's value. */
export const isAllStorable = (compiled: CompiledField): boolean =>
  mayBeStored(compiled.spec) && compiled.children.every(isAllStorable);

/** A value without what must never be stored; `undefined` where that is all of it. */
export function storableValue(snapshot: Snapshot): unknown {
  const { compiled, value } = snapshot;
  if (!isStorable(compiled)) return undefined;
  if (value == null || !compiled.isContainer) return value ?? null;
  if (compiled.shape === 'list' && Array.isArray(value)) {
    if (isAllStorable(compiled)) return value;
    return rowsIn(snapshot).map((_, index) => storableValue(rowIn(snapshot, index)) ?? null);
  }
  // A value of the wrong shape has no fields to tell its secrets by.
  if (compiled.shape === 'list' || !isRecord(value))
    return isAllStorable(compiled) ? value : undefined;
  const record = { ...value };
  for (const field of compiled.fields) {
    if (isAllStorable(field)) continue;
    const kept = storableValue(fieldIn(snapshot, field));
    if (kept === undefined) delete record[field.key];
    else put(record, field.key, kept);
  }
  return record;
}

/** FNV-1a. */
export function hash(text: string, seed = 0x811c9dc5): number {
  let state = seed;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return state >>> 0;
}

/** A short hash of a value. All missing values have the same. */
export const fingerprint = (value: unknown): string =>
  hash(JSON.stringify(isMissing(value) ? null : value)).toString(36);
