// Takes read-only fields from the stored record. What is read-only may hang on other answers, so this does as the
// person could have done: it starts from the stored record, and takes a sent answer once its field is editable.
import type { Compiled } from '../definition/compiled.js';
import type { Def } from '../definition/def.js';
import { holdsFields, same } from '../support/data.js';
import { Node } from '../tree/node.js';
import { holds, valueOf } from '../tree/read.js';
import { Tree, type CommonOptions } from '../tree/tree.js';
import { matchRows } from './match-rows.js';

/** Each round can open the fields that hang on those of the round before. */
const MAX_ROUNDS = 100;

/** A field that holds its stored value in place of the one that was sent. */
interface Lock {
  node: Node;
  stored: Node;
  sent: unknown;
}

/** Whether it, or anything in it, may be read-only. */
const mayLock = (def: Def): boolean => !!(def.spec.readonly || def.logic?.load) || def.children.some(mayLock);

function refill(node: Node, value: unknown): void {
  node.tree.replace(node, () => node.fill(value));
}

export class Previous {
  /** The stored record as a live form opens it, with defaults. It is only read, so none of its rules run. */
  readonly #tree: Tree;
  /** The stored counterpart of each deferred field, for when it has loaded. */
  readonly #deferred = new Map<Node, Node>();
  #locks: Lock[] = [];

  constructor(compiled: Compiled, options: CommonOptions & { previous?: object | null }) {
    const record = options.previous ?? {};
    if (!holdsFields(record)) throw new TypeError('"previous" must be the stored record, or null');
    this.#tree = new Tree(compiled, options, true);
    this.#tree.plant(compiled, record);
  }

  /** `node` is the root, or a deferred field that has just loaded. */
  applyTo(node: Node): void {
    const stored = node.parent ? this.#deferred.get(node) : this.#tree.root;
    if (!stored) return;
    if (node.parent) this.#lock(node, this.#opened(node.def, stored, valueOf(stored, 0) ?? undefined));
    else this.#lockWithin(node, stored);
    for (let round = 0; round < MAX_ROUNDS; round++) if (!this.#unlock()) break;
    this.#locks = [];
  }

  /** A node for a value, which reads the stored record from where `place` is. */
  #opened(def: Def, { parent, up, index }: Pick<Node, 'parent' | 'up' | 'index'>, value: unknown): Node {
    return new Node(this.#tree, def, parent, up, index).fill(value);
  }

  #lock(node: Node, stored: Node): void {
    const { def } = node;
    if (def.logic?.compute) return;
    if (!holds(stored, 'readonly')) return this.#lockWithin(node, stored);
    const sent = valueOf(node, 0);
    const value = valueOf(stored, 0);
    if (same(sent, value)) return;
    refill(node, value);
    if (def.logic?.readonly) this.#locks.push({ node, stored, sent });
  }

  #lockWithin(node: Node, stored: Node): void {
    const { def } = node;
    if (def.logic?.load) this.#deferred.set(node, stored);
    if (node.value !== undefined) return;
    if (def.shape === 'list') return this.#lockRows(node, stored);
    for (const field of def.fields) {
      if (mayLock(field)) this.#lock(node.child(field.slot), stored.child(field.slot));
    }
  }

  #lockRows(list: Node, stored: Node): void {
    const [item] = list.def.children;
    if (!mayLock(item)) return;
    const storedRows = stored.value === undefined ? (valueOf(stored, 0) as unknown[]) : [];
    const matches = matchRows(item, valueOf(list, 0) as unknown[], storedRows);
    const newRow = this.#opened(item, { parent: stored, up: stored, index: storedRows.length }, undefined);
    for (const [index, match] of matches.entries()) {
      this.#lock(list.child(index), match === undefined ? newRow : stored.child(match));
    }
  }

  /** Gives the sent answers back to the fields that are editable by now. Tells whether there was any. */
  #unlock(): boolean {
    const open = new Set(this.#locks.filter(({ node }) => !holds(node, 'readonly')));
    this.#locks = this.#locks.filter((lock) => !open.has(lock));
    for (const { node, stored, sent } of open) {
      refill(node, sent);
      this.#lockWithin(node, stored);
    }
    return open.size > 0;
  }
}
