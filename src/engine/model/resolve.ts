// Finds the node that a caller's path names.
import { PathError, UP, parseFragments, type PathFragment } from '../path/fragment.js';
import { fromRoot, type PathLike } from '../path/path.js';
import { unknown } from '../support/suggest.js';
import { pathOf, step } from '../tree/locate.js';
import type { Node } from '../tree/node.js';
import type { Session } from './session.js';

function whyNot(node: Node, fragment: PathFragment): string {
  const { byKey, shape } = node.def;
  const name = typeof fragment === 'string' ? fragment : fragment.token;
  if (shape === 'list' && fragment !== UP) return `${pathOf(node)} has no row ${name}`;
  return unknown('field', name, byKey?.keys() ?? []);
}

/** The node at a path from the root. Throws, and says why, where there is none. */
export function resolve(session: Session, path: PathLike): Node {
  let node = session.tree.root;
  for (const fragment of typeof path === 'string' ? parseFragments(path) : fromRoot(path).fragments) {
    const next = step(node, fragment);
    if (!next) throw new PathError(`No field at "${path}": ${whyNot(node, fragment)}`);
    node = next;
  }
  return node;
}
