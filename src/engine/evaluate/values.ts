// Reads values. A container's value takes in its fields' conditions and computed values, and those
// read other values in turn. That recursion is why all of it is in one module.
import { NONE, isMissing, isRecord, put, same, type Values } from '../../support/data.js';
import type { Fraction } from '../../support/fraction.js';
import { DERIVED, type CompiledField, type Derived } from '../definition/compiled-field.js';
import { absentOf, missingOf, toStored } from '../definition/field-values.js';
import { toPlain, worthKeeping } from '../expression/arithmetic.js';
import type { Reference } from '../expression/compile.js';
import { markUnchanging } from '../expression/digests.js';
import { isTrue } from '../expression/operators.js';
import type { Reader } from '../expression/reader.js';
import { ANY, DEEP, UP, printFragment, type PathFragment } from '../path/fragment.js';
import type { Path } from '../path/path.js';
import { failureOf, type Finding } from '../rules/rule.js';
import { originOf, pathOf, select, step } from '../store/lookup.js';
import { NodeState } from '../store/node-state.js';
import { DISABLED, FieldNode, HIDDEN, PRESENT, REMOVED, REQUIRED } from '../store/node.js';
import { Memo, Signal, cycleFrom, throwIfAbandoning } from '../store/signal.js';
import { CycleError, environmentOf } from './environment.js';
import { clean, decode, refusalOf } from './held-value.js';

// The flags of a `mode`, which says how to read a value. With none, it is read as it is stored.

/** Leaves out what is inactive, and cleans what is left. */
export const ACTIVE = 1;
/** Applies codecs. */
export const DECODED = 2;
/** With `ACTIVE`: whatever is inactive or of the wrong type reads as missing. */
export const STRICT = 4;
/** Shares nothing with the tree, so that the caller may change it. */
export const COPY = 8;
/** Applies only the codecs that say what shape the data has, and not how the program holds it. */
export const SHAPED = 16;

/** Text up to this length costs nothing to check again for each reader. */
const SHORT_TEXT = 1000;

const computations = new NodeState<Partial<Record<Derived, Computation>>>();
/** A container's value in each mode that has been asked for, until something in it changes. */
const assembled = new NodeState<unknown[]>();
const aggregates = new NodeState<Map<string, Aggregate>>();
/** Stands in for a node while it reads as missing, so that edits to it disturb no reader. */
const gates = new NodeState<Signal>();

// Values

/**
 * The value of a node, taking the node itself to be active. A `reader` comes to depend on a
 * computed one.
 */
export function valueOf(node: FieldNode, mode: number, reader?: Memo): unknown {
  const { compiled } = node;
  const { logic } = compiled;
  if (logic?.compute) derive(node, 'compute', reader);
  let { value } = node;
  if (value === undefined) {
    if (!compiled.isContainer) return undefined;
    value = containerValue(node, mode);
  } else if (value === null || !(mode & ACTIVE || logic?.codec)) {
    return value;
  } else if (refusalOf(node) || logic?.load) {
    return mode & STRICT ? missingOf(compiled) : value;
  } else if (mode & ACTIVE) {
    value = clean(node, value);
    if (mode & COPY && compiled.isArray) value = [...(value as unknown[])];
  }

  const codec = logic?.codec;
  const isWanted = codec && mode & (codec.shapes ? DECODED | SHAPED : DECODED);
  if (!isWanted || (!compiled.isContainer && isMissing(value))) return value;
  const { to, hasFailed } = decode(node, codec, value);
  return hasFailed && mode & STRICT ? missingOf(compiled) : to;
}

function containerValue(node: FieldNode, mode: number): unknown {
  const assemble = node.compiled.isArray ? assembleList : assembleGroup;
  if (mode & COPY) return assemble(node, mode);
  const byMode = assembled.ensure(node, () => []);
  byMode[mode] ??= assemble(node, mode);
  return byMode[mode];
}

const assembleList = (list: FieldNode, mode: number): unknown[] =>
  list.slots.map((slot) =>
    slot instanceof FieldNode || mode & COPY ? (slotValue(list, slot, mode) ?? null) : slot,
  );

function assembleGroup(group: FieldNode, mode: number): Values {
  const record: Values = { ...group.unknownKeys };
  for (const { key, slot } of group.compiled.fields) {
    const value = slotValue(group, group.slots[slot], mode);
    if (value !== undefined) put(record, key, value);
  }
  return record;
}

