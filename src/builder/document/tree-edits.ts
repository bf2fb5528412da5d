// Makes a new version of a definition. What an edit does not touch is shared with the old version.
import type { NodeSpec } from '../../engine/definition/spec.js';
import type { Values } from '../../support/data.js';
import { isItem, type Entry } from './outline.js';

/** A copy with one property set, or without it for `undefined`. The others keep their order. */
export function withProperty<T extends Values>(record: T, name: string, value: unknown): T {
  const isAsWanted = value === undefined ? !Object.hasOwn(record, name) : value === record[name];
  if (isAsWanted) return record;
  const copy = { ...record, [name]: value };
  if (value === undefined) delete copy[name];
  return copy;
}

export const without = <T extends Values>(record: T, names: readonly string[]): T =>
  names.reduce((rest, name) => withProperty(rest, name, undefined), record);

/** Maps a list, and gives the list itself where no item has changed. */
export function mapItems<T>(list: readonly T[], change: (item: T, index: number) => T): T[] {
  const changed = list.map(change);
  return changed.every((item, index) => item === list[index]) ? (list as T[]) : changed;
}

/** `spec`, which is a version of the entry's own, with other specs for some of its children. */
function withChildren(entry: Entry, spec: NodeSpec, changed: Map<NodeSpec, NodeSpec>): NodeSpec {
  const swap = (child: NodeSpec): NodeSpec => changed.get(child) ?? child;
  if (!entry.children.length) return spec;
  if (isItem(entry.children[0])) return withProperty(spec, 'item', swap(spec.item as NodeSpec));
  return withProperty(spec, 'children', mapItems(spec.children ?? [], swap));
}

/** The whole form, with another spec for one entry. */
export function replace(entry: Entry, spec: NodeSpec): NodeSpec {
  const { parent } = entry;
  if (!parent) return spec;
  return replace(parent, withChildren(parent, parent.spec, new Map([[entry.spec, spec]])));
}

/** Changes an entry and all in it. `change` leaves their children alone. */
export function mapEntries(entry: Entry, change: (entry: Entry) => NodeSpec): NodeSpec {
  const spec = change(entry);
  const changed = entry.children.map((child) => [child.spec, mapEntries(child, change)] as const);
  return withChildren(entry, spec, new Map(changed));
}

/** A place for a node: in `parent`, before one of its children or else at the end. */
export interface Spot {
  parent: Entry;
  before?: Entry;
}

/** The whole form, with one more node. */
export function insert({ parent, before }: Spot, node: NodeSpec): NodeSpec {
  const children = Array.isArray(parent.spec.children) ? parent.spec.children : [];
  const index = before ? children.indexOf(before.spec) : children.length;
  return replace(parent, { ...parent.spec, children: children.toSpliced(index, 0, node) });
}

/** The whole form, without an entry. A list that loses its `item` takes fields in its place. */
export function remove(entry: Entry): NodeSpec {
  const parent = entry.parent as Entry;
  const children = parent.spec.children?.filter((child) => child !== entry.spec) ?? [];
  const rest = isItem(entry) ? without(parent.spec, ['item']) : parent.spec;
  return replace(parent, { ...rest, children });
}
