// Works out what a draft's changes to a list mean for the rows that the list has now.
import type { CompiledField } from '../../engine/definition/compiled-field.js';
import { isRowRef, type Change, type RowChanges, type RowRef } from './change.js';
import { RowFinder, cellsMark, editablePart, idMark, isIdMark, markOf } from './marks.js';

export interface RowPlan {
  /** Changes to rows, by the index that they have now. */
  edits: [number, Change][];
  /** The rows to end up with: the index of one that is there, or a new one. */
  order: (number | Change)[];
  /** Changes to rows that the list no longer has. */
  lost: RowChanges['edited'];
}

/**
 * Finds an added row among those that the list has gained, since it may have been saved meanwhile.
 */
function savedRowFinder(
  item: CompiledField,
  rows: readonly unknown[],
  gained: number[],
  mayBeOwn: (index: number) => boolean,
): (row: unknown) => number | undefined {
  const keysOf = (row: unknown): string[] =>
    [idMark(item, row), editablePart(cellsMark(item, row))].filter(Boolean) as string[];
  const byKey = new Map<string, number>();
  for (const index of gained) {
    for (const key of keysOf(rows[index])) {
      if (isIdMark(key) || mayBeOwn(index)) byKey.set(key, index);
    }
  }
  const used = new Set<number | undefined>();
  return (row) => {
    const index = byKey.size ? byKey.get(keysOf(row)[0]) : undefined;
    if (used.has(index)) return undefined;
    used.add(index);
    return index;
  };
}

/**
 * What tells whether a row of the list is one that the draft adds. Without either, a row that looks
 * the same is another's.
 */
export interface Provenance {
  /** The draft's answers may have reached the server. */
  mayBeSent: boolean;
  /** Whether the row at an index has been added on this visit, perhaps by another draft. */
  isAdded(index: number): boolean;
}

export function planChanges(
  list: CompiledField,
  rows: readonly unknown[],
  changes: RowChanges,
  { mayBeSent, isAdded }: Provenance,
): RowPlan {
  const [item] = list.children;
  const { length, edited, removed, placed } = changes;
  const anchors = placed.flatMap(({ after }) => (after ? [after] : []));
  const moved = placed.flatMap((placement) => placement.rows.filter(isRowRef));
  const staying = [...edited.map(([ref]) => ref), ...moved, ...anchors];
  const finder = new RowFinder(item, rows, length);
  finder.findSame([...staying, ...removed]);
  // A list that has shrunk may have lost the very row that was removed, and one that is only like
  // it must stay.
  finder.findAlike(rows.length < length ? staying : [...staying, ...removed]);

  const plan: RowPlan = { edits: [], order: [], lost: [] };
  for (const [ref, change] of edited) {
    const index = finder.indexOf(ref);
    if (index === undefined) plan.lost.push([ref, change]);
    else plan.edits.push([index, change]);
  }

  const gained = [...rows.keys()].filter(
    (index) => (index >= length || isAdded(index)) && !finder.isTaken(index),
  );
  const findSaved = savedRowFinder(item, rows, gained, (index) => mayBeSent || isAdded(index));
  const leaving = new Set([...removed, ...moved].map((ref) => finder.indexOf(ref)));
  /** The rows to put after each index; -1 is the top. */
  const arriving = new Map<number, (number | Change)[]>();
  for (const { after, rows: run } of placed) {
    const index = after ? (finder.indexOf(after) ?? Math.min(after[0], rows.length - 1)) : -1;
    const arrivals = arriving.get(index) ?? [];
    arriving.set(index, arrivals);
    for (const row of run) {
      const known = isRowRef(row) ? finder.indexOf(row) : findSaved(row.value);
      leaving.add(known);
      if (known !== undefined) arrivals.push(known);
      if (isRowRef(row)) continue;
      if (known === undefined) arrivals.push(row);
      else plan.edits.push([known, row]);
    }
  }

  for (let index = -1; index < rows.length; index++) {
    if (index >= 0 && !leaving.has(index)) plan.order.push(index);
    for (const row of arriving.get(index) ?? []) plan.order.push(row);
  }
  return plan;
}

/**
 * A whole list does not say where its rows came from. Each takes the row that it is most like, with
 * that row's secrets.
 */
export function planWholeList(
  list: CompiledField,
  rows: readonly unknown[],
  wanted: readonly unknown[],
): RowPlan {
  const [item] = list.children;
  const finder = new RowFinder(item, rows, wanted.length);
  const refs = rows.length ? wanted.map((row, index): RowRef => [index, markOf(item, row)]) : [];
  finder.findSame(refs);
  finder.findAlike(refs);
  const plan: RowPlan = { edits: [], order: [], lost: [] };
  wanted.forEach((value, at) => {
    const index = refs[at] && finder.indexOf(refs[at]);
    plan.order.push(index ?? { value });
    const differs = index !== undefined && cellsMark(item, rows[index]) !== cellsMark(item, value);
    if (differs) plan.edits.push([index, { value }]);
  });
  return plan;
}
