// Builds nodes from data. Whatever is valid and has no logic stays plain data; the rest is
// scheduled to be checked.
import { holdsFields, isRecord, own, type Values } from '../../support/data.js';
import type { CompiledField } from '../definition/compiled-field.js';
import { absentOf, checkScalar, defaultOf, toStored } from '../definition/field-values.js';
import { FieldNode, PRESENT, keepUnknownKey, plainFlags, type Tree } from './node.js';
import { noteOrigin } from './origin.js';

function firstValue(tree: Tree, compiled: CompiledField, given: unknown): unknown {
  if (given !== undefined) return toStored(compiled, given);
  return toStored(compiled, tree.takesDefaults ? defaultOf(compiled) : absentOf(compiled));
}

const isValidScalar = (tree: Tree, compiled: CompiledField, value: unknown): boolean =>
  checkScalar(compiled, value, tree.limits)?.length === 0;

/** Whether a list may have this many rows. */
export const admitsRows = ({ tree, compiled }: FieldNode, rows: number): boolean =>
  rows <= tree.limits.rows && tree.intake?.admit(compiled, rows) !== false;

/** Gives a node its first value. */
export function fill(node: FieldNode, given: unknown): FieldNode {
  const { compiled, tree, parent } = node;
  const value = firstValue(tree, compiled, given);
  if (compiled.logic) noteOrigin(node, given !== undefined);
  const record = compiled.shape === 'group' && holdsFields(value) ? value : undefined;
  // Nothing can be wrong with a plain row itself, only with its cells.
  if (record && compiled.canBePlain && parent) node.flags = plainFlags(parent, compiled);
  else tree.schedule(node);

  if (compiled.shape === 'group') {
    const isPresent = record || (value === null && !compiled.spec.nullable);
    node.value = isPresent ? PRESENT : value;
    node.slots = new Array(compiled.slots.length);
    for (const child of compiled.children) fillSlot(node, child, node, record);
    if (record) keepUnknownKeys(node, record);
  } else if (compiled.shape === 'list') {
    const isPresent = Array.isArray(value) && admitsRows(node, value.length);
    node.value = isPresent ? PRESENT : value;
    node.slots = isPresent ? buildRows(node, value, 0) : [];
  } else {
    const isOwnArray = compiled.isArray && Array.isArray(value) && value.length <= tree.limits.rows;
    node.value = isOwnArray ? [...value] : value;
  }
  node.startFrom(node.value);
  return node;
}

/** Fills the slot of one of a group's fields, or those of a page or section and all in it. */
export function fillSlot(
  group: FieldNode,
  compiled: CompiledField,
  layoutParent: FieldNode,
  record: Values | undefined,
): void {
  const { slot } = compiled;
  if (compiled.shape !== 'layout') {
    group.slots[slot] = buildSlot(group, compiled, layoutParent, slot, own(record, compiled.key));
    return;
  }
  const layout = new FieldNode(group.tree, compiled, group, layoutParent, slot);
  group.slots[slot] = layout;
  group.tree.schedule(layout);
  for (const child of compiled.children) fillSlot(group, child, layout, record);
}

/** Remembers the keys of a record that have no field, if the form keeps those. */
function keepUnknownKeys(group: FieldNode, record: Values): void {
  if (!group.tree.keepsUnknownKeys) return;
  for (const key of Object.keys(record)) {
    if (!group.compiled.byKey?.has(key)) keepUnknownKey(group, key, record[key]);
  }
}

/** The slots for some new rows of a list, the first of which will stand at `start`. */
export function buildRows(list: FieldNode, items: readonly unknown[], start: number): unknown[] {
  const { tree } = list;
  const [item] = list.compiled.children;
  const canBePlainRow = item.canBePlain && item.shape;
  if (canBePlainRow && tree.intake && !tree.keepsUnknownKeys) {
    return tree.intake.plainRows(list, items);
  }
  const rows = new Array<unknown>(items.length);
  for (let index = 0; index < items.length; index++) {
    const row = canBePlainRow && plainRow(tree, item, items[index]);
    rows[index] = row || buildSlot(list, item, list, start + index, items[index]);
  }
  return rows;
}

/** What a slot holds for a value: the value itself where that will do, and else a node. */
export function buildSlot(
  parent: FieldNode,
  compiled: CompiledField,
  layoutParent: FieldNode,
  index: number,
  given: unknown,
): unknown {
  const { tree } = parent;
  if (compiled.canBePlain && !compiled.shape) {
    if (compiled.isClearlyValid(given, compiled, tree.limits.text)) return given;
    const value = firstValue(tree, compiled, given);
    if (isValidScalar(tree, compiled, value)) return value;
  }
  return fill(new FieldNode(tree, compiled, parent, layoutParent, index), given);
}

/**
 * A copy of a row that has every cell, all of them valid; or nothing. This is the hot loop of a
 * large table.
 */
export function plainRow(
  tree: Tree,
  { fields, byKey }: CompiledField,
  given: unknown,
): Values | undefined {
  if (!isRecord(given)) return undefined;
  const row = { ...given };
  const longestText = tree.limits.text;
  let found = 0;
  for (const key in row) {
    const value = row[key];
    // Rows mostly have their keys in the order of the columns, which saves the look-up.
    const isInOrder = found < fields.length && fields[found].key === key;
    const column = isInOrder ? fields[found] : byKey?.get(key);
    if (column) {
      found++;
      const isBlank = value === null && !column.spec.required;
      if (isBlank || column.isClearlyValid(value, column, longestText)) continue;
      if (!isValidScalar(tree, column, value)) return undefined;
    } else if (!tree.keepsUnknownKeys || typeof value === 'object') {
      return undefined;
    }
  }
  return found && found === fields.length ? row : undefined;
}

/**
 * Empties a tree that is done with. A dead node that the collector has yet to notice would keep all
 * the rows alive, and so make each of the next calls take up to twice as long.
 */
export function releaseRows(node: FieldNode): void {
  if (!node.compiled.isArray) node.children().forEach(releaseRows);
  node.slots = [];
  node.state = undefined;
}
