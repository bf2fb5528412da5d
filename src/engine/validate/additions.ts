// What a server adds to a definition: the stored record, and rules of its own. A page never needs
// this code, so `validate` loads it when it is first given either.
import type { CompiledForm } from '../definition/definition.js';
import type { CommonOptions } from '../evaluate/evaluator.js';
import type { FieldNode } from '../store/node.js';
import { addExtraRules, type ExtraRules } from './extra-rules.js';
import { Previous } from './previous.js';

export interface Additions {
  /** Rules that only the server runs, by path pattern. */
  extraRules?: ExtraRules;
  /**
   * The stored record, from which read-only fields are taken. With `null` they take their defaults.
   */
  previous?: object | null;
}

/** Applies them to the root, or to a deferred field that has just loaded. */
export type ApplyAdditions = (node: FieldNode) => void;

export function prepareAdditions(
  form: CompiledForm,
  options: CommonOptions & Additions,
): ApplyAdditions {
  const previous = options.previous === undefined ? undefined : new Previous(form, options);
  return (node) => {
    previous?.applyTo(node);
    addExtraRules(node, options.extraRules);
  };
}
