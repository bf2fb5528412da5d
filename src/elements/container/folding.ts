// Whether a collapsible section or item is collapsed. It is kept with the model, since the elements
// of a page go when the person turns to another.
import type { Field, Layout } from '../../engine/index.js';

export interface Folding {
  isCollapsed: boolean;
  /** How many errors its fields showed when it was last asked about. */
  errors: number;
}

const foldings = new WeakMap<Field | Layout, Folding>();

/** A new error opens it. */
export function foldingOf(part: Field | Layout, startsCollapsed = false): Folding {
  const folding = foldings.get(part) ?? { isCollapsed: startsCollapsed, errors: 0 };
  const { count } = part.shownErrors(0);
  if (count > folding.errors) folding.isCollapsed = false;
  folding.errors = count;
  foldings.set(part, folding);
  return folding;
}
