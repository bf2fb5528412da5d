// What differs from the start, which is the first values or those of the last reset.
import { isMissing, isRecord, own, put, same, type Values } from '../../support/data.js';
import type { CompiledField } from '../definition/compiled-field.js';
import { DECODED, valueOf } from '../evaluate/values.js';
import { pathOf } from '../store/lookup.js';
import { NodeState } from '../store/node-state.js';
import { FieldNode } from '../store/node.js';
import { idsOf, lendIds } from '../store/rows.js';

/** A value that differs from the start, as `form.changes()` lists it. */
export interface Change {
  /** The path of the field that has changed. */
  path: string;
  /** Its value now. */
  value: unknown;
  /** The value at the start or the last reset, before any codec. */
  previous: unknown;
}

/**
 * For a list whose rows have been rearranged: its rows at the start. Any other list's are those
 * that it has.
 */
const baselines = new NodeState<{ rows: unknown[]; ids: readonly number[] }>();

/** Call it before a list's rows are rearranged. */
export function keepBaseline(list: FieldNode): void {
  baselines.ensure(list, () => ({ rows: list.slots.map(initialOf), ids: lendIds(list) }));
}

/** Makes a node's present value its start. Tells whether that is another. */
export function startAfresh(node: FieldNode): boolean {
  const hasMoved = node.initial !== node.value || !!baselines.get(node);
  node.startFrom(node.value);
  baselines.set(node, undefined);
  return hasMoved;
}

export const initialIdsOf = (list: FieldNode): readonly number[] =>
  baselines.get(list)?.ids ?? lendIds(list);

/** A slot's value at the start. */
export function initialOf(slot: unknown): unknown {
  if (!(slot instanceof FieldNode)) return slot;
  const { compiled, slots, initial } = slot;
  if (initial === null && compiled.type.sparse) return undefined;
  if (initial !== undefined || !compiled.isContainer) return initial;
  if (compiled.isArray) return baselines.get(slot)?.rows ?? slots.map(initialOf);
  const record: Values = { ...slot.unknownKeys };
  for (const field of compiled.fields) {
    const value = initialOf(slots[field.slot]);
    if (value !== undefined) put(record, field.key, value);
  }
  return record;
}

/** Whether two plain values of a field are one answer. What is computed is no answer. */
function isSameAnswer(compiled: CompiledField, a: unknown, b: unknown): boolean {
  const { type, spec, byKey, logic } = compiled;
  if (a === b || logic?.compute || (isMissing(a) && isMissing(b))) return true;
  if (byKey && isRecord(a) && isRecord(b)) {
    return Object.keys({ ...a, ...b }).every((key) => {
      const field = byKey.get(key);
      return field ? isSameAnswer(field, own(a, key), own(b, key)) : same(own(a, key), own(b, key));
    });
  }
  if (compiled.shape === 'list' && Array.isArray(a) && Array.isArray(b)) {
    const [item] = compiled.children;
    return a.length === b.length && a.every((row, index) => isSameAnswer(item, row, b[index]));
  }
  const isUsable = (value: unknown): boolean => value == null || type.accepts(value, spec);
  return (
    same(a, b) ||
    (!!type.equals && isUsable(a) && isUsable(b) && type.equals(a ?? null, b ?? null, spec))
  );
}

const hasUnreadableText = (node: FieldNode): boolean =>
  node.compiled.shape
    ? node.children().some(hasUnreadableText)
    : node.value === null && !!node.text?.trim();

/** Visits each outermost node that differs from its start, until `visit` returns true. */
function someChanged(node: FieldNode, visit: (node: FieldNode) => boolean): boolean {
  const { compiled, value, initial } = node;
  if (compiled.logic?.compute || compiled.shape === 'none') return false;
  if (!compiled.shape) {
    return (!isSameAnswer(compiled, value, initial) || hasUnreadableText(node)) && visit(node);
  }
  if (!same(value, initial)) return visit(node);
  if (value !== undefined) return false;
  const baseline = baselines.get(node);
  if (baseline && !same(idsOf(node), baseline.ids)) {
    return (
      (!isSameAnswer(compiled, valueOf(node, 0), baseline.rows) || hasUnreadableText(node)) &&
      visit(node)
    );
  }
  return node.children().some((child) => someChanged(child, visit));
}

export const isDirty = (node: FieldNode): boolean => someChanged(node, () => true);

export function changesOf(root: FieldNode): Change[] {
  const changes: Change[] = [];
  someChanged(root, (node) => {
    changes.push({
      path: pathOf(node),
      value: valueOf(node, DECODED),
      previous: initialOf(node) ?? null,
    });
    return false;
  });
  return changes;
}