/** The value of a slot as its container holds it, or `undefined` where it is left out. */
function slotValue(container: FieldNode, slot: unknown, mode: number): unknown {
  if (!(slot instanceof FieldNode)) {
    return mode & COPY && slot && typeof slot === 'object' ? { ...slot } : slot;
  }
  const { compiled } = slot;
  if (mode & ACTIVE && inactivity(slot, undefined, container)) {
    return mode & STRICT ? missingOf(compiled) : undefined;
  }
  const value = compiled.hasValue ? valueOf(slot, mode) : undefined;
  return value === null && compiled.type.sparse ? undefined : value;
}

// Conditions

/**
 * A condition or a computed value: worked out where it has logic, and else as the spec fixes it.
 */
export function derive(node: FieldNode, property: Derived, reader?: Memo): unknown {
  const { logic, spec } = node.compiled;
  if (!logic?.[property]) return spec[property];
  const known = computations.ensure(node, () => ({}));
  const computation = known[property] ?? new Computation(node, property);
  known[property] = computation;
  pull(computation, reader);
  return computation.value;
}

/**
 * The flags that make a node inactive, from itself and all around it up to, but without, `within`.
 */
export function inactivity(node: FieldNode, reader?: Memo, within?: FieldNode): number {
  if (node === within) return 0;
  const { layoutParent } = node;
  let flags = node.ownFlags;
  if (layoutParent) {
    flags |= inactivity(layoutParent, reader, within);
    // The fields of a group that is missing are hidden.
    if (layoutParent.value !== PRESENT) flags |= HIDDEN;
  }
  if (flags & REMOVED) return flags;
  if (derive(node, 'visible', reader) === false) flags |= HIDDEN;
  if (derive(node, 'enabled', reader) === false) flags |= DISABLED;
  return flags;
}

/** The conditions and the computed value that a node has worked out so far. */
export function computationsOf(node: FieldNode): readonly Computation[] {
  const known = node.compiled.logic && computations.get(node);
  return known ? DERIVED.flatMap((property) => known[property] ?? []) : NONE;
}

/** For a node that is about to become another field. */
export function forgetComputations(node: FieldNode): void {
  for (const computation of computationsOf(node)) computation.invalidate();
  computations.set(node, undefined);
}

// Changes

/** Says that a node's value has changed. */
export function markChanged(node: FieldNode): void {
  node.invalidate();
  invalidateAggregates(node);
  node.tree.schedule(node);
}

/** Says that a node, with all in it, may have become active or inactive. */
export function markAllChanged(node: FieldNode): void {
  node.each((inner) => {
    inner.invalidate();
    gates.get(inner)?.invalidate();
    node.tree.schedule(inner);
  });
  invalidateAggregates(node);
}

/** Tells the containers around a node that what it adds to their values may have changed. */
function invalidateAggregates(node: FieldNode): void {
  // The two nodes that the walk has just come through. Where it has reached a list, they are a row
  // and its cell.
  let row: FieldNode | undefined;
  let cell: FieldNode | undefined;
  for (let at: FieldNode | undefined = node; at; at = at.parent) {
    const { spec, byKey } = at.compiled;
    if (at.compiled.isContainer) assembled.set(at, undefined);
    // A whole row or group may have to be unique, or to hold an answer.
    if (spec.unique || (byKey && at.flags & REQUIRED)) at.tree.schedule(at);
    aggregates.get(at)?.forEach((aggregate) => aggregate.noteChange(row, cell));
    cell = row;
    row = at;
  }
}

// Memos

/** Brings `source` up to date on behalf of `reader`. */
function pull(source: Memo, reader: Memo | undefined): void {
  throwIfAbandoning();
  reader?.track(source);
  if (!source.isRunning) return source.refresh();
  const nodes = cycleFrom(source).flatMap((memo) => (memo instanceof Computation ? memo.node : []));
  const names = [
    ...new Set(nodes.map((node) => (node.compiled.hasValue ? pathOf(node) : node.compiled.where))),
  ];
  const error = new CycleError(`A cycle: ${[...names, names[0]].join(' needs ')}`);
  // It is told here, since the program's function may catch it.
  if (nodes.length) environmentOf(nodes[0]).onError(error);
  throw error;
}

const isSmall = (value: unknown): boolean =>
  typeof value === 'string'
    ? value.length <= SHORT_TEXT
    : value === null || typeof value !== 'object';

/** A memo that belongs to a node, and reads the form as seen from there. */
export class NodeReader extends Memo implements Reader {
  constructor(readonly node: FieldNode) {
    super();
  }

  get timeZone(): string | undefined {
    return environmentOf(this.node).timeZone;
  }

  get isLive(): boolean {
    return environmentOf(this.node).host.isLive;
  }

