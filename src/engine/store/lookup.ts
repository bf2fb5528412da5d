// From a path to its nodes, and from a node to its path.
import { unknown } from '../../support/suggest.js';
import {
  ANY,
  DEEP,
  END,
  PathError,
  UP,
  parseFragments,
  type PathFragment,
} from '../path/fragment.js';
import { Path, fromRoot, type PathLike } from '../path/path.js';
import type { FieldNode } from './node.js';
import { idsOf } from './rows.js';

/** The row that an index, `-` or an id names; below zero where it names none, as `01` does. */
function rowIndex(list: FieldNode, fragment: PathFragment): number {
  if (typeof fragment === 'string') return `${+fragment | 0}` === fragment ? +fragment : -1;
  return fragment === END
    ? list.slots.length - 1
    : idsOf(list).indexOf(parseInt(fragment.token.slice(1)));
}

/** Follows one fragment that is no wildcard. */
export function step(node: FieldNode, fragment: PathFragment): FieldNode | undefined {
  if (fragment === UP) return node.parent;
  const { byKey, shape } = node.compiled;
  const index =
    shape === 'list' ? rowIndex(node, fragment) : (byKey?.get(fragment as string)?.slot ?? -1);
  return index >= 0 && index < node.slots.length ? node.child(index) : undefined;
}

/** Where a path starts. A field with nothing inside it takes a bare key to mean its sibling. */
export function originOf(node: FieldNode, path: Path): FieldNode {
  if (path.isAbsolute) return node.tree.root;
  const startsHere = node.compiled.isContainer || !path.size || path.fragments[0] === UP;
  return (!startsHere && node.parent) || node;
}

function whyNot(node: FieldNode, fragment: PathFragment): string {
  const { byKey, shape } = node.compiled;
  const name = typeof fragment === 'string' ? fragment : fragment.token;
  if (shape === 'list' && fragment !== UP) return `${pathOf(node)} has no row ${name}`;
  return unknown('field', name, byKey?.keys() ?? []);
}

/** The node at a caller's path. Throws, and says why, where there is none. */
export function findNode(root: FieldNode, path: PathLike): FieldNode {
  let node = root;
  for (const fragment of typeof path === 'string'
    ? parseFragments(path)
    : fromRoot(path).fragments) {
    const next = step(node, fragment);
    if (!next) throw new PathError(`No field at "${path}": ${whyNot(node, fragment)}`);
    node = next;
  }
  return node;
}

/** The field that an issue's path points to, or failing that the last one on the way. */
export function nearest(from: FieldNode, given: PathLike): FieldNode {
  let path: Path;
  try {
    path = Path.parse(given);
  } catch {
    return from;
  }
  let node = originOf(from, path);
  for (const fragment of path) {
    const next = step(node, fragment);
    // An issue for a sibling that does not exist stays with the field, and does not go to its
    // group.
    if (!next) return from.compiled.isContainer || node !== from.parent ? node : from;
    node = next;
  }
  return node;
}

/** The children that hold its value, without the pages and sections between. */
function dataChildren(node: FieldNode): FieldNode[] {
  const { shape, fields } = node.compiled;
  return shape === 'list' ? node.children(true) : fields.map(({ slot }) => node.child(slot));
}

const descendants = (node: FieldNode): FieldNode[] => [
  node,
  ...dataChildren(node).flatMap(descendants),
];

/** Every node that fits a pattern. */
export function select(from: FieldNode, fragments: readonly PathFragment[]): FieldNode[] {
  let nodes = [from];
  for (const fragment of fragments) {
    if (fragment === DEEP) nodes = [...new Set(nodes.flatMap(descendants))];
    else if (fragment === ANY) nodes = nodes.flatMap(dataChildren);
    else nodes = nodes.flatMap((node) => step(node, fragment) ?? []);
  }
  return nodes;
}

/** With `byId`, each row is named by its stable id. */
export function pathOf(node: FieldNode, byId = false): string {
  const { parent, index } = node;
  if (!parent) return '/';
  const start = parent.parent ? pathOf(parent, byId) : '';
  if (parent.compiled.byKey) return `${start}/${node.compiled.fragment}`;
  return byId ? `${start}/#${idsOf(parent)[index]}` : `${start}/${index}`;
}

/**
 * Whether a node fits the first `end` fragments of an absolute pattern, which may name rows by
 * index or by id.
 */
export function fits(
  node: FieldNode | undefined,
  fragments: readonly PathFragment[],
  end = fragments.length,
): boolean {
  if (!node) return false;
  const { parent } = node;
  if (!end) return !parent;
  const last = fragments[end - 1];
  if (last === DEEP) return fits(node, fragments, end - 1) || fits(parent, fragments, end);
  return (
    !!parent && (last === ANY || step(parent, last) === node) && fits(parent, fragments, end - 1)
  );
}
