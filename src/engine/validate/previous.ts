// Takes read-only fields from the stored record. What is read-only may hang on other answers, so
// this does as the person could have done: it starts from the stored record, and takes a sent
// answer once its field is editable.
import { holdsFields, put, same } from '../../support/data.js';
import type { CompiledField } from '../definition/compiled-field.js';
import type { CompiledForm } from '../definition/definition.js';
import { followDefault } from '../evaluate/defaults.js';
import { environmentOf } from '../evaluate/environment.js';
import { Evaluator, type CommonOptions } from '../evaluate/evaluator.js';
import { derive, valueOf } from '../evaluate/values.js';
import { fill } from '../store/build.js';
import { FieldNode } from '../store/node.js';
import { matchRows } from './match-rows.js';

/** Each round can open the fields that hang on those of the round before. */
const MAX_ROUNDS = 100;

/** A field that holds its stored value in place of the one that was sent. */
interface Lock {
  node: FieldNode;
  stored: FieldNode;
  sent: unknown;
}

/** Whether it, or anything in it, may be read-only. */
const mayLock = (compiled: CompiledField): boolean =>
  !!(compiled.spec.readonly || compiled.logic?.load) || compiled.children.some(mayLock);

/** An ORM's record may hold its fields in getters of its class, where the engine does not look. */
function withOwnKeys(compiled: CompiledField, value: unknown): unknown {
  const codec = compiled.logic?.codec;
  if (codec && !codec.shapes) return value;
  if (compiled.shape === 'list' && Array.isArray(value)) {
    return value.map((row) => withOwnKeys(compiled.children[0], row));
  }
  if (!compiled.byKey || !holdsFields(value)) return value;
  const record = { ...value };
  for (const field of compiled.fields) {
    const { key } = field;
    const isThere = Object.hasOwn(value, key) || (key in value && !(key in Object.prototype));
    if (isThere) put(record, key, withOwnKeys(field, value[key]));
  }
  return record;
}

function refill(node: FieldNode, value: unknown): void {
  environmentOf(node).rebuild(node, node.compiled, value);
}

export class Previous {
  /**
   * The stored record as a live form opens it, with defaults. It is only read, so none of its rules
   * run.
   */
  readonly #record: Evaluator;
  /** The stored counterpart of each deferred field, for when it has loaded. */
  readonly #deferred = new Map<FieldNode, FieldNode>();
  #locks: Lock[] = [];

  constructor(form: CompiledForm, options: CommonOptions & { previous?: object | null }) {
    const record = options.previous ?? {};
    if (!holdsFields(record)) throw new TypeError('"previous" must be the stored record, or null');
    this.#record = new Evaluator(form, options, { isLive: true });
    this.#record.build(withOwnKeys(form.root, record));
  }

  /** `node` is the root, or a deferred field that has just loaded. */
  applyTo(node: FieldNode): void {
    const stored = node.parent ? this.#deferred.get(node) : this.#record.root;
    if (!stored) return;
    if (node.parent) {
      this.#lock(node, this.#opened(node.compiled, stored, valueOf(stored, 0) ?? undefined));
    } else this.#lockWithin(node, stored);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!this.#unlock()) break;
    }
    this.#locks = [];
  }

  /** A node for a value, which reads the stored record from where `place` is. */
  #opened(
    compiled: CompiledField,
    place: Pick<FieldNode, 'parent' | 'layoutParent' | 'index'>,
    value: unknown,
  ): FieldNode {
    return fill(
      new FieldNode(this.#record, compiled, place.parent, place.layoutParent, place.index),
      value,
    );
  }

  #lock(node: FieldNode, stored: FieldNode): void {
    const { compiled } = node;
    if (compiled.logic?.compute) return;
    if (!derive(stored, 'readonly')) return this.#lockWithin(node, stored);
    followDefault(stored);
    const sent = valueOf(node, 0);
    const value = valueOf(stored, 0);
    if (same(sent, value)) return;
    refill(node, value);
    if (compiled.logic?.readonly) this.#locks.push({ node, stored, sent });
  }

  #lockWithin(node: FieldNode, stored: FieldNode): void {
    const { compiled } = node;
    if (compiled.logic?.load) this.#deferred.set(node, stored);
    if (node.value !== undefined) return;
    if (compiled.shape === 'list') return this.#lockRows(node, stored);
    for (const field of compiled.fields) {
      if (mayLock(field)) this.#lock(node.child(field.slot), stored.child(field.slot));
    }
  }

  #lockRows(list: FieldNode, stored: FieldNode): void {
    const [item] = list.compiled.children;
    if (!mayLock(item)) return;
    const storedRows = stored.value === undefined ? (valueOf(stored, 0) as unknown[]) : [];
    const matches = matchRows(item, valueOf(list, 0) as unknown[], storedRows);
    const newRow = this.#opened(
      item,
      { parent: stored, layoutParent: stored, index: storedRows.length },
      undefined,
    );
    for (const [index, match] of matches.entries()) {
      this.#lock(list.child(index), match === undefined ? newRow : stored.child(match));
    }
  }

  /**
   * Gives the sent answers back to the fields that are editable by now. Tells whether there was
   * any.
   */
  #unlock(): boolean {
    const open = new Set(this.#locks.filter(({ node }) => !derive(node, 'readonly')));
    this.#locks = this.#locks.filter((lock) => !open.has(lock));
    for (const { node, stored, sent } of open) {
      refill(node, sent);
      this.#lockWithin(node, stored);
    }
    return open.size > 0;
  }
}
