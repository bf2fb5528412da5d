import type { Derived } from '../definition/def.js';
import { absentOf, missingOf, toStored } from '../definition/inspect.js';
import { isTrue } from '../expression/operators.js';
import type { Reader } from '../expression/reader.js';
import { ANY, DEEP, type PathFragment } from '../path/fragment.js';
import type { Path } from '../path/path.js';
import { NONE, same } from '../support/data.js';
import { failureOf, type Finding } from '../rules/rule.js';
import { aggregate, stir } from './aggregate.js';
import { locate, originOf, pathOf } from './locate.js';
import type { Node } from './node.js';
import { ACTIVE, DECODED, STRICT, inactivity, valueOf } from './read.js';
import { Memo, Signal, throwIfAbandoning, underWay } from './signal.js';

/** Text up to this length costs nothing to check again for each reader. */
const SHORT_TEXT = 1000;

/** Brings `source` up to date on behalf of `reader`. */
function pull(source: Memo, reader: Memo | undefined): void {
  throwIfAbandoning();
  reader?.track(source);
  if (!source.running) return source.refresh();
  const cycle = underWay.slice(underWay.indexOf(source)).filter((memo) => memo instanceof Computation);
  const names = new Set(cycle.map(({ name }) => name));
  const error = new Error(`A cycle: ${[...names, ...names].slice(0, names.size + 1).join(' needs ')}`);
  if (cycle.length) cycle[0].node.tree.fault ??= error;
  throw error;
}

const isSmall = (value: unknown): boolean =>
  typeof value === 'string' ? value.length <= SHORT_TEXT : value === null || typeof value !== 'object';

/** A memo that belongs to a node, and reads the form as seen from there. */
export class NodeReader extends Memo implements Reader {
  constructor(readonly node: Node) {
    super();
    node.tree.hasWork = true;
  }

  get timeZone(): string | undefined {
    return this.node.tree.timeZone;
  }

  get isLive(): boolean {
    return this.node.tree.defaults;
  }

  /** Where the search for a bare name starts. */
  protected get home(): Node | undefined {
    return this.node.parent;
  }

  named(key: string): unknown {
    for (let scope = this.home; scope; scope = scope.parent) {
      const def = scope.def.byKey?.get(key);
      if (def) return this.read(scope.child(def.slot), false, NONE, absentOf(def));
    }
    this.track(this.node.tree.structure);
    return null;
  }

  at(path: Path, decoded: boolean): unknown {
    const { fragments } = path;
    const wild = fragments.findIndex((fragment) => fragment === ANY || fragment === DEEP);
    const node = locate(originOf(this.node, path), wild < 0 ? fragments : fragments.slice(0, wild), this);
    if (wild < 0) return node ? this.read(node, decoded, NONE, absentOf(node.def)) : null;
    return (node && this.read(node, decoded, fragments.slice(wild))) ?? [];
  }

  context(name: string): unknown {
    const entry = this.node.tree.context(name);
    this.track(entry);
    return entry.value ?? null;
  }

  /** @param blank - What an active field without a value reads as. */
  read(node: Node, decoded: boolean, rest: readonly PathFragment[] = NONE, blank: unknown = null): unknown {
    if (inactivity(node, this)) {
      this.track((node.state.gate ??= new Signal()));
      return missingOf(node.def);
    }
    this.track(node);
    const mode = ACTIVE | STRICT | (decoded ? DECODED : 0);
    if (!node.def.nested) {
      if (rest.length) return [];
      if (isSmall(node.value)) return valueOf(node, mode, this) ?? blank;
    }
    // What is large is assembled and checked once, for all its readers.
    const whole = aggregate(node, rest, mode);
    pull(whole, this);
    return whole.value;
  }

  protected override get isPure(): boolean {
    return false;
  }

  protected execute(): boolean {
    return false;
  }

  protected doubted(): void {
    this.node.tree.queue(this.node);
  }
}

/** A condition or a computed value. */
export class Computation extends NodeReader {
  value: unknown;
  failure: Finding | undefined;
  readonly #property: Derived;

  constructor(node: Node, property: Derived) {
    super(node);
    this.#property = property;
  }

  get name(): string {
    return this.node.def.hasValue ? pathOf(this.node) : this.node.def.where;
  }

  protected override get isPure(): boolean {
    return true;
  }

  protected override execute(): boolean {
    const { node } = this;
    const { def, tree } = node;
    const property = this.#property;
    let value: unknown;
    try {
      value = def.logic![property]!(this);
      throwIfAbandoning();
      value = property === 'compute' ? toStored(def, value) : isTrue(value);
      this.failure = undefined;
    } catch (error) {
      throwIfAbandoning();
      // The field stays visible and enabled, so that its `ruleFailed` counts and can be seen.
      value = property === 'compute' ? missingOf(def) : property === 'visible' || property === 'enabled';
      this.failure = failureOf(error);
      if (error !== tree.fault) tree.onError(error);
    }
    if (same(value, this.value)) return false;
    const isFirst = this.value === undefined;
    this.value = value;
    if (property === 'compute') {
      node.value = value;
      if (isFirst) node.initial = value;
      else tree.live?.computed(node);
    }
    return true;
  }

  protected override doubted(): void {
    super.doubted();
    if (this.#property !== 'required' && this.#property !== 'readonly') stir(this.node);
  }
}

export function derive(node: Node, property: Derived, reader?: Memo): unknown {
  const computation = (node.state[property] ??= new Computation(node, property));
  pull(computation, reader);
  return computation.value;
}
