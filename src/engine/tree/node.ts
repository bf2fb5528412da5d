import type { Def } from '../definition/def.js';
import { absentOf, defaultOf, isSettled, toStored } from '../definition/inspect.js';
import type { Finding } from '../rules/rule.js';
import { NONE, holdsFields, own, put, type Values } from '../support/data.js';
import type { More } from './more.js';
import { plainRow, unfold } from './plain-row.js';
import type { Signal } from './signal.js';
import type { Tree } from './tree.js';

export const HIDDEN = 1;
export const DISABLED = 2;
/** Removed from the form; undo may bring it back. */
export const GONE = 4;
export const INACTIVE = 7;
export const READONLY = 8;
export const REQUIRED = 16;

export interface Tally {
  findings: readonly Finding[];
  /** Findings, errors, and nodes that are waiting: each counted here and below. */
  count: number;
  errors: number;
  busy: number;
}

/** Shared by every node that has never had anything to count. */
export const CLEAR: Readonly<Tally> = { findings: NONE, count: 0, errors: 0, busy: 0 };

/**
 * The state of one field, page or section. A slot of a container holds either a node, or, for a valid
 * value that nothing depends on, the plain value itself; `child` makes a node of it when one is needed.
 */
export class Node implements Signal {
  observers: Signal['observers'] = undefined;
  /** For a container: `undefined` while its slots hold the value, else `null` or a value of the wrong type. */
  value: unknown = undefined;
  initial: unknown = undefined;
  slots: unknown[] = NONE as never;
  /** As they were when it was last settled. */
  flags = 0;
  queued = false;
  tally: Tally = CLEAR;
  /** What a live form hands out for it. */
  part: object | undefined = undefined;
  more: More | undefined = undefined;

  /**
   * @param parent - The group or list that holds its value.
   * @param up - What holds it in the layout: `parent`, or a page or section of it.
   */
  constructor(
    readonly tree: Tree,
    public def: Def,
    readonly parent: Node | undefined,
    readonly up: Node | undefined,
    public index: number,
  ) {
    tree.intake?.charge(def);
    if (parent?.more?.allPlain) parent.more.allPlain = false;
  }

  get state(): More {
    return (this.more ??= {});
  }

  get manual(): number {
    return this.more?.manual ?? 0;
  }

  set manual(flags: number) {
    this.state.manual = flags;
  }

  get inactive(): boolean {
    return !!(this.flags & INACTIVE);
  }

  child(index: number): Node {
    const slot = this.slots[index];
    if (slot instanceof Node) return slot;
    const { def } = this;
    const node = new Node(this.tree, def.byKey ? def.slots[index]! : def.children[0], this, this, index);
    node.flags = flagsOfPlain(node);
    if (this.more?.faults) node.fill(slot);
    else if (node.def.shape) unfold(node, slot as Values);
    else node.value = node.initial = slot;
    return (this.slots[index] = node);
  }

  /** Its children in the order of the layout; without `all`, only those that have a node already. */
  children(all = false): Node[] {
    const { shape, children } = this.def;
    const holder = shape === 'layout' ? this.parent! : this;
    const nodes: Node[] = [];
    const { slots } = holder;
    if (shape === 'list') {
      if (!all && this.more?.allPlain) return nodes;
      for (let i = 0; i < slots.length; i++) if (all || slots[i] instanceof Node) nodes.push(this.child(i));
    } else for (const { slot } of children) if (all || slots[slot] instanceof Node) nodes.push(holder.child(slot));
    return nodes;
  }

  /** Visits it and every node below it. */
  each(visit: (node: Node) => void): void {
    visit(this);
    if (this.def.shape) for (const child of this.children()) child.each(visit);
  }

  isWithin(ancestor: Node): boolean {
    return this === ancestor || !!this.up?.isWithin(ancestor);
  }

  /** Remembers the keys of a record that have no field, if the form keeps those. */
  keepUnknown(record: Values): void {
    if (!this.tree.keepUnknown) return;
    const { fields, byKey } = this.def;
    const keys = Object.keys(record);
    for (let i = 0; i < keys.length; i++) {
      // Keys mostly come in the order of the fields, which saves the look-up.
      if (fields[i]?.key !== keys[i] && !byKey!.has(keys[i]))
        put((this.state.unknown ??= {}), keys[i], record[keys[i]]);
    }
  }

  /** Takes its first value. */
  fill(given: unknown): this {
    const { def, tree } = this;
    const value = firstValue(tree, def, given);
    const fits = def.shape === 'group' && holdsFields(value);
    // Nothing can be wrong with a plain row itself, only with its cells.
    if (fits && def.plain) this.flags = flagsOfPlain(this);
    else tree.queue(this);
    if (def.shape === 'group') {
      this.value = fits || (value === null && !def.spec.nullable) ? undefined : value;
      this.slots = new Array(def.slots.length);
      def.children.forEach((child) => this.adopt(child, this, fits ? value : undefined));
      if (fits) this.keepUnknown(value);
    } else if (def.shape === 'list') {
      const fits = Array.isArray(value) && tree.admit(def, value.length);
      this.value = fits ? undefined : value;
      this.slots = fits ? this.makeRows(value, 0) : [];
    } else this.value = def.many && Array.isArray(value) && value.length <= tree.limits.rows ? [...value] : value;
    this.initial = this.value;
    return this;
  }

  /** Fills the slot of one of a group's fields, or those of a page or section and all in it. */
  adopt(def: Def, up: Node, record: Values | undefined): void {
    if (def.shape !== 'layout') {
      this.slots[def.slot] = makeSlot(this, def, up, def.slot, own(record, def.key));
      return;
    }
    const layout = (this.slots[def.slot] = new Node(this.tree, def, this, up, def.slot));
    this.tree.queue(layout);
    for (const child of def.children) this.adopt(child, layout, record);
  }

  makeRows(items: readonly unknown[], start: number): unknown[] {
    const [item] = this.def.children;
    const isPlainRow = item.plain && item.shape;
    const { intake, keepUnknown } = this.tree;
    if (isPlainRow && intake && !keepUnknown) return intake.plainRows(this, items);
    const rows = new Array<unknown>(items.length);
    for (let i = 0; i < items.length; i++)
      rows[i] =
        (isPlainRow ? plainRow(item, items[i], this.tree) : undefined) ??
        makeSlot(this, item, this, start + i, items[i]);
    return rows;
  }
}

/** The flags of a node that has no condition of its own. */
const flagsOfPlain = ({ parent, def: { spec } }: Node): number =>
  (parent!.flags & ~REQUIRED) |
  (parent!.value === undefined ? 0 : HIDDEN) |
  (spec.required ? REQUIRED : 0) |
  (spec.readonly ? READONLY : 0);

const firstValue = (tree: Tree, def: Def, given: unknown): unknown =>
  toStored(def, given === undefined ? (tree.defaults ? defaultOf : absentOf)(def) : given);

export function makeSlot(parent: Node, def: Def, up: Node, index: number, given: unknown): unknown {
  const { tree } = parent;
  if (def.plain && !def.shape) {
    if (def.shortcut(given, def, tree.limits.text)) return given;
    const value = firstValue(tree, def, given);
    if (isSettled(def, value, tree.limits)) return value;
  }
  return new Node(tree, def, parent, up, index).fill(given);
}
