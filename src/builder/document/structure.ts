// Adds and moves nodes, so that keys stay unique and every expression keeps its meaning.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { idOf } from './identity.js';
import { withFreeKeys } from './keys.js';
import { isWithin, type Entry, type Outline } from './outline.js';
import { relink } from './relink.js';
import { Scope, scopeOf } from './scope.js';
import { insert, remove, replace, type Spot } from './tree-edits.js';

/** A spot of an earlier version, in a later one. */
export const spotIn = (outline: Outline, { parent, before }: Spot): Spot => ({
  parent: outline.at(parent.id),
  before: before && outline.at(before.id),
});

/**
 * Puts a node that has ids into the form. Where its keys have to change, its own expressions follow
 * them, so a copy of a question and its follow-up works by itself.
 */
export function add(outline: Outline, spot: Spot, node: NodeSpec): Outline {
  const id = idOf(node);
  const inserted = outline.of(insert(spot, node));
  const before = new Scope(inserted, (entry) => isWithin(entry, inserted.at(id)));
  const unique = withFreeKeys(inserted, inserted.at(id));
  const added = unique.at(id);
  const linked = unique.of(replace(added, relink(added, { before, after: scopeOf(unique) })));
  if (!scopeOf(linked).of(added).parent?.parent) return linked;
  // In a row or a group, a new key may hide one outside from the fields beside it.
  return linked.of(relink(linked.root, { before: scopeOf(outline), after: scopeOf(linked) }));
}

export function move(outline: Outline, entry: Entry, spot: Spot): Outline {
  if (spot.before === entry) return outline;
  const rest = outline.of(remove(entry));
  const inserted = rest.of(insert(spotIn(rest, spot), entry.spec));
  const unique = withFreeKeys(inserted, inserted.at(entry.id));
  return unique.of(relink(unique.root, { before: scopeOf(outline), after: scopeOf(unique) }));
}

/** Brings back an entry that has been cut, as if it had moved from its old place. */
export function moveBack(outline: Outline, cut: Entry, spot: Spot): Outline {
  const restored = outline.of(insert({ parent: outline.at((cut.parent as Entry).id) }, cut.spec));
  return move(restored, restored.at(cut.id), spotIn(restored, spot));
}

/** Puts all of a form that has no pages yet on a first one. */
export const wrapInPage = (outline: Outline, page: NodeSpec): Outline =>
  outline.of({ ...outline.spec, children: [{ ...page, children: outline.spec.children }] });
