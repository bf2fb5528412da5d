import { PathError, UP, parseFragments } from '../path/fragment.js';
import { fromRoot, type PathLike } from '../path/path.js';
import { unknown } from '../support/suggest.js';
import { pathOf, step } from '../tree/locate.js';
import { Node } from '../tree/node.js';
import { Field } from './field.js';
import type { Part } from './part.js';
import type { Session } from './session.js';

const SLASH = 47;
const ZERO = 48;
const TILDE = 126;

/**
 * The node at a path from the root, or with `asPart` its field. Throws, and says why, where there is none.
 * It is one function on purpose: V8 would inline a smaller one, and so compile it again for each caller.
 */
export function resolve(session: Session, path: PathLike): Node;
export function resolve(session: Session, path: PathLike, asPart: true): Part;
export function resolve(session: Session, path: PathLike, asPart?: true): Node | Part {
  const { root } = session.tree;
  let node = root;

  // Most paths are bare keys and indices, and are followed without being parsed.
  const length = typeof path === 'string' ? path.length : -1;
  for (let i = 0, start = 0, index = 0; i <= length; i++) {
    const code = i < length ? (path as string).charCodeAt(i) : SLASH;
    if (code !== SLASH) {
      // Every token starts with a character below "0".
      if (code === TILDE || (i === start && code < ZERO)) break;
      const digit = code - ZERO;
      index = digit >= 0 && digit <= 9 && (index > 0 || i === start) ? index * 10 + digit : -1;
      continue;
    }
    if (i) {
      const { def, slots } = node;
      if (def.byKey) index = def.byKey.get((path as string).slice(start, i))?.slot ?? -1;
      if (i === start || index < 0 || index >= slots.length) break;
      const slot = slots[index];
      if (slot instanceof Node) node = slot;
      else if (i < length || !asPart || !def.byKey) node = node.child(index);
      // A plain value gets its node only once its field needs one, so that to subscribe costs little.
      else return ((node.faces ??= new Array(slots.length))[index] ??= new Field(node, index)) as Field;
      if (i === length) return asPart ? session.partOf(node) : node;
    }
    start = i + 1;
    index = 0;
  }

  node = root;
  for (const fragment of typeof path === 'string' ? parseFragments(path) : fromRoot(path).fragments) {
    const next = step(node, fragment);
    if (!next) {
      const { byKey, shape } = node.def;
      const name = typeof fragment === 'string' ? fragment : fragment.token;
      const why =
        shape === 'list' && fragment !== UP
          ? `${pathOf(node)} has no row ${name}`
          : unknown('field', name, byKey?.keys() ?? []);
      throw new PathError(`No field at "${path}": ${why}`);
    }
    node = next;
  }
  return asPart ? session.partOf(node) : node;
}
