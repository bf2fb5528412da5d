import { ANY, DEEP, END, UP, type PathFragment } from '../path/fragment.js';
import type { Path } from '../path/path.js';
import type { Node } from './node.js';
import type { Memo } from './signal.js';

/** The stable id of each row of a list. Until rows are rearranged, ids are indices. */
export function idsOf(list: Node): number[] {
  const { state, slots } = list;
  state.nextId ??= slots.length;
  return (state.ids ??= slots.map((_, index) => index));
}

/** The ids as they are now, which later changes leave alone. */
export function lendIds(list: Node): readonly number[] {
  list.state.idsLent = true;
  return idsOf(list);
}

export function step(node: Node, fragment: PathFragment): Node | undefined {
  if (fragment === UP) return node.parent;
  const { byKey, shape } = node.def;
  if (byKey) {
    const def = byKey.get(fragment as string);
    return def && node.child(def.slot);
  }
  if (shape !== 'list') return undefined;
  let index = node.slots.length - 1;
  if (typeof fragment === 'string') index = /^(0|[1-9]\d*)$/.test(fragment) ? +fragment : -1;
  else if (fragment !== END) index = idsOf(node).indexOf(parseInt(fragment.token.slice(1)));
  return index >= 0 && index < node.slots.length ? node.child(index) : undefined;
}

/** Where a path starts. A field with nothing inside it takes a bare key to mean its sibling. */
export const originOf = (node: Node, path: Path): Node =>
  path.isAbsolute ? node.tree.root : node.def.nested || !path.size || path.fragments[0] === UP ? node : node.parent!;

/** Follows fragments that hold no wildcard. A `memo` comes to depend on whatever could send them elsewhere. */
export function locate(from: Node, fragments: readonly PathFragment[], memo?: Memo): Node | undefined {
  let node: Node | undefined = from;
  for (const fragment of fragments) {
    if (memo && fragment !== UP && (!node.def.byKey || node.more?.deferred)) memo.track(node);
    node = step(node, fragment);
    if (!node) {
      memo?.track(from.tree.structure);
      break;
    }
  }
  return node;
}

export const dataChildren = (node: Node): Node[] =>
  node.def.byKey ? node.def.fields.map((def) => node.child(def.slot)) : node.def.nested ? node.children(true) : [];

const descendants = (node: Node): Node[] => [node, ...dataChildren(node).flatMap(descendants)];

/** Every node that fits a pattern. */
export function select(from: Node, fragments: readonly PathFragment[]): Node[] {
  let nodes = [from];
  for (const fragment of fragments) {
    nodes =
      fragment === DEEP
        ? [...new Set(nodes.flatMap(descendants))]
        : nodes.flatMap((node) => (fragment === ANY ? dataChildren(node) : (step(node, fragment) ?? [])));
  }
  return nodes;
}

export function pathOf(node: Node, byId = false): string {
  const { parent, index } = node;
  if (!parent) return '/';
  const name = parent.def.byKey ? node.def.fragment : byId ? `#${idsOf(parent)[index]}` : index;
  return `${parent.parent ? pathOf(parent, byId) : ''}/${name}`;
}

/** Whether a node fits an absolute pattern, which may name rows by index or by id. */
export function fits(node: Node | undefined, fragments: readonly PathFragment[], end = fragments.length): boolean {
  if (!node || !end) return !!node && !node.parent;
  const last = fragments[end - 1];
  if (last === DEEP) return fits(node, fragments, end - 1) || fits(node.parent, fragments, end);
  return !!node.parent && (last === ANY || step(node.parent, last) === node) && fits(node.parent, fragments, end - 1);
}
