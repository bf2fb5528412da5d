// The edits that a new default, or a list's new count, brings with it.
import { countFor } from '../evaluate/defaults.js';
import { valueOf } from '../evaluate/values.js';
import { NodeState } from '../store/node-state.js';
import { REMOVED, type FieldNode } from '../store/node.js';
import { keepingOrigin, originOfValue } from '../store/origin.js';
import { assign } from './assign.js';
import { isEditedByPerson } from './interaction.js';
import { insertRows, removeRows } from './row-edits.js';
import type { Transaction } from './transaction.js';

/** By index, the rows that a lower count has taken. On the way from 3 to 12, one types a 1. */
const setAside = new NodeState<unknown[]>();

export const forgetRowsSetAside = (list: FieldNode): void => setAside.set(list, undefined);

export function takeDefault(transaction: Transaction, node: FieldNode, value: unknown): void {
  // An edit inside a group or a list does not set it as a whole.
  const isOwn = originOfValue(node)?.isGiven || (node.compiled.shape && isEditedByPerson(node));
  if (!isOwn) keepingOrigin(node, () => assign(transaction, node, value, 'default'));
}

export function takeCount(transaction: Transaction, list: FieldNode): void {
  const count = countFor(list);
  const { length } = list.slots;
  if (count === undefined || count === length || list.flags & REMOVED) return;
  const kept = setAside.ensure(list, () => []);
  if (count > length) {
    const rows = Array.from({ length: count - length }, (_, index) => kept[length + index]);
    insertRows(transaction, list, length, rows);
  } else {
    for (let index = count; index < length; index++) kept[index] = valueOf(list.child(index), 0);
    removeRows(transaction, list, count, length - count);
  }
}
