// The order of a ranking's options, and the edits of it. It knows nothing of the DOM.
import type { Field, Option } from '../../engine/index.js';
import { keyOf } from '../../engine/rules/options.js';

export interface Entry {
  readonly key: unknown;
  readonly option: Option;
}

export interface Order {
  /** The options that can be moved, from the top. */
  readonly entries: readonly Entry[];
  /** How many of them, from the top, are the answer. */
  readonly ranked: number;
  /** How many may be. */
  readonly limit: number;
  /** Whether the person chooses which options are ranked, and not only their order. */
  readonly isSelective: boolean;
  /** The options that are shown but cannot be ranked. */
  readonly locked: readonly Entry[];
}

/** @param arranged - The keys as the person last left them, which orders the unranked options. */
export function orderOf(field: Field, arranged: readonly unknown[]): Order {
  const { optionKey, maxItems } = field.spec;
  const byKey = (options: readonly Option[]): Map<unknown, Entry> => {
    const entries = options.map((option) => ({ key: keyOf(option.value, optionKey), option }));
    return new Map(entries.map((entry) => [entry.key, entry]));
  };
  const chosen = byKey(field.selectedOptions);
  const others = [...byKey(field.options).values()].filter(({ key }) => !chosen.has(key));
  const placeOf = ({ key }: Entry): number =>
    arranged.includes(key) ? arranged.indexOf(key) : arranged.length;
  const open = others.filter(({ option }) => !option.disabled);
  const entries = [...chosen.values(), ...open.sort((a, b) => placeOf(a) - placeOf(b))];
  const limit = Math.max(0, Math.min(Math.floor(maxItems ?? Infinity), entries.length));
  return {
    entries,
    ranked: chosen.size,
    limit,
    isSelective: limit < entries.length,
    locked: others.filter(({ option }) => option.disabled),
  };
}

function rearranged({ entries }: Order, from: number, to: number): Entry[] {
  const rest = entries.filter((_, index) => index !== from);
  rest.splice(to, 0, entries[from]);
  return rest;
}

/** The order as it stands, as the answer. */
export const accepted = (order: Order): Order => ({ ...order, ranked: order.limit });

/** The first move answers the question. After that, an option that is moved in adds a place. */
export function moved(order: Order, from: number, to: number): Order {
  const { ranked, limit, isSelective } = order;
  const entries = rearranged(order, from, to);
  if (!ranked || !isSelective) return { ...order, entries, ranked: limit };
  const isMovedIn = from >= ranked && to < ranked;
  return { ...order, entries, ranked: Math.min(isMovedIn ? ranked + 1 : ranked, limit) };
}

/** Gives an option the next free place, or takes its place away. */
export function withPlaceToggled(order: Order, index: number): Order {
  const isRanked = index < order.ranked;
  const ranked = order.ranked + (isRanked ? -1 : 1);
  return { ...order, entries: rearranged(order, index, isRanked ? ranked : ranked - 1), ranked };
}
