import type { Def } from '../definition/def.js';
import { isMissing, isRecord, own, put, same, type Values } from '../support/data.js';
import { idsOf, pathOf } from '../tree/locate.js';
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

/** Whether two plain values of a field are one answer. What is computed is no answer. */
export function isSameAnswer(def: Def, a: unknown, b: unknown): boolean {
  if (a === b || def.logic?.compute || (isMissing(a) && isMissing(b))) return true;
  if (def.shape === 'group' && isRecord(a) && isRecord(b)) {
    const keys = Object.keys({ ...a, ...b });
    return keys.every((key) => {
      const field = def.byKey?.get(key);
      return field ? isSameAnswer(field, own(a, key), own(b, key)) : same(own(a, key), own(b, key));
    });
  }
  if (def.shape === 'list' && Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((row, i) => isSameAnswer(def.children[0], row, b[i]));
  }
  const { type, spec } = def;
  const isUsable = (value: unknown): boolean => value == null || type.accepts(value, spec);
  return same(a, b) || (!!type.equals && isUsable(a) && isUsable(b) && type.equals(a ?? null, b ?? null, spec));
}

const hasUnreadableText = (node: Node): boolean =>
  node.def.shape ? node.children().some(hasUnreadableText) : node.value === null && !!node.more?.text?.trim();

/** Visits each outermost node that differs from its start, until `visit` returns true. */
export function someChanged(node: Node, visit: (node: Node) => unknown): boolean {
  const { def, value, initial, more } = node;
  if (def.logic?.compute || def.shape === 'none') return false;
  const differs = def.shape ? !same(value, initial) : !isSameAnswer(def, value, initial) || hasUnreadableText(node);
  if (differs) return visit(node) === true;
  if (value !== undefined) return false;
  if (more?.baseline && !same(idsOf(node), more.baselineIds)) {
    const isSame = isSameAnswer(def, valueOf(node, 0), more.baseline) && !hasUnreadableText(node);
    return !isSame && visit(node) === true;
  }
  return node.children().some((child) => someChanged(child, visit));
}

export function changesOf(root: Node): Change[] {
  const changes: Change[] = [];
  someChanged(root, (node) =>
    changes.push({ path: pathOf(node), value: valueOf(node, DECODED), previous: initialOf(node) ?? null }),
  );
  return changes;
}