  /** Where the search for a bare name starts. */
  protected get home(): FieldNode | undefined {
    return this.node.parent;
  }

  protected override get isPure(): boolean {
    return false;
  }

  named(key: string): unknown {
    const node = this.find(key);
    return node ? this.#readField(node, false) : null;
  }

  /** The one field that a name or a path leads to. */
  find(reference: Reference): FieldNode | undefined {
    if (typeof reference !== 'string') {
      const { fragments } = reference;
      if (fragments.includes(ANY) || fragments.includes(DEEP)) return undefined;
      return this.#follow(originOf(this.node, reference), fragments);
    }
    for (let scope = this.home; scope; scope = scope.parent) {
      const field = scope.compiled.byKey?.get(reference);
      if (field) return scope.child(field.slot);
    }
    this.track(environmentOf(this.node).structure);
    return undefined;
  }

  rowNumber(): number | null {
    let row = this.node;
    while (row.parent?.compiled.byKey) row = row.parent;
    if (!row.parent) return null;
    this.track(row.parent);
    return row.index + 1;
  }

  at(path: Path, isDecoded: boolean): unknown {
    const { fragments } = path;
    const wildcard = fragments.findIndex((fragment) => fragment === ANY || fragment === DEEP);
    const node = this.#follow(
      originOf(this.node, path),
      wildcard < 0 ? fragments : fragments.slice(0, wildcard),
    );
    if (wildcard < 0) return node ? this.#readField(node, isDecoded) : null;
    return (node && this.read(node, isDecoded, fragments.slice(wildcard))) ?? [];
  }

  context(name: string): unknown {
    return environmentOf(this.node).readContext(name, this) ?? null;
  }

  /**
   * The value of a node, or of a pattern below it.
   * @param blank - What an active field without a value reads as.
   */
  protected read(
    node: FieldNode,
    isDecoded: boolean,
    pattern: readonly PathFragment[] = NONE,
    blank: unknown = null,
  ): unknown {
    if (inactivity(node, this)) {
      this.track(gates.ensure(node, () => new Signal()));
      return missingOf(node.compiled);
    }
    this.track(node);
    const mode = ACTIVE | STRICT | (isDecoded ? DECODED : 0);
    if (!node.compiled.isContainer) {
      if (pattern.length) return [];
      if (isSmall(node.value)) return valueOf(node, mode, this) ?? blank;
    }
    // What is large is assembled and checked once, for all its readers.
    const known = aggregates.ensure(node, () => new Map());
    const name = mode + pattern.map(printFragment).join('/');
    const aggregate = known.get(name) ?? new Aggregate(node, pattern, mode);
    known.set(name, aggregate);
    pull(aggregate, this);
    return aggregate.value;
  }

  protected execute(): boolean {
    return false;
  }

  protected override onDoubt(): void {
    this.node.tree.schedule(this.node);
  }

  /**
   * An expression, which reads without codecs, goes on from a computed quotient with all its
   * digits.
   */
  #readField(node: FieldNode, isDecoded: boolean): unknown {
    const value = this.read(node, isDecoded, NONE, absentOf(node.compiled));
    // A matrix or a range of dates is one question, which is missing until a part is answered.
    const isOneQuestion = !isDecoded && node.compiled.type.asksEach && isRecord(value);
    if (isOneQuestion && Object.values(value).every(isMissing)) return null;
    const exact = !isDecoded && computations.get(node)?.compute?.exact;
    return exact && +exact === value ? exact : value;
  }

  /**
   * Follows fragments that hold no wildcard, and comes to depend on whatever could send them
   * elsewhere.
   */
  #follow(from: FieldNode, fragments: readonly PathFragment[]): FieldNode | undefined {
    let node = from;
    for (const fragment of fragments) {
      // Rows move, and a deferred field may load again; the fields of any other group stay.
      if (fragment !== UP && (!node.compiled.byKey || node.compiled.wasDeferred)) this.track(node);
      const next = step(node, fragment);
      if (!next) {
        this.track(environmentOf(from).structure);
        return undefined;
      }
      node = next;
    }
    return node;
  }
}

/** Reads the form without coming to depend on it. */
export class Untracked extends NodeReader {
  override track(): void {}
}

/** A condition or a computed value. */
class Computation extends NodeReader {
  #value: unknown;
  #exact: Fraction | undefined;
  #failure: Finding | undefined;
  readonly #property: Derived;

  constructor(node: FieldNode, property: Derived) {
    super(node);
    this.#property = property;
  }

  get value(): unknown {
    return this.#value;
  }

