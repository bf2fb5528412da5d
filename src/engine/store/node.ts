// The tree of a form's data. A `FieldNode` holds one field's value; what follows from values is
// worked out elsewhere.
import { NONE, put, type Values } from '../../support/data.js';
import type { Limits } from '../../support/limits.js';
import type { CompiledField } from '../definition/compiled-field.js';
import type { Finding } from '../rules/rule.js';
import type { HasState } from './node-state.js';
import { Signal } from './signal.js';

export const HIDDEN = 1;
export const DISABLED = 2;
/** Taken out of the form. Undo may bring it back. */
export const REMOVED = 4;
/** An inactive field is not checked, reads as missing, and is left out of a submit. */
export const INACTIVE = HIDDEN | DISABLED | REMOVED;
export const READONLY = 8;
export const REQUIRED = 16;

/** The `value` of a group or list that is there, and whose slots hold its data. */
export const PRESENT = undefined;

/** What all the nodes of one form share. */
export interface Tree {
  readonly root: FieldNode;
  readonly limits: Limits;
  readonly keepsUnknownKeys: boolean;
  /** Whether an absent key takes its field's default. */
  readonly takesDefaults: boolean;
  readonly intake: Intake | undefined;
  /** Has a node's conditions and checks brought up to date at the next flush. */
  schedule(node: FieldNode): void;
}

/** A node's published findings, and the counts for it and all below it. */
export interface IssueCounts {
  findings: readonly Finding[];
  total: number;
  errors: number;
  /** Nodes that wait for a rule, a load or an upload. */
  pending: number;
}

/** How a server takes untrusted rows in. */
export interface Intake {
  /** Whether to build a list's rows at all. */
  admit(list: CompiledField, rows: number): boolean;
  /** Counts a node that is about to be made. Throws once there are too many. */
  charge(compiled: CompiledField): void;
  /**
   * The slots of a list whose rows can be plain data. Unlike other plain data, they may have
   * faults.
   */
  plainRows(list: FieldNode, items: readonly unknown[]): unknown[];
  /** Fills the new node of a row from `plainRows`, and tells whether it was one. */
  reopen(node: FieldNode, row: unknown): boolean;
}

/**
 * One field, page or section of one form. It is a signal, which changes with its value.
 *
 * A slot of a container holds either a node or, for a valid value that nothing depends on, the
 * plain value itself. `child` makes a node of that when one is needed. With a node for every cell,
 * a large table would take thirteen times as long to create.
 */
export class FieldNode extends Signal implements HasState {
  /**
   * For a container: `PRESENT`, `null` or a value of the wrong type. After build.ts has filled it,
   * only `write` changes it, or for a computed field its computation.
   */
  value: unknown = undefined;
  /** What the person typed, where the value alone cannot tell. */
  text: string | undefined = undefined;
  /** For a group: the keys of its record that have no field. */
  unknownKeys: Values | undefined = undefined;
  slots: unknown[] = NONE as never;
  /** Its flags from all causes, as they were when it was last settled. */
  flags = 0;
  state: HasState['state'] = undefined;
  #initial: unknown;
  #ownFlags = 0;

  // Every edit and every subscribed cell uses these three, and a `NodeState` would cost each such
  // node an object more. Each is still for one module alone.

  /** For evaluator.ts: whether it is in the queue. */
  isScheduled = false;
  /** For findings.ts. */
  counts: IssueCounts | undefined = undefined;
  /**
   * For the public face, which makes it when it is asked: the `Field` or `Layout` that stands for
   * it.
   */
  part: { notify(): void } | undefined = undefined;

  /**
   * @param parent - The group or list that holds its value.
   * @param layoutParent - What holds it in the layout: `parent`, or a page or section of it.
   * @param index - Its place in the slots of `parent`.
   */
  constructor(
    readonly tree: Tree,
    public compiled: CompiledField,
    readonly parent: FieldNode | undefined,
    readonly layoutParent: FieldNode | undefined,
    public index: number,
  ) {
    super();
    tree.intake?.charge(compiled);
  }

  /** `value` as it was at the start or the last reset. */
  get initial(): unknown {
    return this.#initial;
  }

  /** Makes a value its start, so that it is not dirty while it holds that. */
  startFrom(value: unknown): void {
    this.#initial = value;
  }

  /** The flags that an edit or the program has set, and no condition. */
  get ownFlags(): number {
    return this.#ownFlags;
  }

  /** Tells whether that is a change, which the caller then has to pass on with `markAllChanged`. */
  setOwnFlag(flag: number, isOn: boolean): boolean {
    const before = this.#ownFlags;
    this.#ownFlags = isOn ? before | flag : before & ~flag;
    return this.#ownFlags !== before;
  }

  /** The node in a slot, which is made now if the slot holds plain data. */
  child(index: number): FieldNode {
    const slot = this.slots[index];
    if (slot instanceof FieldNode) return slot;
    const compiled = this.compiled.slots[index] ?? this.compiled.children[0];
    const node = new FieldNode(this.tree, compiled, this, this, index);
    node.flags = plainFlags(this, compiled);
    if (!compiled.shape) {
      node.value = slot;
      node.startFrom(slot);
    } else if (!this.tree.intake?.reopen(node, slot)) {
      unfold(node, slot as Values);
    }
    this.slots[index] = node;
    return node;
  }

  /**
   * Its children in the order of the layout; without `all`, only those that have a node already.
   */
  children(all = false): FieldNode[] {
    const { shape, children } = this.compiled;
    // The fields of a page or section are in the slots of the group around it.
    const holder = (shape === 'layout' && this.parent) || this;
    const { slots } = holder;
    const nodes: FieldNode[] = [];
    if (shape === 'list') {
      for (let index = 0; index < slots.length; index++) {
        if (all || slots[index] instanceof FieldNode) nodes.push(this.child(index));
      }
    }
    for (const { slot } of shape === 'list' ? NONE : children) {
      if (all || slots[slot] instanceof FieldNode) nodes.push(holder.child(slot));
    }
    return nodes;
  }

  /** Visits it and every node below it. */
  each(visit: (node: FieldNode) => void): void {
    visit(this);
    if (!this.compiled.shape) return;
    for (const child of this.children()) child.each(visit);
  }

  isWithin(ancestor: FieldNode): boolean {
    return this === ancestor || !!this.layoutParent?.isWithin(ancestor);
  }
}

/** The flags of a field that has no condition of its own. */
export function plainFlags(parent: FieldNode, { spec }: CompiledField): number {
  let flags = parent.flags & ~REQUIRED;
  // The fields of a group that is missing are hidden.
  if (parent.value !== PRESENT) flags |= HIDDEN;
  if (spec.required) flags |= REQUIRED;
  if (spec.readonly) flags |= READONLY;
  return flags;
}

export function keepUnknownKey(group: FieldNode, key: string, value: unknown): void {
  group.unknownKeys ??= {};
  put(group.unknownKeys, key, value);
}

/** Gives a new node the cells of a plain row. */
function unfold(node: FieldNode, row: Values): void {
  const { byKey, slots } = node.compiled;
  node.slots = new Array(slots.length);
  for (const key in row) {
    const column = byKey?.get(key);
    if (column) node.slots[column.slot] = row[key];
    else keepUnknownKey(node, key, row[key]);
  }
}
