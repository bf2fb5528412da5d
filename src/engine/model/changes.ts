import { put, same, type Values } from '../support/data.js';
import { pathOf } from '../tree/locate.js';
import { Node } from '../tree/node.js';
import { DECODED, valueOf } from '../tree/read.js';

export interface Change {
  path: string;
  value: unknown;
  /** The value at the start or the last reset, before any codec. */
  previous: unknown;
}

/** A slot's value as it was at the start or the last reset. */
export function initialOf(slot: unknown): unknown {
  if (!(slot instanceof Node)) return slot;
  const { def, slots, more, initial } = slot;
  if (initial !== undefined || !def.nested) return initial === null && def.type.sparse ? undefined : initial;
  if (def.many) return more?.baseline ?? slots.map(initialOf);
  const record: Values = { ...more?.unknown };
  for (const field of def.fields) {
    const value = initialOf(slots[field.slot]);
    if (value !== undefined) put(record, field.key, value);
  }
  return record;
}

/** Visits each outermost node that differs from its start, until `visit` returns true. */
export function someChanged(node: Node, visit: (node: Node) => unknown): boolean {
  const { def, value, initial, more } = node;
  if (def.logic?.compute || def.shape === 'none') return false;
  if (!same(value, initial) || (value === null && more?.text?.trim())) return visit(node) === true;
  if (value !== undefined) return false;
  if (more?.baseline) return !same(valueOf(node, 0), more.baseline) && visit(node) === true;
  return node.children().some((child) => someChanged(child, visit));
}

export function changesOf(root: Node): Change[] {
  const changes: Change[] = [];
  someChanged(root, (node) =>
    changes.push({ path: pathOf(node), value: valueOf(node, DECODED), previous: initialOf(node) ?? null }),
  );
  return changes;
}
