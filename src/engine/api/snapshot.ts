// Takes pictures of a form's answers for a draft to compare, and puts rows back as a draft has
// them.
import { isRecord, own } from '../../support/data.js';
import type { CompiledField } from '../definition/compiled-field.js';
import { isDeferred } from '../evaluate/deferred.js';
import { valueOf } from '../evaluate/values.js';
import { makePresentAround } from '../live/assign.js';
import { initialIdsOf, initialOf } from '../live/changes.js';
import { isEditedByPerson, markEditedByPerson } from '../live/interaction.js';
import { splice, write } from '../live/write.js';
import { buildRows } from '../store/build.js';
import { FieldNode, PRESENT, READONLY } from '../store/node.js';
import { originOfValue } from '../store/origin.js';
import { idsOf, lendIds, newId } from '../store/rows.js';
import type { FieldModel } from './field.js';

import type { Field, Layout } from './model.js';

/** A field at one moment. Later edits leave it alone. */
export interface Snapshot {
  compiled: CompiledField;
  /** The plain value, with all that is in it. */
  value: unknown;
  text?: string;
  /** Whether the person has edited it, or anything in it. */
  byPerson?: boolean;
  isReadonly?: boolean;
  /** Whether its value is that of a default which it still follows. */
  isFollowing?: boolean;
  field?: Field;
  rowIds?: readonly number[];
  /** By key, or by a row's id. A child of which there is only the value to tell is left out. */
  children?: Map<string | number, Snapshot>;
}

const modelOf = (field: Field): FieldModel => field as FieldModel;

export function fieldIn({ children, value }: Snapshot, compiled: CompiledField): Snapshot {
  return (
    children?.get(compiled.key) ?? {
      compiled,
      value: isRecord(value) ? own(value, compiled.key) : undefined,
    }
  );
}

export const rowsIn = ({ value }: Snapshot): readonly unknown[] =>
  Array.isArray(value) ? value : [];

export function rowIn(list: Snapshot, index: number): Snapshot {
  const id = list.rowIds?.[index] ?? index;
  return (
    list.children?.get(id) ?? { compiled: list.compiled.children[0], value: rowsIn(list)[index] }
  );
}

export const compiledOf = (part: Field | Layout): CompiledField =>
  modelOf(part as Field).node.compiled;

/** The field under a key of a group, or at an index of a list. */
export function childOf(field: Field, name: string | number): Field | undefined {
  const { node, owner } = modelOf(field);
  const slot = typeof name === 'number' ? name : node.compiled.byKey?.get(name)?.slot;
  const child = slot === undefined ? undefined : node.child(slot);
  return child?.compiled.hasValue ? (owner.partOf(child) as Field) : undefined;
}

export const isByPerson = (field: Field): boolean => isEditedByPerson(modelOf(field).node);

/** A restored answer is set by the program, so that no action runs, but it is the person's. */
export const creditToPerson = (field: Field): void => markEditedByPerson(modelOf(field).node);

/**
 * The snapshots that `take` gives for the children of a node. A child without a node has nothing to
 * tell.
 */
function childrenOf(
  node: FieldNode,
  take: (child: FieldNode) => Snapshot | undefined,
): Snapshot['children'] {
  const { compiled, slots } = node;
  let children: Snapshot['children'];
  const add = (slot: unknown, name: string | number): void => {
    const child = slot instanceof FieldNode && !slot.compiled.logic?.compute && take(slot);
    if (!child) return;
    children ??= new Map();
    children.set(name, child);
  };
  if (compiled.shape === 'list') idsOf(node).forEach((id, index) => add(slots[index], id));
  else for (const { slot, key } of compiled.fields) add(slots[slot], key);
  return children;
}

/** `wanted` are fields that must have a snapshot of their own, whatever their state. */
export function snapshotOf(from: Field, wanted?: { has(field: Field): boolean }): Snapshot {
  const take = (node: FieldNode): Snapshot | undefined => {
    const { compiled, text } = node;
    const field = node.part as FieldModel | undefined;
    const children = compiled.isContainer ? childrenOf(node, take) : undefined;
    const byPerson = isEditedByPerson(node);
    const isList = compiled.shape === 'list';
    const isFollowing = !!compiled.logic?.default && !byPerson && !originOfValue(node)?.isGiven;
    const hasState =
      text !== undefined || byPerson || isFollowing || isDeferred(node) || children || isList;
    const isWanted = field && (field === from || wanted?.has(field));
    if (!hasState && !isWanted) return undefined;
    const isReadonly = !!(node.flags & READONLY);
    const rowIds = isList ? lendIds(node) : undefined;
    return {
      compiled,
      value: valueOf(node, 0),
      text,
      byPerson,
      isReadonly,
      isFollowing,
      field,
      rowIds,
      children,
    };
  };
  const { node, owner } = modelOf(from);
  owner.live.evaluator.flush();
  return take(node) as Snapshot;
}

/** As it was at the start or the last reset. */
export function firstSnapshotOf(from: Field): Snapshot {
  const take = (node: FieldNode): Snapshot => ({
    compiled: node.compiled,
    value: initialOf(node),
    rowIds: node.compiled.shape === 'list' ? initialIdsOf(node) : undefined,
    children: childrenOf(node, (child) => (child.compiled.isContainer ? take(child) : undefined)),
  });
  return take(modelOf(from).node);
}

/**
 * Gives a list its rows in one change: a number is the index of a row that it has now, and keeps.
 */
export function arrangeRows(field: Field, rows: readonly (number | { item: unknown })[]): void {
  const { node: list, owner } = modelOf(field);
  const { transaction } = owner.live;
  transaction.run(() => {
    write(transaction, list, PRESENT);
    makePresentAround(transaction, list);
    const oldIds = idsOf(list);
    const items = rows.flatMap((row) => (typeof row === 'number' ? [] : [row.item]));
    const added = buildRows(list, items, 0).values();
    const slots = rows.map((row) =>
      typeof row === 'number' ? list.slots[row] : added.next().value,
    );
    const ids = rows.map((row) => (typeof row === 'number' ? oldIds[row] : newId(list)));
    splice(transaction, list, 0, list.slots.length, slots, ids);
  });
}
