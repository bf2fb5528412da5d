// Gives a node a value from outside, by as few writes as will do, so that what has not changed
// keeps its state.
import { holdsFields, isRecord, own, put, same, type Values } from '../../support/data.js';
import { defaultOf, toStored } from '../definition/field-values.js';
import { admitsRows, buildRows } from '../store/build.js';
import { pathOf } from '../store/lookup.js';
import { FieldNode, PRESENT, REMOVED } from '../store/node.js';
import { noteOrigin } from '../store/origin.js';
import type { ChangeSource } from './events.js';
import type { Transaction } from './transaction.js';
import { splice, write, writeUnknownKeys } from './write.js';

/** What becomes of the keys that a record leaves out. */
type Absent = 'clear' | 'keep' | 'default';

export function checkValues(values: unknown): void {
  if (holdsFields(values)) return;
  throw new TypeError(
    `The values of a form must be an object, not ${isRecord(values) ? values : JSON.stringify(values)}`,
  );
}

/**
 * Makes the groups around a node present, since to set a field in a missing group says that it is
 * there.
 */
export function makePresentAround(transaction: Transaction, node: FieldNode): void {
  for (let at = node.parent; at; at = at.parent) write(transaction, at, PRESENT);
}

function assignRows(
  transaction: Transaction,
  list: FieldNode,
  items: unknown[],
  absent: Absent,
): void {
  // Rows keep their identity by position, unless no row has any state to keep.
  const hasNodes = list.slots.some((slot) => slot instanceof FieldNode);
  const kept = hasNodes ? Math.min(items.length, list.slots.length) : 0;
  if (!kept && same(list.slots, items)) return;
  for (let index = 0; index < kept; index++) {
    if (same(list.slots[index], items[index])) continue;
    // The row in this place may have been another, so none of its answers is kept.
    assign(transaction, list.child(index), items[index], absent === 'keep' ? 'default' : absent);
  }
  splice(
    transaction,
    list,
    kept,
    list.slots.length - kept,
    buildRows(list, items.slice(kept), kept),
  );
}

function assignFields(
  transaction: Transaction,
  group: FieldNode,
  record: Values,
  absent: Absent,
): void {
  const { fields, byKey } = group.compiled;
  for (const { key, slot } of fields) {
    const given = own(record, key);
    const isLeftAlone =
      (absent === 'keep' && !Object.hasOwn(record, key)) || group.slots[slot] === given;
    if (!isLeftAlone) assign(transaction, group.child(slot), given, absent);
  }
  if (!group.tree.keepsUnknownKeys) return;
  const unknownKeys: Values = absent === 'keep' ? { ...group.unknownKeys } : {};
  for (const key of Object.keys(record)) {
    if (!byKey?.has(key)) put(unknownKeys, key, record[key]);
  }
  writeUnknownKeys(transaction, group, Object.keys(unknownKeys).length ? unknownKeys : undefined);
}

function assignContainer(
  transaction: Transaction,
  node: FieldNode,
  value: unknown,
  absent: Absent,
): void {
  const { type, spec, isArray } = node.compiled;
  const fits =
    type.accepts(value, spec) && (!isArray || admitsRows(node, (value as unknown[]).length));
  let absentInside = absent;
  // A group that was missing starts afresh, and one that goes keeps nothing.
  if (fits && node.value === null && absent === 'clear') absentInside = 'default';
  if (!fits && absent === 'keep') absentInside = 'clear';
  const isPresent = fits || (value === null && !spec.nullable);
  write(transaction, node, isPresent ? PRESENT : value);
  if (isArray) assignRows(transaction, node, fits ? (value as unknown[]) : [], absentInside);
  else assignFields(transaction, node, fits ? (value as Values) : {}, absentInside);
}

/** Sets a node with all in it. Computed fields keep their own values. */
export function assign(
  transaction: Transaction,
  node: FieldNode,
  given: unknown,
  absent: Absent,
  text?: string,
): void {
  const { compiled } = node;
  if (compiled.logic?.compute || !compiled.hasValue) return;
  const takesDefault = given === undefined && absent === 'default';
  const value = toStored(compiled, takesDefault ? defaultOf(compiled) : given);
  noteOrigin(node, !takesDefault);
  if (compiled.isContainer) assignContainer(transaction, node, value, absent);
  else {
    write(transaction, node, compiled.isArray && Array.isArray(value) ? [...value] : value, text);
  }
}

/** What `Field.set` and `Form.set` do. */
export function setValue(
  transaction: Transaction,
  node: FieldNode,
  value: unknown,
  source: ChangeSource,
  text?: string,
): void {
  const { logic, hasValue, isContainer, type } = node.compiled;
  if (logic?.compute || !hasValue) {
    throw new TypeError(
      `${pathOf(node)} cannot be set: it ${hasValue ? 'is computed' : 'holds no value'}`,
    );
  }
  if (!node.parent) checkValues(value);
  // A control may still report a last edit after its row has gone.
  if (node.flags & REMOVED) return;
  const change = (): void => {
    assign(transaction, node, value, 'clear', text);
    if (value != null || text) makePresentAround(transaction, node);
  };
  // Keystrokes in one field are one step to undo, and each choice is one of its own.
  const isTyping = source === 'user' && !isContainer && !type.asks;
  transaction.run(change, source, isTyping ? node : undefined);
}
