// Rows that are kept as plain data, with no nodes. This is the hot path of large tables.
import type { Def } from '../definition/def.js';
import { checkScalar, isSettled, toStored } from '../definition/inspect.js';
import type { Finding } from '../rules/rule.js';
import { isRecord, own, put, type Values } from '../support/data.js';
import type { Node } from './node.js';

export interface Fault {
  index: number;
  def: Def;
  finding: Finding;
}

/** Notes what is wrong with a cell on its list, and tidies its value. Tells whether that is all that it needs. */
function noteFaults(list: Node, index: number, row: Values, def: Def, given: unknown): boolean {
  const value = toStored(def, given);
  const findings = checkScalar(def, value, list.tree.limits);
  if (!findings) return false;
  if (value !== given) put(row, def.key, value);
  for (let i = 0; i < findings.length; i++) {
    const finding = findings[i];
    if (finding.path || list.more!.faults!.push({ index, def, finding }) > list.tree.limits.issues) return false;
  }
  return true;
}

/** The row with a key for each column, and no other. */
function withColumns(list: Node, index: number, given: Values): Values | undefined {
  const row: Values = {};
  for (const def of list.def.children[0].fields) {
    const value = own(given, def.key);
    if (value !== undefined) put(row, def.key, value);
    else if (!noteFaults(list, index, row, def, value)) return undefined;
  }
  return row;
}

/**
 * A copy of a row that can do without a node, or nothing. In a live form every cell must be settled.
 * On a server nothing is edited, so a list with `faults` also keeps rows with simple faults and absent or stray keys.
 */
export function plainRow(list: Node, { fields, byKey }: Def, index: number, given: unknown): Values | undefined {
  if (!isRecord(given)) return undefined;
  const { limits, keepUnknown } = list.tree;
  const lenient = list.more?.faults;
  const row = { ...given };
  const longest = limits.text;
  let found = 0;
  let strays = false;
  for (const key in row) {
    // Rows mostly have their keys in the order of the columns, which saves the look-up.
    const def = found < fields.length && fields[found].key === key ? fields[found] : byKey!.get(key);
    const value = row[key];
    if (def !== undefined) {
      found++;
      if (def.shortcut(value, def, longest) || (value === null && !def.spec.required)) continue;
      if (!(lenient ? noteFaults(list, index, row, def, value) : isSettled(def, value, limits))) return undefined;
    } else if (!keepUnknown || typeof value === 'object') strays = true;
  }
  return found === fields.length && !strays ? row : lenient && withColumns(list, index, row);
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
