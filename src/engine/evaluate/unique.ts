// Finds the repeats in a `unique` column. Its cells are filed by value, so an edit costs the same
// in any table.
import { keyOf } from '../rules/options.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';
import { publish, setDuplicate } from './findings.js';

/** The cells with each value. Nearly every value has one, which needs no Set. */
type Column = Map<unknown, FieldNode | Set<FieldNode>>;

/** For a list: its unique columns. */
const columns = new NodeState<Map<string, Column>>();
/** For a cell: the key that it is filed under. */
const filedUnder = new NodeState<unknown>();

function columnOf(cell: FieldNode): Column {
  let list = cell;
  do list = list.parent as FieldNode;
  while (!list.compiled.isArray);
  const byPattern = columns.ensure(list, () => new Map());
  const { pattern } = cell.compiled;
  const column = byPattern.get(pattern) ?? new Map();
  byPattern.set(pattern, column);
  return column;
}

/** For a cell other than the one that is being checked. */
function flag(cell: FieldNode, isDuplicate: boolean): void {
  setDuplicate(cell, isDuplicate);
  publish(cell);
}

function leave(column: Column, key: unknown, cell: FieldNode): void {
  const cells = column.get(key);
  if (!(cells instanceof Set)) {
    column.delete(key);
    return;
  }
  cells.delete(cell);
  if (cells.size > 1) return;
  const [last] = cells;
  column.set(key, last);
  flag(last, false);
}

function join(column: Column, key: unknown, cell: FieldNode): void {
  const others = column.get(key);
  setDuplicate(cell, !!others);
  if (others instanceof Set) {
    others.add(cell);
  } else if (others) {
    column.set(key, new Set([others, cell]));
    flag(others, true);
  } else if (key !== undefined) {
    column.set(key, cell);
  }
}

/** Files a cell under its value; with `undefined`, under none. */
export function fileUnique(cell: FieldNode, value: unknown): void {
  const key = keyOf(value, cell.compiled.spec.optionKey);
  const oldKey = filedUnder.get(cell);
  if (key === oldKey) return;
  const column = columnOf(cell);
  leave(column, oldKey, cell);
  join(column, key, cell);
  filedUnder.set(cell, key);
}
