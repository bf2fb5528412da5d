// Whether a field whose default or count is an expression was given its value. One that was not
// follows the expression.
import { NodeState } from './node-state.js';
import type { FieldNode } from './node.js';

export interface Origin {
  isGiven: boolean;
  /** As `isGiven` was at the start or the last reset. */
  wasGiven: boolean;
  /** Whether it has yet to be settled with this origin. */
  isNew: boolean;
}

const origins = new NodeState<Origin>();

export const originOfValue = (node: FieldNode): Origin | undefined => origins.get(node);

export function noteOrigin(node: FieldNode, isGiven: boolean): void {
  const { logic } = node.compiled;
  if (!(logic?.default || logic?.followsCount) || !node.tree.takesDefaults) return;
  origins.set(node, { wasGiven: origins.get(node)?.wasGiven ?? isGiven, isGiven, isNew: true });
  node.tree.schedule(node);
}

/** Makes an edit that the expression itself calls for, and that so leaves the origin as it is. */
export function keepingOrigin(node: FieldNode, edit: () => void): void {
  const origin = origins.get(node);
  edit();
  origins.set(node, origin);
}

/** For a reset: to new values, which have just been assigned, or else to the first ones. */
export function resetOrigin(node: FieldNode, hasNewValues: boolean): void {
  const origin = origins.get(node);
  if (!origin) return;
  if (hasNewValues) origin.wasGiven = origin.isGiven;
  noteOrigin(node, origin.wasGiven);
}
