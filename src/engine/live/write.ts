// The three edits that all others are made of. Each is a swap, which history can undo and redo.
import { same, type Values } from '../../support/data.js';
import { markAllChanged, markChanged } from '../evaluate/values.js';
import { FieldNode, REMOVED } from '../store/node.js';
import { exchangeRows, newId, type Rows } from '../store/rows.js';
import { keepBaseline } from './changes.js';
import type { Transaction } from './transaction.js';

/** Sets a field's value and text, or makes a container `PRESENT`, missing or wrong. */
export function write(
  transaction: Transaction,
  node: FieldNode,
  value: unknown,
  text?: string,
): void {
  const isSameValue = same(node.value, value);
  if (isSameValue && text === node.text) return;
  let other = { value, text };
  const swap = (): void => {
    const next = other;
    const hasNewValue = !same(node.value, next.value);
    other = { value: node.value, text: node.text };
    if (hasNewValue) node.value = next.value;
    node.text = next.text;
    if (node.compiled.isContainer) markAllChanged(node);
    else if (hasNewValue) markChanged(node);
    else node.tree.schedule(node);
    transaction.markEdited(node, hasNewValue);
  };
  // To tidy the text of a readable value, as a control does on blur, is nothing to undo.
  const onlyTidies = isSameValue && value !== null && text === undefined;
  if (onlyTidies) swap();
  else transaction.history.apply(swap);
}

export function writeUnknownKeys(
  transaction: Transaction,
  group: FieldNode,
  keys: Values | undefined,
): void {
  if (same(group.unknownKeys, keys)) return;
  let other = keys;
  transaction.history.apply(() => {
    const next = other;
    other = group.unknownKeys;
    group.unknownKeys = next;
    markChanged(group);
    transaction.markEdited(group, true);
  });
}

/** Marks a row as removed, or as back again, by whether its list has it now. */
function updateRemoved(list: FieldNode, row: unknown): void {
  if (!(row instanceof FieldNode)) return;
  const isRemoved = list.slots[row.index] !== row;
  if (row.setOwnFlag(REMOVED, isRemoved)) markAllChanged(row);
}

/**
 * Replaces `count` rows of a list with some slots. Rows that are in both stay alive. Without `ids`,
 * all are new.
 */
export function splice(
  transaction: Transaction,
  list: FieldNode,
  start: number,
  count: number,
  slots: unknown[],
  ids = slots.map(() => newId(list)),
): void {
  if (!count && !slots.length) return;
  keepBaseline(list);
  let other: Rows = [slots, ids];
  let inPlace = count;
  transaction.history.apply(() => {
    const [incoming] = other;
    other = exchangeRows(list, start, inPlace, other);
    const [outgoing] = other;
    inPlace = incoming.length;
    for (const row of outgoing.concat(incoming)) updateRemoved(list, row);
    markChanged(list);
    transaction.markEdited(list, true);
    // The paths in the issues of the rows that moved have changed.
    if (start + inPlace < list.slots.length || outgoing.length) transaction.markRowsShifted(list);
  });
}
