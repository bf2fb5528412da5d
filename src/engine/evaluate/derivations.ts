// What a node works out from other fields besides its conditions: its limits, its default, the
// options on offer, and the values in its texts. No other field's value depends on any of these.
import { NONE, same } from '../../support/data.js';
import { toPlain } from '../expression/arithmetic.js';
import type { Evaluate } from '../expression/reader.js';
import { failureOf, type Finding } from '../rules/rule.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';
import type { Memo } from '../store/signal.js';
import { environmentOf } from './environment.js';
import { NodeReader } from './values.js';

const derivations = new NodeState<Map<unknown, Derivation>>();

export class Derivation<T = unknown> extends NodeReader {
  /** What its field has to say, if an expression threw in the last run. */
  failure: Finding | undefined;
  #value: T | undefined;
  /** Whether its value has changed since its node was last settled. */
  #hasNews = false;
  readonly #work: (reader: Derivation) => T;

  constructor(node: FieldNode, work: (reader: Derivation) => T) {
    super(node);
    this.#work = work;
  }

  /** Its value, up to date. Asked for by itself, it gives the last one. */
  get(reader?: Memo): T | undefined {
    if (this.isRunning) return this.#value;
    reader?.track(this);
    this.refresh();
    return this.#value;
  }

  /** The result of an expression, which is missing if that throws. */
  evaluate(expression: Evaluate): unknown {
    try {
      return toPlain(expression(this));
    } catch (error) {
      this.failure = failureOf(error);
      environmentOf(this.node).onError(error);
      return null;
    }
  }

  takeNews(): boolean {
    this.get();
    const hasNews = this.#hasNews;
    this.#hasNews = false;
    return hasNews;
  }

  /** A group's title, or a row's, sees the fields inside it. */
  protected override get home(): FieldNode {
    return this.node;
  }

  protected override execute(): boolean {
    this.failure = undefined;
    const value = this.#work(this);
    if (same(value, this.#value)) return false;
    this.#hasNews ||= this.#value !== undefined;
    this.#value = value;
    return true;
  }
}

/** The one derivation that a node has under a name. `work` is taken the first time. */
export function derivation<T>(
  node: FieldNode,
  name: unknown,
  work: (reader: Derivation) => T,
): Derivation<T> {
  const known = derivations.ensure(node, () => new Map());
  if (!known.has(name)) known.set(name, new Derivation(node, work));
  return known.get(name) as Derivation<T>;
}

export function derivationsOf(node: FieldNode): readonly Derivation[] {
  const known = derivations.get(node);
  return known ? [...known.values()] : NONE;
}

/** For a node that is about to become another field. */
export const forgetDerivations = (node: FieldNode): void => derivations.set(node, undefined);

/** Why its limits or its options are not to be trusted, if they are not. */
export function failureOfSettings(node: FieldNode): Finding | undefined {
  const known = derivations.get(node);
  return known?.get('limits')?.failure ?? known?.get('options')?.failure;
}
