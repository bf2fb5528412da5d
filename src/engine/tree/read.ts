import type { Derived } from '../definition/def.js';
import { missingOf } from '../definition/inspect.js';
import type { OptionList } from '../rules/options.js';
import { isMissing, put, type Values } from '../support/data.js';
import { exceeds } from '../support/limits.js';
import { derive } from './computation.js';
import type { More } from './more.js';
import { DISABLED, GONE, HIDDEN, Node } from './node.js';
import type { Memo } from './signal.js';

/** Leaves out what is inactive, and cleans what is left. */
export const ACTIVE = 1;
/** Applies codecs. */
export const DECODED = 2;
/** With `ACTIVE`: whatever is inactive or of the wrong type reads as missing. */
export const STRICT = 4;
/** Shares nothing with the tree, so that the caller may change it. */
export const COPY = 8;
/** Applies only the codecs that say what shape the data has, and not how the program holds it. */
export const SHAPED = 16;

/** The answer of a condition that is fixed in the spec or worked out from other fields. */
export const holds = (node: Node, name: Derived, memo?: Memo): unknown =>
  node.def.logic?.[name] ? derive(node, name, memo) : node.def.spec[name];

/** The flags that make a node inactive, from itself and all around it up to, but without, `within`. */
export function inactivity(node: Node, memo?: Memo, within?: Node): number {
  if (node === within) return 0;
  const { up } = node;
  let flags = node.manual;
  if (up) flags |= inactivity(up, memo, within) | (up.value === undefined ? 0 : HIDDEN);
  if (flags & GONE) return flags;
  const { logic, spec } = node.def;
  if ((logic?.visible ? derive(node, 'visible', memo) : spec.visible) === false) flags |= HIDDEN;
  return (logic?.enabled ? derive(node, 'enabled', memo) : spec.enabled) === false ? flags | DISABLED : flags;
}

export const optionsOf = ({ more, def }: Node): OptionList | undefined =>
  more?.options ?? (def.logic?.source ? more?.source?.load?.result : def.options);

/** The code for a value that the field cannot take at all. */
export function refusal({ def, tree }: Node, value: unknown): 'wrongType' | 'tooLarge' | undefined {
  if (value === null || value === undefined) return undefined;
  if (def.nested) return def.many && Array.isArray(value) ? 'tooLarge' : 'wrongType';
  if (exceeds(value, tree.limits)) return 'tooLarge';
  return def.type.accepts(value, def.spec) ? undefined : 'wrongType';
}

export function decode(node: Node, from: unknown): NonNullable<More['decoded']> {
  const { state } = node;
  if (state.decoded && state.decoded.from === from) return state.decoded;
  try {
    return (state.decoded = { from, to: node.def.logic!.codec!.decode(from) });
  } catch {
    return (state.decoded = { from, to: from, failed: true });
  }
}

function clean(node: Node, value: unknown): unknown {
  const { type, spec, many } = node.def;
  const options = typeof value === 'object' && optionsOf(node);
  if (!options) return type.clean ? type.clean(value, spec) : value;
  // The sender's object may share only its key with the option, so the option's own is the answer.
  const offered = (item: unknown): unknown => options.find(item)?.value ?? item;
  return many ? (value as unknown[]).map(offered) : offered(value);
}

const copy = (value: unknown, mode: number): unknown =>
  mode & COPY && typeof value === 'object' && value ? { ...value } : value;

/** The value of a slot as its container holds it, or `undefined` where it is left out. */
export function slotValue(container: Node, slot: unknown, mode: number): unknown {
  if (!(slot instanceof Node)) return copy(slot, mode);
  const { def } = slot;
  if (mode & ACTIVE && inactivity(slot, undefined, container)) return mode & STRICT ? missingOf(def) : undefined;
  const value = def.hasValue ? valueOf(slot, mode) : undefined;
  return value === null && def.type.sparse ? undefined : value;
}

function assemble(node: Node, mode: number): unknown {
  const { slots, def } = node;
  if (def.many) {
    const rows = slots.slice();
    if (node.more?.allPlain && !(mode & COPY)) return rows;
    for (let i = 0; i < rows.length; i++)
      if (mode & COPY || rows[i] instanceof Node) rows[i] = slotValue(node, rows[i], mode) ?? null;
    return rows;
  }
  const record: Values = node.more?.unknown ? { ...node.more.unknown } : {};
  for (const { key, slot } of def.fields) {
    const value = slotValue(node, slots[slot], mode);
    if (value !== undefined) put(record, key, value);
  }
  return record;
}

/** The value of a node, taking the node itself to be active. */
export function valueOf(node: Node, mode: number, memo?: Memo): unknown {
  const { def } = node;
  const { logic } = def;
  if (logic?.compute) derive(node, 'compute', memo);
  let { value } = node;
  if (value === undefined) {
    if (!def.nested) return undefined;
    value = mode & COPY ? assemble(node, mode) : ((node.state.cache ??= [])[mode] ??= assemble(node, mode));
  } else if (value === null || !(mode & ACTIVE || logic?.codec)) return value;
  else if (refusal(node, value) || logic?.load) return mode & STRICT ? missingOf(def) : value;
  else if (mode & ACTIVE) value = mode & COPY && def.many ? [...(clean(node, value) as unknown[])] : clean(node, value);

  if (!logic?.codec || !(mode & (logic.codec.shapes ? DECODED | SHAPED : DECODED)) || (!def.nested && isMissing(value)))
    return value;
  const { to, failed } = decode(node, value);
  return failed && mode & STRICT ? missingOf(def) : to;
}
