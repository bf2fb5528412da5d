// The order of a list's rows, and the stable id of each. Until rows are rearranged, ids are
// indices.
import { NodeState } from './node-state.js';
import { FieldNode } from './node.js';

interface RowIds {
  ids: number[];
  /** Whether `ids` has been handed out to keep, and so must be copied before it changes. */
  isLent: boolean;
  next: number;
}

/** Some rows of a list, as slots, with their ids. */
export type Rows = [slots: unknown[], ids: number[]];

/** To spread more arguments than this could overflow the stack. */
const MOST_TO_SPREAD = 1000;

const rowIds = new NodeState<RowIds>();

const stateOf = (list: FieldNode): RowIds =>
  rowIds.ensure(list, ({ slots }) => ({
    ids: slots.map((_, index) => index),
    isLent: false,
    next: slots.length,
  }));

/** The ids, to look at before the list next changes. */
export const idsOf = (list: FieldNode): readonly number[] => stateOf(list).ids;

/** The ids as they are now, which later changes leave alone. */
export function lendIds(list: FieldNode): readonly number[] {
  stateOf(list).isLent = true;
  return idsOf(list);
}

export function newId(list: FieldNode): number {
  const state = stateOf(list);
  state.next++;
  return state.next - 1;
}

export const forgetIds = (list: FieldNode): void => rowIds.set(list, undefined);

/** Like `splice`, but gives the resulting array too, which may be a new one. */
function exchange<T>(
  all: T[],
  start: number,
  count: number,
  incoming: T[],
): [all: T[], removed: T[]] {
  if (incoming.length < MOST_TO_SPREAD) return [all, all.splice(start, count, ...incoming)];
  return [
    all.slice(0, start).concat(incoming, all.slice(start + count)),
    all.slice(start, start + count),
  ];
}

/** Puts some rows in the place of `count` others, and gives those. */
export function exchangeRows(
  list: FieldNode,
  start: number,
  count: number,
  [newSlots, newIds]: Rows,
): Rows {
  const state = stateOf(list);
  const [slots, oldSlots] = exchange(list.slots, start, count, newSlots);
  const [ids, oldIds] = exchange(
    state.isLent ? state.ids.slice() : state.ids,
    start,
    count,
    newIds,
  );
  list.slots = slots;
  state.ids = ids;
  state.isLent = false;
  for (let index = start; index < slots.length; index++) {
    const row = slots[index];
    if (row instanceof FieldNode) row.index = index;
  }
  return [oldSlots, oldIds];
}
