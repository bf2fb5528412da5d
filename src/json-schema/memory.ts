// What a group remembers of the data that it was given, beyond what its fields can show.
import type { NodeSpec } from '../engine/definition/spec.js';
import { isMissing, isPlain, isRecord, toArray, type Values } from '../support/data.js';

/** The indices that lead to an item of a list, and the empty value that was there. */
export type EmptyItem = [indices: number[], value: unknown];

/** It holds no answers: a value can reach the data only through a field, which checks it. */
export interface Memory {
  /** By field: `""`, `null`, `[]`, `{}` or `false`, which a field cannot tell from no answer. */
  blanks: Values;
  /** The fields that were given a value although their condition would hide them. */
  kept: string[];
  /** The value itself, where it was empty. */
  whole?: unknown;
  /** By field: the items of a list that were empty. */
  emptyItems?: Record<string, EmptyItem[]>;
  /** It held nothing but defaults, which would otherwise mean that it is not there. */
  isPresent?: boolean;
  /** For a tuple. */
  length?: number;
}

export function isEmpty(value: unknown): boolean {
  if (!isPlain(value)) return isMissing(value);
  for (const key in value) if (Object.hasOwn(value, key)) return false;
  return true;
}

/** Data can have any keys but cannot get in here, so this tells the form's own values from data. */
const genuine = new WeakSet<object>();

export const isMemory = (value: unknown): value is Memory => isRecord(value) && genuine.has(value);

export function remember(memory: Memory): Memory {
  genuine.add(memory);
  return memory;
}

export const NO_MEMORY = /* @__PURE__ */ remember({ blanks: {}, kept: [] });

const entriesOf = (value: unknown): [string, unknown][] =>
  isRecord(value) ? Object.entries(value) : [];

const isEmptyItem = (item: unknown): item is EmptyItem =>
  Array.isArray(item) &&
  Array.isArray(item[0]) &&
  item[0].every(Number.isInteger) &&
  isEmpty(item[1]);

const isBlank = (value: unknown): boolean => isEmpty(value) || value === false;

/** Whether a value has the form that a memory has in a draft. */
export function isStoredMemory(value: unknown, isTuple: boolean): boolean {
  if (!isRecord(value)) return value === null || (isTuple && typeof value === 'number');
  return (
    Array.isArray(value.kept) &&
    isRecord(value.blanks) &&
    Object.values(value.blanks).every(isBlank)
  );
}

/** Takes from the JSON of a draft only what a memory may hold. */
export function recall(stored: unknown): Memory {
  // A tuple's memory may be stored as its length alone.
  if (typeof stored === 'number') return recall({ length: stored });
  if (!isRecord(stored)) return NO_MEMORY;
  const blanks = entriesOf(stored.blanks).filter(([, value]) => isBlank(value));
  const emptyItems = entriesOf(stored.emptyItems).map(([key, items]) => [
    key,
    toArray(items).filter(isEmptyItem),
  ]);
  const memory: Memory = {
    blanks: Object.fromEntries(blanks),
    kept: toArray(stored.kept).map(String),
  };
  if (stored.whole !== undefined && isEmpty(stored.whole)) memory.whole = stored.whole;
  if (emptyItems.length) memory.emptyItems = Object.fromEntries(emptyItems);
  if (stored.isPresent) memory.isPresent = true;
  if (typeof stored.length === 'number') memory.length = stored.length;
  return remember(memory);
}

/** The hidden field for a group's memory. Its codec sees to it that it always holds one. */
export const memoryField = (key: string): NodeSpec => ({
  type: 'hidden',
  key,
  default: NO_MEMORY,
  codec: { is: (value) => !isMemory(value), encode: recall, decode: (memory) => memory },
});
