// Rows that are kept as plain data, with no nodes. This is the hot path of large tables.
import type { Def } from '../definition/def.js';
import { isSettled } from '../definition/inspect.js';
import { isRecord, put, type Values } from '../support/data.js';
import type { Node } from './node.js';
import type { Tree } from './tree.js';

/** A copy of a row that can do without a node, since it has every cell and all are valid; or nothing. */
export function plainRow({ fields, byKey }: Def, given: unknown, { limits, keepUnknown }: Tree): Values | undefined {
  if (!isRecord(given)) return undefined;
  const row = { ...given };
  const longest = limits.text;
  let found = 0;
  for (const key in row) {
    // Rows mostly have their keys in the order of the columns, which saves the look-up.
    const def = found < fields.length && fields[found].key === key ? fields[found] : byKey!.get(key);
    const value = row[key];
    if (def !== undefined) {
      found++;
      if (def.shortcut(value, def, longest) || (value === null && !def.spec.required)) continue;
      if (!isSettled(def, value, limits)) return undefined;
    } else if (!keepUnknown || typeof value === 'object') return undefined;
  }
  return found && found === fields.length ? row : undefined;
}

/** Gives a new node the cells of a plain row. */
export function unfold(node: Node, row: Values): void {
  const { fields, byKey, slots: defs } = node.def;
  const slots = (node.slots = new Array(defs.length));
  let found = 0;
  for (const key in row) {
    const def = found < fields.length && fields[found].key === key ? fields[found++] : byKey!.get(key);
    if (def) slots[def.slot] = row[key];
    else put((node.state.unknown ??= {}), key, row[key]);
  }
}
