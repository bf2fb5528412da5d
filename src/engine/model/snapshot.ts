// Takes pictures of a form's answers for a draft to compare, and puts rows back as a draft has them.
import type { Def } from '../definition/def.js';
import { isRecord, own } from '../support/data.js';
import { idsOf, lendIds } from '../tree/locate.js';
import { Node, READONLY } from '../tree/node.js';
import { valueOf } from '../tree/read.js';
import { initialOf } from './changes.js';
import { materialize } from './commands.js';
import { splice, write } from './editor.js';
import type { Field } from './field.js';

/** A field at one moment. Later edits leave it alone. */
export interface Snapshot {
  def: Def;
  /** The plain value, with all that is in it. */
  value: unknown;
  text?: string;
  /** Whether the person has edited it, or anything in it. */
  byPerson?: boolean;
  isReadonly?: boolean;
  field?: Field;
  rowIds?: readonly number[];
  /** By key, or by a row's id. A child of which there is only the value to tell is left out. */
  children?: Map<string | number, Snapshot>;
}

export function fieldIn({ children, value }: Snapshot, def: Def): Snapshot {
  return children?.get(def.key) ?? { def, value: isRecord(value) ? own(value, def.key) : undefined };
}

export const rowsIn = ({ value }: Snapshot): readonly unknown[] => (Array.isArray(value) ? value : []);

export function rowIn(list: Snapshot, index: number): Snapshot {
  const id = list.rowIds?.[index] ?? index;
  return list.children?.get(id) ?? { def: list.def.children[0], value: rowsIn(list)[index] };
}

export const defOf = (field: Field): Def => field.node.def;

/** The field under a key of a group, or at an index of a list. */
export function childOf({ node, session }: Field, name: string | number): Field | undefined {
  const slot = typeof name === 'number' ? name : node.def.byKey?.get(name)?.slot;
  const child = slot === undefined ? undefined : node.child(slot);
  return child?.def.hasValue ? (session.partOf(child) as Field) : undefined;
}

export const isByPerson = (field: Field): boolean => !!field.node.more?.byPerson;

/** A restored answer is set by the program, so that no action runs, but it is the person's. */
export function creditToPerson(field: Field): void {
  for (let at: Node | undefined = field.node; at; at = at.up) at.state.byPerson = true;
}

/** The snapshots that `take` gives for the children of a node. A child without a node has nothing to tell. */
function childrenOf(node: Node, take: (child: Node) => Snapshot | undefined): Snapshot['children'] {
  const { def, slots } = node;
  let children: Snapshot['children'];
  const add = (slot: unknown, name: string | number): void => {
    const child = slot instanceof Node && !slot.def.logic?.compute && take(slot);
    if (!child) return;
    children ??= new Map();
    children.set(name, child);
  };
  if (def.shape === 'list') idsOf(node).forEach((id, index) => add(slots[index], id));
  else for (const { slot, key } of def.fields) add(slots[slot], key);
  return children;
}

/** `wanted` are fields that must have a snapshot of their own, whatever their state. */
export function snapshotOf(from: Field, wanted?: { has(field: Field): boolean }): Snapshot {
  const take = (node: Node): Snapshot | undefined => {
    const { def, more } = node;
    const field = node.part as Field | undefined;
    const children = def.nested ? childrenOf(node, take) : undefined;
    const hasState = more && (more.text !== undefined || more.byPerson || more.deferred);
    const isList = def.shape === 'list';
    if (!(hasState || children || isList || field === from || (field && wanted?.has(field)))) return undefined;
    return {
      def,
      value: valueOf(node, 0),
      text: more?.text,
      byPerson: more?.byPerson,
      isReadonly: !!(node.flags & READONLY),
      field,
      rowIds: isList ? lendIds(node) : undefined,
      children,
    };
  };
  from.node.tree.flush();
  return take(from.node) as Snapshot;
}

/** As it was at the start or the last reset. */
export function firstSnapshotOf({ node: from }: Field): Snapshot {
  const take = (node: Node): Snapshot => ({
    def: node.def,
    value: initialOf(node),
    rowIds: node.def.shape === 'list' ? (node.more?.baselineIds ?? lendIds(node)) : undefined,
    children: childrenOf(node, (child) => (child.def.nested ? take(child) : undefined)),
  });
  return take(from);
}

/** Gives a list its rows in one change: a number is the index of a row that it has now, and keeps. */
export function arrangeRows({ node: list, session }: Field, rows: readonly (number | { item: unknown })[]): void {
  session.run(() => {
    write(session, list, undefined);
    materialize(session, list);
    const oldIds = idsOf(list);
    const added = list.makeRows(
      rows.flatMap((row) => (typeof row === 'number' ? [] : [row.item])),
      0,
    );
    let next = 0;
    const slots = rows.map((row) => (typeof row === 'number' ? list.slots[row] : added[next++]));
    const ids = rows.map((row) => (typeof row === 'number' ? oldIds[row] : list.state.nextId!++));
    splice(session, list, 0, list.slots.length, slots, ids);
  });
}
