import { missingOf } from '../definition/inspect.js';
import { markUnchanging } from '../expression/digests.js';
import { ANY, printFragment, type PathFragment } from '../path/fragment.js';
import { same, type Values } from '../support/data.js';
import { select } from './locate.js';
import { Node, REQUIRED } from './node.js';
import { inactivity, slotValue, valueOf } from './read.js';
import { Memo } from './signal.js';

/**
 * The value of a container or a large field, or of a wildcard below it. Readers depend on this one memo and not on each
 * cell, and a cell that changes finds it by walking up: see `stir`.
 */
export class Aggregate extends Memo {
  value: unknown;
  /** For a pattern that starts with a list's rows and a key: that key. */
  readonly column: string | undefined;
  /** The rows that have changed since the last run; without it, any may have. */
  rows: Set<Node> | undefined;
  readonly #node: Node;
  readonly #rest: readonly PathFragment[];
  readonly #mode: number;

  constructor(node: Node, rest: readonly PathFragment[], mode: number) {
    super();
    [this.#node, this.#rest, this.#mode] = [node, rest, mode];
    this.column = node.def.many && rest[0] === ANY && typeof rest[1] === 'string' ? rest[1] : undefined;
  }

  protected doubted(): void {}

  protected execute(): boolean {
    const [node, rest, mode, before] = [this.#node, this.#rest, this.#mode, this.value];
    const def = rest.length === 2 && node.def.children[0]?.byKey?.get(this.column!);
    let value: unknown;
    if (def) {
      const cell = (row: unknown): unknown =>
        row instanceof Node
          ? inactivity(row, undefined, node) || row.value !== undefined
            ? missingOf(def)
            : (slotValue(row, row.slots[def.slot], mode) ?? null)
          : (row as Values)[def.key];
      const cells = this.rows ? (before as unknown[]).slice() : node.slots.map(cell);
      for (const row of this.rows ?? []) if (node.slots[row.index] === row) cells[row.index] = cell(row);
      value = cells;
    } else if (rest.length) {
      const found = select(node, rest).filter((part) => part.def.hasValue);
      value = found.map((part) => (inactivity(part, undefined, node) ? missingOf(part.def) : valueOf(part, mode)));
    } else value = valueOf(node, mode);
    this.rows = def ? new Set() : undefined;
    if (same(before, value)) return false;
    this.value = value;
    if (Array.isArray(value)) markUnchanging(value);
    return true;
  }
}

export function aggregate(node: Node, rest: readonly PathFragment[], mode: number): Aggregate {
  const aggregates = (node.state.aggregates ??= new Map<string, Aggregate>());
  const name = mode + rest.map(printFragment).join('/');
  if (!aggregates.has(name)) aggregates.set(name, new Aggregate(node, rest, mode));
  return aggregates.get(name)!;
}

/** Tells the containers around a node that what it adds to their values may have changed. */
export function stir(node: Node): void {
  let row: Node | undefined;
  let cell: Node | undefined;
  for (let at: Node | undefined = node; at; cell = row, row = at, at = at.parent) {
    const { more } = at;
    if (more?.cache) more.cache = undefined;
    // A whole row or group may have to be unique, or to hold an answer.
    if (more?.uniqueIn || (at.flags & REQUIRED && at.def.byKey)) at.tree.queue(at);
    if (!more?.aggregates) continue;
    for (const memo of more.aggregates.values()) {
      if (memo.column !== undefined && cell?.def.hasValue && cell.def.key !== memo.column) continue;
      if (row) memo.rows?.add(row);
      else memo.rows = undefined;
      memo.expire();
    }
  }
}
