// What a form does with the place that a path names.
import { END, PathError } from '../path/fragment.js';
import { fromRoot, type PathLike } from '../path/path.js';
import type { Issue } from '../rules/rule.js';
import { own } from '../support/data.js';
import { collectIssues, toIssue } from '../tree/issues.js';
import { fits, locate, select } from '../tree/locate.js';
import type { Node } from '../tree/node.js';
import { DECODED, valueOf } from '../tree/read.js';
import { checkIndex, materialize, setValue } from './commands.js';
import { insertRows, moveRow, splice } from './editor.js';
import type { ChangeSource } from './events.js';
import { resolve } from './resolve.js';
import type { Session } from './session.js';

/** The root, up to date even inside a batch. */
export function currentRoot({ tree }: Session): Node {
  tree.flush();
  return tree.root;
}

export function listAt(session: Session, path: PathLike): Node {
  const node = resolve(session, path);
  if (node.def.shape !== 'list') throw new PathError(`"${path}" is not a list or a table`);
  return node;
}

function rowAt(session: Session, path: PathLike): Node {
  const node = resolve(session, path);
  if (node.parent?.def.shape !== 'list') throw new PathError(`"${path}" is not a row of a list or a table`);
  return node;
}

export function getAt(session: Session, path: PathLike): unknown {
  const root = currentRoot(session);
  const { hasAnyWildcard, fragments, parent, lastFragment } = fromRoot(path);
  if (hasAnyWildcard) return select(root, fragments).map((node) => valueOf(node, DECODED));
  const kept = own(locate(root, parent.fragments)?.more?.unknown, lastFragment as string);
  return kept === undefined ? valueOf(resolve(session, path), DECODED) : kept;
}

export function setAt(session: Session, path: PathLike, value: unknown, source: ChangeSource): void {
  const set = (node: Node): void => setValue(session, node, value, source);
  if (typeof path === 'string' && !/\*|(^|\/)-/.test(path)) return set(resolve(session, path));
  const target = fromRoot(path);
  if (target.lastFragment === END) insertAt(session, listAt(session, target.parent), '-', [value], source);
  else if (target.hasAnyWildcard) session.run(() => select(currentRoot(session), target.fragments).forEach(set));
  else set(resolve(session, path));
}

export function issuesAt(session: Session, pattern: PathLike | undefined): Issue[] {
  const root = currentRoot(session);
  if (pattern === undefined) return collectIssues(root);
  const { fragments, hasAnyWildcard } = fromRoot(pattern);
  if (hasAnyWildcard) return collectIssues(root, (node) => (fits(node, fragments) ? node.tally.findings : []));
  const node = locate(root, fragments);
  return node?.tally.findings.map((finding) => toIssue(node, finding)) ?? [];
}

/** Gives the index of the first new row. */
export function insertAt(
  session: Session,
  list: Node,
  index: number | '-',
  items: readonly unknown[],
  source: ChangeSource | undefined,
): number {
  const { length } = list.slots;
  const at = index === '-' ? length : checkIndex(index, length);
  session.run(() => (insertRows(session, list, at, items), materialize(session, list)), source);
  return at;
}

export function removeAt(session: Session, path: PathLike, count: number, source: ChangeSource | undefined): void {
  const { parent, index } = rowAt(session, path);
  checkIndex(count, parent!.slots.length - index);
  session.run(() => splice(session, parent!, index, count, []), source);
}

export function moveAt(session: Session, path: PathLike, index: number | '-', source: ChangeSource | undefined): void {
  const row = rowAt(session, path);
  const last = row.parent!.slots.length - 1;
  const to = index === '-' ? last : checkIndex(index, last);
  session.run(() => moveRow(session, row, to), source);
}