  /** The value before it was rounded to a number, where that made a difference. */
  get exact(): Fraction | undefined {
    return this.#exact;
  }

  /** What its field has to say, if its last run threw. */
  get failure(): Finding | undefined {
    return this.#failure;
  }

  protected override get isPure(): boolean {
    return true;
  }

  /** Whether it decides what others read of its field, and not only how the field is checked. */
  get #affectsValue(): boolean {
    return this.#property !== 'required' && this.#property !== 'readonly';
  }

  protected override execute(): boolean {
    const { node } = this;
    const before = this.#value;
    const value = this.#evaluate();
    if (same(value, before)) return false;
    this.#value = value;
    if (this.#property === 'compute') {
      node.value = value;
      if (before === undefined) node.startFrom(value);
      else environmentOf(node).host.onComputed?.(node);
    }
    return true;
  }

  protected override onDoubt(): void {
    super.onDoubt();
    if (this.#affectsValue) invalidateAggregates(this.node);
  }

  #evaluate(): unknown {
    const { compiled } = this.node;
    const isValue = this.#property === 'compute';
    try {
      const result = compiled.logic?.[this.#property]?.(this);
      throwIfAbandoning();
      this.#failure = undefined;
      this.#exact = worthKeeping(result);
      return isValue ? toStored(compiled, toPlain(result)) : isTrue(result);
    } catch (error) {
      throwIfAbandoning();
      this.#failure = failureOf(error);
      environmentOf(this.node).onError(error);
      // The field stays visible and enabled, so that its failure counts and can be seen.
      return isValue ? missingOf(compiled) : this.#affectsValue;
    }
  }
}

/**
 * The value of a container or a large field, or of a wildcard below it. Readers depend on this one
 * memo and not on each cell, and a cell that changes finds it by walking up: see
 * `invalidateAggregates`.
 */
class Aggregate extends Memo {
  #value: unknown;
  /**
   * For a single column: the rows that have changed since the last run. Without it, any may have.
   */
  #changedRows: Set<FieldNode> | undefined;
  /** For a pattern that starts with a list's rows and a key: that key. */
  readonly #columnKey: string | undefined;
  readonly #node: FieldNode;
  readonly #pattern: readonly PathFragment[];
  readonly #mode: number;

  constructor(node: FieldNode, pattern: readonly PathFragment[], mode: number) {
    super();
    this.#node = node;
    this.#pattern = pattern;
    this.#mode = mode;
    const [rows, key] = pattern;
    if (node.compiled.isArray && rows === ANY && typeof key === 'string') this.#columnKey = key;
  }

  get value(): unknown {
    return this.#value;
  }

  /** Without a `row`, the change is to the list itself. */
  noteChange(row: FieldNode | undefined, cell: FieldNode | undefined): void {
    const key = this.#columnKey;
    const isOtherColumn = key !== undefined && cell?.compiled.hasValue && cell.compiled.key !== key;
    if (isOtherColumn) return;
    if (row) this.#changedRows?.add(row);
    else this.#changedRows = undefined;
    this.expire();
  }

  protected execute(): boolean {
    const [item] = this.#node.compiled.children;
    const column = this.#pattern.length === 2 && item?.byKey?.get(this.#columnKey as string);
    const value = column ? this.#readColumn(column) : this.#readPattern();
    this.#changedRows = column ? new Set() : undefined;
    if (same(this.#value, value)) return false;
    this.#value = value;
    if (Array.isArray(value)) markUnchanging(value);
    return true;
  }

  #readPattern(): unknown {
    const node = this.#node;
    if (!this.#pattern.length) return valueOf(node, this.#mode);
    return select(node, this.#pattern)
      .filter(({ compiled }) => compiled.hasValue)
      .map((field) =>
        inactivity(field, undefined, node) ? missingOf(field.compiled) : valueOf(field, this.#mode),
      );
  }

  /** Makes no node for a plain row, and reads again only the rows that have changed. */
  #readColumn(column: CompiledField): unknown[] {
    const list = this.#node;
    const cellOf = (row: unknown): unknown => {
      if (!(row instanceof FieldNode)) return (row as Values)[column.key];
      if (inactivity(row, undefined, list) || row.value !== PRESENT) return missingOf(column);
      return slotValue(row, row.slots[column.slot], this.#mode) ?? null;
    };
    if (!this.#changedRows) return list.slots.map(cellOf);
    // A rule may still hold the last array.
    const cells = (this.#value as unknown[]).slice();
    for (const row of this.#changedRows) {
      if (list.slots[row.index] === row) cells[row.index] = cellOf(row);
    }
    return cells;
  }
}
