// Adds, removes and moves the rows of a list.
import { buildRows } from '../store/build.js';
import { PRESENT, type FieldNode } from '../store/node.js';
import { idsOf } from '../store/rows.js';
import { makePresentAround } from './assign.js';
import type { Transaction } from './transaction.js';
import { splice, write } from './write.js';

/** Gives the index, where `-` stands for the last that is allowed. */
export function checkIndex(index: number | '-', last: number): number {
  if (index === '-') return last;
  if (Number.isInteger(index) && index >= 0 && index <= last) return index;
  throw new RangeError(`The index must be a whole number from 0 to ${last}, not ${index}`);
}

/** Gives the index of the first new row. */
export function insertRows(
  transaction: Transaction,
  list: FieldNode,
  index: number | '-',
  items: readonly unknown[],
): number {
  const { length } = list.slots;
  const { rows } = list.tree.limits;
  const start = checkIndex(index, length);
  if (length + items.length > rows) throw new RangeError(`A list holds at most ${rows} items`);
  write(transaction, list, PRESENT);
  splice(transaction, list, start, 0, buildRows(list, items, start));
  makePresentAround(transaction, list);
  return start;
}

export function removeRows(
  transaction: Transaction,
  list: FieldNode,
  start: number,
  count: number,
): void {
  splice(transaction, list, start, checkIndex(count, list.slots.length - start), []);
}

export function moveRow(
  transaction: Transaction,
  list: FieldNode,
  from: number,
  index: number | '-',
): void {
  const to = checkIndex(index, list.slots.length - 1);
  if (from === to) return;
  const start = Math.min(from, to);
  const end = Math.max(from, to) + 1;
  const rotated = <T>(all: readonly T[]): T[] => {
    const part = all.slice(start, end);
    const [moved] = part.splice(from - start, 1);
    part.splice(to - start, 0, moved);
    return part;
  };
  // Each row in between gets a node, so that history never holds a plain copy of a row that is
  // still in use.
  for (let row = start; row < end; row++) list.child(row);
  splice(transaction, list, start, end - start, rotated(list.slots), rotated(idsOf(list)));
}
