import { keyOf } from '../rules/options.js';
import { publish } from './findings.js';
import type { Node } from './node.js';

/** The cells of one column by value, so that an edit costs the same however long the table is. */
export type UniqueIndex = Map<unknown, Node | Set<Node>>;

function flag(node: Node, duplicate: boolean): void {
  node.state.duplicate = duplicate;
  publish(node);
}

function columnOf(node: Node): UniqueIndex {
  let list = node.parent!;
  while (!list.def.many) list = list.parent!;
  const columns = (list.state.columns ??= new Map<string, UniqueIndex>());
  const name = node.parent!.parent === list ? node.def.key : `\0${node.def.pattern}`;
  if (!columns.has(name)) columns.set(name, new Map());
  return columns.get(name)!;
}

/** Files a cell under its value; with `undefined`, under none. */
export function indexUnique(node: Node, value: unknown): void {
  const { state } = node;
  const key = keyOf(value, node.def.spec.optionKey);
  if (key === state.uniqueKey) return;
  const index = (state.uniqueIn ??= columnOf(node));

  const left = index.get(state.uniqueKey);
  if (!(left instanceof Set)) index.delete(state.uniqueKey);
  else if (left.delete(node) && left.size === 1) {
    const [last] = left;
    index.set(state.uniqueKey, last);
    flag(last, false);
  }

  const joined = index.get(key);
  state.uniqueKey = key;
  state.duplicate = !!joined;
  if (joined instanceof Set) joined.add(node);
  else if (joined) {
    index.set(key, new Set([joined, node]));
    flag(joined, true);
  } else if (key !== undefined) index.set(key, node);
}
