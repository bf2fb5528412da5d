// Knows what hangs on what. SurveyJS lets questions depend on each other in a circle, and Formloom
// does not, so the import has to see a circle before it closes one.
import type { NodeSpec } from '../engine/definition/spec.js';

/** A node's `value`, or its `gate`: whether it is visible. */
export type Aspect = 'gate' | 'value';

/** What depends on one aspect of one node. */
type Dependents = Set<Dependents>;

export class Dependencies {
  readonly #known = new Map<NodeSpec, Record<Aspect, Dependents>>();

  #of(node: NodeSpec): Record<Aspect, Dependents> {
    const value: Dependents = new Set();
    const aspects = this.#known.get(node) ?? { value, gate: new Set([value]) };
    this.#known.set(node, aspects);
    return aspects;
  }

  /** A node is hidden with what is around it, and is part of its value. */
  nest(node: NodeSpec, around: NodeSpec): void {
    this.#of(around).gate.add(this.#of(node).gate);
    this.#of(node).value.add(this.#of(around).value);
  }

  /** Notes that a node reads a field, unless that would close a circle. Tells whether it did. */
  tryReading(reader: NodeSpec, aspect: Aspect, field: NodeSpec): boolean {
    const start = this.#of(reader)[aspect];
    const { value } = this.#of(field);
    // The search goes to what depends on the reader. In the order of the form, that is little.
    const reached = new Set([start]);
    for (const dependents of value.has(start) ? [] : reached) {
      if (dependents === value) return false;
      for (const next of dependents) reached.add(next);
    }
    value.add(start);
    return true;
  }
}
