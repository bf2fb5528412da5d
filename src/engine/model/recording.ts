// Takes snapshots of a form, and puts rows back as a draft has them.
import { idsOf, lendIds } from '../tree/locate.js';
import { Node, READONLY } from '../tree/node.js';
import { valueOf } from '../tree/read.js';
import { initialOf } from './changes.js';
import { materialize } from './commands.js';
import { splice, write } from './editor.js';
import type { Field } from './field.js';
import type { Snapshot } from './snapshot.js';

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

export function snapshotOf(from: Field, wanted?: { has(field: Field): boolean }): Snapshot {
  const take = (node: Node): Snapshot | undefined => {
    const { def, more } = node;
    const field = node.face as Field | undefined;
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

export function firstSnapshotOf({ node: from }: Field): Snapshot {
  const take = (node: Node): Snapshot => ({
    def: node.def,
    value: initialOf(node),
    rowIds: node.def.shape === 'list' ? (node.more?.baselineIds ?? lendIds(node)) : undefined,
    children: childrenOf(node, (child) => (child.def.nested ? take(child) : undefined)),
  });
  return take(from);
}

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
