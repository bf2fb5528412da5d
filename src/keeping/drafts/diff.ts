// Works out the change between two snapshots of a form.
import type { Field } from '../../engine/index.js';
import { fieldIn, rowIn, rowsIn, type Snapshot } from '../../engine/api/snapshot.js';
import { isMissing, isRecord, put, same } from '../../support/data.js';
import { fingerprint, isLocked, isStorable, storableValue } from './change.js';
import type { Change, Placement, RowChanges, RowRef } from './change.js';
import { markOf } from './marks.js';
import { originsOf, unmovedRows } from './origins.js';

/** Earlier changes that the form has no place for, by the field that they hang on. */
export type Carried = ReadonlyMap<Field, { change: Change }>;

const NOTHING_CARRIED: Carried = new Map();

/** The same answers without the text that was typed for them. */
function untyped({ children, ...snapshot }: Snapshot): Snapshot {
  const entries = [...(children ?? [])].map(([name, child]) => [name, untyped(child)] as const);
  return { ...snapshot, text: undefined, children: new Map(entries) };
}

/** A field that was not there before: its value, with whatever the value cannot tell. */
function whole(now: Snapshot, carried: Carried): Change {
  const details = now.children || now.field ? diff(untyped(now), now, carried) : undefined;
  return { ...details, value: storableValue(now) ?? null };
}

function diffValue(before: Snapshot, now: Snapshot): Change | undefined {
  const { compiled, text } = now;
  const isSame =
    same(before.value ?? null, now.value ?? null) ||
    (isMissing(before.value) && isMissing(now.value));
  // The text of a readable value is only its spelling.
  const isSameText = now.value != null || text === before.text;
  const isPreselected =
    !now.byPerson && compiled.spec.preselect !== undefined && isMissing(before.value);
  if ((isSame && isSameText) || isPreselected) return undefined;
  const value = storableValue(now);
  if (value === undefined) return undefined;
  const isOwn = now.byPerson && !now.isReadonly && !isLocked(compiled);
  return {
    value,
    text,
    was: isOwn ? undefined : fingerprint(storableValue({ ...before, compiled })),
  };
}

function diffFields(before: Snapshot, now: Snapshot, carried: Carried): Change | undefined {
  const fields: Record<string, Change> = {};
  for (const field of now.compiled.fields) {
    const change = diff(fieldIn(before, field), fieldIn(now, field), carried);
    if (change) put(fields, field.key, change);
  }
  return Object.keys(fields).length ? { fields } : undefined;
}

function diffRows(before: Snapshot, now: Snapshot, carried: Carried): Change | undefined {
  const oldRows = rowsIn(before);
  const refTo = (index: number): RowRef => [
    index,
    markOf(now.compiled.children[0], oldRows[index]),
  ];
  const origins = originsOf(before, now);
  const unmoved = unmovedRows(origins);
  const kept = new Set(origins);
  const removed = [...oldRows.keys()].filter((index) => !kept.has(index)).map(refTo);
  const rows: RowChanges = { length: oldRows.length, edited: [], removed, placed: [] };

  let lastUnmoved: number | undefined;
  let placement: Placement | undefined;
  origins.forEach((origin, index) => {
    const row = rowIn(now, index);
    const change = origin !== undefined && diff(rowIn(before, origin), row, carried);
    if (change) rows.edited.push([refTo(origin), change]);
    if (unmoved.has(index)) {
      lastUnmoved = origin;
      placement = undefined;
      return;
    }
    if (!placement) {
      placement = { after: lastUnmoved === undefined ? null : refTo(lastUnmoved), rows: [] };
      rows.placed.push(placement);
    }
    placement.rows.push(origin === undefined ? whole(row, carried) : refTo(origin));
  });
  return rows.edited.length + removed.length + rows.placed.length ? { rows } : undefined;
}

function diffOwn(before: Snapshot, now: Snapshot, carried: Carried): Change | undefined {
  const { compiled, value } = now;
  // What a deferred field has taken on as it loaded is no change.
  const hasOnlyLoaded = before.compiled.logic?.load && !now.byPerson && !now.children;
  if (hasOnlyLoaded || now.isFollowing || !isStorable(compiled)) return undefined;
  const isPlainData = !now.children && !before.children;
  if (isPlainData && value === before.value && now.text === before.text) return undefined;
  if (compiled.shape === 'list' && Array.isArray(value)) return diffRows(before, now, carried);
  if (compiled.shape !== 'group' || !isRecord(value)) return diffValue(before, now);
  return isRecord(before.value) ? diffFields(before, now, carried) : whole(now, carried);
}

/** A carried change stays for as long as no newer one takes its place. */
function join(older: Change, newer: Change): Change {
  if (older.fields && newer.fields) {
    return { ...newer, fields: { ...older.fields, ...newer.fields } };
  }
  if (!older.rows || !newer.rows) return newer;
  return { rows: { ...newer.rows, edited: [...newer.rows.edited, ...older.rows.edited] } };
}

/**
 * Nothing where a draft would have nothing to hold. No secret, and no computed value, is ever in a
 * change.
 */
export function diff(
  before: Snapshot,
  now: Snapshot,
  carried = NOTHING_CARRIED,
): Change | undefined {
  const newer = diffOwn(before, now, carried);
  const older = now.field && carried.get(now.field)?.change;
  return older && newer ? join(older, newer) : (newer ?? older);
}
