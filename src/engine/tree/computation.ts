import type { Derived } from '../definition/def.js';
import { missingOf, toStored } from '../definition/inspect.js';
import { isTrue } from '../expression/operators.js';
import type { Reader } from '../expression/reader.js';
import { ANY, DEEP, type PathFragment } from '../path/fragment.js';
import type { Path } from '../path/path.js';
import { NONE, same } from '../support/data.js';
import { aggregate, stir } from './aggregate.js';
import { locate, originOf, pathOf } from './locate.js';
import type { Node } from './node.js';
import { ACTIVE, DECODED, STRICT, inactivity, valueOf } from './read.js';
import { Memo, Signal } from './signal.js';

/** The computations under way, outermost first. */
const stack: Computation[] = [];

/** Brings `source` up to date on behalf of `reader`. */
function pull(source: Memo, reader: Memo | undefined): void {
  reader?.track(source);
  if (!source.running) return source.refresh();
  const names = new Set(stack.slice(Math.max(0, stack.indexOf(source as Computation))).map(({ name }) => name));
  const error = new Error(`A cycle: ${[...names, ...names].slice(0, names.size + 1).join(' needs ')}`);
  if (stack.length) stack[0].node.tree.fault ??= error;
  throw error;
}

/** A memo that belongs to a node, and reads the form as seen from there. */
export class NodeReader extends Memo implements Reader {
  constructor(readonly node: Node) {
    super();
    node.tree.hasWork = true;
  }

  get timeZone(): string | undefined {
    return this.node.tree.timeZone;
  }

  /** Where the search for a bare name starts. */
  protected get home(): Node | undefined {
    return this.node.parent;
  }

  named(key: string): unknown {
    for (let scope = this.home; scope; scope = scope.parent) {
      const def = scope.def.byKey?.get(key);
      if (def) return this.read(scope.child(def.slot), false);
    }
    this.track(this.node.tree.structure);
    return null;
  }

  at(path: Path, decoded: boolean): unknown {
    const { fragments } = path;
    const wild = fragments.findIndex((fragment) => fragment === ANY || fragment === DEEP);
    const node = locate(originOf(this.node, path), wild < 0 ? fragments : fragments.slice(0, wild), this);
    if (wild < 0) return node ? this.read(node, decoded) : null;
    return (node && this.read(node, decoded, fragments.slice(wild))) ?? [];
  }

  context(name: string): unknown {
    const entry = this.node.tree.context(name);
    this.track(entry);
    return entry.value ?? null;
  }

  read(node: Node, decoded: boolean, rest: readonly PathFragment[] = NONE): unknown {
    if (inactivity(node, this)) {
      this.track((node.state.gate ??= new Signal()));
      return missingOf(node.def);
    }
    this.track(node);
    const mode = ACTIVE | STRICT | (decoded ? DECODED : 0);
    if (!node.def.nested) return rest.length ? [] : (valueOf(node, mode, this) ?? null);
    const whole = aggregate(node, rest, mode);
    pull(whole, this);
    return whole.value;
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
  failed = false;
  readonly #property: Derived;

  constructor(node: Node, property: Derived) {
    super(node);
    this.#property = property;
  }

  get name(): string {
    return this.node.def.hasValue ? pathOf(this.node) : this.node.def.where;
  }

  protected override execute(): boolean {
    const { node } = this;
    const { def, tree } = node;
    const property = this.#property;
    let value: unknown;
    stack.push(this);
    try {
      value = def.logic![property]!(this);
      value = property === 'compute' ? toStored(def, value) : isTrue(value);
      this.failed = false;
    } catch (error) {
      // The field stays visible and enabled, so that its `ruleFailed` counts and can be seen.
      value = property === 'compute' ? missingOf(def) : property === 'visible' || property === 'enabled';
      this.failed = true;
      if (error !== tree.fault) tree.onError(error);
    }
    stack.pop();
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
