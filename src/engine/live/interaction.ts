// What the person has done with each field, and so which of its issues they are shown.
import type { ShowIssues } from '../definition/spec.js';
import { findingsOf, serverFindingsOf } from '../evaluate/findings.js';
import type { Finding } from '../rules/rule.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';

// Each of these but the last also holds for all around the field.
const touched = new NodeState<true>();
const editedByPerson = new NodeState<true>();
const editedAt = new NodeState<number>();
const revealedAt = new NodeState<number>();

/** Whether the person has left it, or any field in it. */
export const isTouched = (node: FieldNode): boolean => !!touched.get(node);

export function markTouched(node: FieldNode): void {
  for (let at: FieldNode | undefined = node; at; at = at.layoutParent) touched.set(at, true);
}

/** Whether the person has edited it, or anything in it, since the last reset. */
export const isEditedByPerson = (node: FieldNode): boolean => !!editedByPerson.get(node);

export function markEditedByPerson(node: FieldNode): void {
  for (let at: FieldNode | undefined = node; at && !editedByPerson.get(at); at = at.layoutParent) {
    editedByPerson.set(at, true);
  }
}

export function forgetInteraction(node: FieldNode): void {
  for (const state of [touched, editedByPerson, revealedAt]) state.set(node, undefined);
}

export class Interaction {
  /**
   * Orders edits and reveals. It stands still until the first reveal, since only an edit after one
   * matters.
   */
  #clock = 0;
  readonly #showIssues: ShowIssues;

  /** @param showIssues - The strategy of a field that has none from the definition. */
  constructor(showIssues: ShowIssues) {
    this.#showIssues = showIssues;
  }

  /** Shows the issues of a node and all in it, as a submit does. */
  reveal(node: FieldNode): void {
    this.#clock++;
    revealedAt.set(node, this.#clock);
  }

  markEdited(node: FieldNode): void {
    if (!this.#clock) return;
    this.#clock++;
    for (let at: FieldNode | undefined = node; at; at = at.layoutParent) {
      editedAt.set(at, this.#clock);
    }
  }

  /**
   * Gives a test of whether a node has been edited since this call, which has to follow a reveal.
   */
  watchEdits(): (node: FieldNode) => boolean {
    const start = this.#clock;
    return (node) => (editedAt.get(node) ?? 0) > start;
  }

  /** The findings of a node that its strategy lets the person see. The server's always show. */
  shownFindings(node: FieldNode): readonly Finding[] {
    const findings = findingsOf(node);
    return !findings.length || this.#showsAll(node) ? findings : serverFindingsOf(node);
  }

  #showsAll(node: FieldNode): boolean {
    let strategy: ShowIssues | undefined;
    let lastReveal = 0;
    for (let at: FieldNode | undefined = node; at; at = at.layoutParent) {
      // The form's own strategy gives way to the option, and so is in `#showIssues`.
      if (at.parent) strategy ??= at.compiled.spec.showIssues;
      lastReveal = Math.max(lastReveal, revealedAt.get(at) ?? 0);
    }
    strategy ??= this.#showIssues;
    if (strategy === 'always' || (strategy === 'after-blur' && isTouched(node))) return true;
    return lastReveal > ((strategy === 'on-submit' && editedAt.get(node)) || 0);
  }
}
