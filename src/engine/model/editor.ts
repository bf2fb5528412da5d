import { defaultOf, toStored } from '../definition/inspect.js';
import { own, same, type Values } from '../support/data.js';
import { idsOf, lendIds } from '../tree/locate.js';
import { GONE, Node } from '../tree/node.js';
import { initialOf } from './changes.js';
import type { Session } from './session.js';

/** What becomes of the keys that a record leaves out. */
export type Absent = 'clear' | 'keep' | 'default';

/** Sets a field's value, or makes a container present (`undefined`), missing or wrong. */
export function write(session: Session, node: Node, value: unknown, text?: string): void {
  const isSame = same(node.value, value);
  if (isSame && text === node.more?.text) return;
  const swap = (): void => {
    const differs = !same(node.value, value);
    const typed = node.more?.text;
    const held = node.value;
    if (differs) node.value = value;
    value = held;
    if (text !== typed) [node.state.text, text] = [text, typed];
    if (node.def.nested) session.tree.disturbAll(node);
    else if (differs) session.tree.disturb(node);
    else session.tree.queue(node);
    session.edited(node, differs);
  };
  // To tidy the text of a readable value, as a control does on blur, is nothing to undo.
  if (value !== null && isSame && text === undefined) swap();
  else session.history.apply(swap);
}

function renumber(slots: unknown[], start: number): void {
  for (let i = start; i < slots.length; i++) {
    const row = slots[i];
    if (row instanceof Node) row.index = i;
  }
}

/** Replaces `count` rows of a list with `rows`, which are slots. Rows that are in both stay alive. */
export function splice(
  session: Session,
  list: Node,
  start: number,
  count: number,
  rows: unknown[],
  ids?: number[],
): void {
  if (!count && !rows.length) return;
  const { state } = list;
  const { tree } = session;
  state.baselineIds ??= lendIds(list);
  state.baseline ??= list.slots.map(initialOf);
  let incomingIds = ids ?? rows.map(() => state.nextId!++);
  const exchange = <T>(all: T[], incoming: T[]): [all: T[], removed: T[]] =>
    // Spreading many thousands of arguments would overflow the stack.
    incoming.length < 1000
      ? [all, all.splice(start, count, ...incoming)]
      : [all.slice(0, start).concat(incoming, all.slice(start + count)), all.slice(start, start + count)];

  session.history.apply(() => {
    const incoming = rows;
    [list.slots, rows] = exchange(list.slots, incoming);
    [state.ids, incomingIds] = exchange(state.idsLent ? state.ids!.slice() : state.ids!, incomingIds);
    state.idsLent = false;
    count = incoming.length;
    const { slots } = list;
    renumber(slots, start);
    for (const row of [...rows, ...incoming]) {
      if (!(row instanceof Node) || (slots[row.index] === row) === !(row.manual & GONE)) continue;
      row.manual ^= GONE;
      tree.disturbAll(row);
    }
    tree.disturb(list);
    session.edited(list, true);
    // The paths in the issues of the rows that moved have changed.
    if (start + count < slots.length || rows.length) session.shifted.add(list);
  });
}

export function insertRows(session: Session, list: Node, index: number, items: readonly unknown[]): void {
  const { rows } = session.tree.limits;
  if (list.slots.length + items.length > rows) throw new RangeError(`A list holds at most ${rows} items`);
  write(session, list, undefined);
  splice(session, list, index, 0, list.makeRows(items, index));
}

export function moveRow(session: Session, row: Node, to: number): void {
  const list = row.parent!;
  const from = row.index;
  if (from === to) return;
  const start = Math.min(from, to);
  const rotate = <T>(all: T[]): T[] => {
    const part = all.slice(start, Math.max(from, to) + 1);
    part.splice(to - start, 0, ...part.splice(from - start, 1));
    return part;
  };
  // Each row in between gets a node, so that history never holds a plain copy of a row that is still in use.
  for (let i = start; i <= Math.max(from, to); i++) list.child(i);
  const rows = rotate(list.slots);
  splice(session, list, start, rows.length, rows, rotate(idsOf(list)));
}

function assignRows(session: Session, list: Node, items: unknown[], absent: Absent): void {
  // Rows keep their identity by position, unless no row has any state to keep.
  const kept = list.slots.some((slot) => slot instanceof Node) ? Math.min(items.length, list.slots.length) : 0;
  if (!kept && same(list.slots, items)) return;
  for (let i = 0; i < kept; i++) {
    if (!same(list.slots[i], items[i]))
      assign(session, list.child(i), items[i], absent === 'keep' ? 'default' : absent);
  }
  splice(session, list, kept, list.slots.length - kept, list.makeRows(items.slice(kept), kept));
}

function assignFields(session: Session, group: Node, record: Values, absent: Absent): void {
  for (const def of group.def.fields) {
    const given = own(record, def.key);
    if (absent === 'keep' && !Object.hasOwn(record, def.key)) continue;
    if (group.slots[def.slot] !== given) assign(session, group.child(def.slot), given, absent);
  }
  const before = group.more?.unknown;
  if (before) group.state.unknown = absent === 'keep' ? { ...before } : undefined;
  group.keepUnknown(record);
  let other = group.more?.unknown;
  if (same(before, other)) return;
  group.state.unknown = before;
  session.history.apply(() => {
    [group.state.unknown, other] = [other, group.state.unknown];
    session.tree.disturb(group);
    session.edited(group, true);
  });
}

/** Gives a node, with all in it, a value from outside. Computed fields keep their own. */
export function assign(session: Session, node: Node, given: unknown, absent: Absent, text?: string): void {
  const { def } = node;
  if (def.logic?.compute || !def.hasValue) return;
  const value = toStored(def, given === undefined && absent === 'default' ? defaultOf(def) : given);
  if (!def.nested) return write(session, node, def.many && Array.isArray(value) ? [...value] : value, text);

  const fits = def.type.accepts(value, def.spec) && (!def.many || session.tree.admit(def, (value as unknown[]).length));
  // A group that was missing starts afresh.
  if (fits && node.value === null && absent === 'clear') absent = 'default';
  write(session, node, fits || (value === null && !def.spec.nullable) ? undefined : value);
  if (def.many) assignRows(session, node, fits ? (value as unknown[]) : [], absent);
  else assignFields(session, node, fits ? (value as Values) : {}, fits || absent !== 'keep' ? absent : 'clear');
}
