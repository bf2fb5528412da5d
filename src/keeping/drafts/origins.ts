// Works out where each row of a list has come from, between two snapshots.
import { rowIn, rowsIn, type Snapshot } from '../../engine/api/snapshot.js';
import { same } from '../../support/data.js';
import { idMark, isIdMark, markOf } from './marks.js';

/** For each row, its index before; nothing for a row that is new. */
export type Origins = (number | undefined)[];

function originsById(before: Snapshot, now: Snapshot): Origins {
  const indices = new Map(
    rowsIn(before).map((_, index) => [before.rowIds?.[index] ?? index, index]),
  );
  return rowsIn(now).map((_, index) => indices.get(now.rowIds?.[index] ?? index));
}

/**
 * A program that sets a whole array keeps the rows' ids by position, though the rows may have
 * shifted. So a row that differs from its origin is first looked for by its content, or it would
 * get another's secrets.
 */
export function originsOf(before: Snapshot, now: Snapshot): Origins {
  const [item] = now.compiled.children;
  const oldRows = rowsIn(before);
  const rows = rowsIn(now);
  const byId = originsById(before, now);
  const isUnchanged = (origin: number | undefined, index: number): boolean =>
    origin !== undefined && same(oldRows[origin], rows[index]);
  const isEdited = (origin: number | undefined, index: number): boolean =>
    origin !== undefined && idMark(item, oldRows[origin]) === idMark(item, rows[index]);

  const origins = byId.map((origin, index) => {
    const isSure =
      isUnchanged(origin, index) || (rowIn(now, index).byPerson && isEdited(origin, index));
    return isSure ? origin : undefined;
  });
  const claimed = new Set(origins);
  const left = [...oldRows.keys()].filter((origin) => !claimed.has(origin));
  if (!left.length || !claimed.has(undefined)) return origins;

  const byMark = new Map<string, number[]>();
  for (const origin of left.reverse()) {
    const mark = markOf(item, oldRows[origin]);
    const twins = byMark.get(mark) ?? [];
    twins.push(origin);
    byMark.set(mark, twins);
  }
  rows.forEach((row, index) => {
    if (origins[index] !== undefined) return;
    const mark = markOf(item, row);
    const twins = byMark.get(mark) ?? [];
    const at = twins.findLastIndex((origin) => isIdMark(mark) || isUnchanged(origin, index));
    if (at < 0) return;
    [origins[index]] = twins.splice(at, 1);
    claimed.add(origins[index]);
  });
  return origins.map((origin, index) => {
    const own = byId[index];
    return origin ?? (!claimed.has(own) && isEdited(own, index) ? own : undefined);
  });
}

/**
 * The indices of the most rows that are still in their old order: a longest increasing subsequence.
 */
export function unmovedRows(origins: Origins): Set<number> {
  /** For each length of a run, the row that ends the best run of that length. */
  const ends: number[] = [];
  const previous: number[] = [];
  origins.forEach((origin, index) => {
    if (origin === undefined) return;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((origins[ends[middle]] as number) < origin) low = middle + 1;
      else high = middle;
    }
    previous[index] = ends[low - 1];
    ends[low] = index;
  });
  const unmoved = new Set<number>();
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) unmoved.add(index);
  return unmoved;
}
