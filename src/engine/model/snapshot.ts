// Pictures of a form's answers, for a draft to compare. This loads with the drafts, so it imports little: the
// code that takes a picture is reached through `Field`.
import type { Def } from '../definition/def.js';
import { isRecord, own } from '../support/data.js';
import type { Node } from '../tree/node.js';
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
