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
export const isLocked = (field: CompiledField | undefined): boolean =>
  !!field && (!!field.type.unseen || field.spec.readonly === true || isLocked(field.layoutParent));

/** Whether a draft may hold the field's value. A list of secrets is one itself. */
export function isStorable(field: CompiledField): boolean {
  if (!mayBeStored(field.spec)) return false;
  if (field.shape !== 'list') return true;
  const [item] = field.children;
  // Deferred items are judged one by one, as each has loaded.
  return !!item.logic?.load || isStorable(item);
}

/** Whether a draft may hold all that is in the field's value. */
export const isAllStorable = (field: CompiledField): boolean =>
  mayBeStored(field.spec) && field.children.every(isAllStorable);

/** A value without what must never be stored; `undefined` where that is all of it. */
export function storableValue(snapshot: Snapshot): unknown {
  const { compiled: field, value } = snapshot;
  if (!isStorable(field)) return undefined;
  if (value == null || !field.isContainer) return value ?? null;
  if (field.shape === 'list' && Array.isArray(value)) {
    if (isAllStorable(field)) return value;
    return rowsIn(snapshot).map((_, index) => storableValue(rowIn(snapshot, index)) ?? null);
  }
  // A value of the wrong shape has no fields to tell its secrets by.
  if (field.shape === 'list' || !isRecord(value)) {
    return isAllStorable(field) ? value : undefined;
  }
  const record = { ...value };
  for (const child of field.fields) {
    if (isAllStorable(child)) continue;
    const kept = storableValue(fieldIn(snapshot, child));
    if (kept === undefined) delete record[child.key];
    else put(record, child.key, kept);
  }
  return record;
}

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** FNV-1a. */
export function hash(text: string, seed = FNV_OFFSET): number {
  let state = seed;
  for (let i = 0; i < text.length; i++) state = Math.imul(state ^ text.charCodeAt(i), FNV_PRIME);
  return state >>> 0;
}

/** A short hash of a value. All missing values have the same. */
export const fingerprint = (value: unknown): string =>
  hash(JSON.stringify(isMissing(value) ? null : value)).toString(36);
