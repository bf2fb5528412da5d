// Gives each page, section and field an id that lasts through edits. It stands under a symbol, which
// a spread copies and which JSON and the engine pass over.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isPlain, isRecord, same, type Values } from '../../support/data.js';

const ID = Symbol('id');
const MAX_DEPTH = 250;
const MAX_NODES = 5000;
const MAX_VALUES = 1_000_000;

let lastId = 0;

export const idOf = (node: object): number => (node as { [ID]: number })[ID];

/** An id between two signs that no text has, which can stand as a key that no field has. */
export const spareKey = ({ id }: { id: number }): string => `⟦${id}⟧`;
export const SPARE_KEYS = /⟦(\d+)⟧/g;

export const withId = (node: Values, id: number): NodeSpec => ({ ...node, [ID]: id }) as never;

/** @param visit - Is shown each value before it is copied, and may throw. */
function copy(value: unknown, visit: (value: unknown, depth: number) => void, depth = 0): unknown {
  visit(value, depth);
  const inner = (item: unknown): unknown => copy(item, visit, depth + 1);
  if (Array.isArray(value)) return Array.from(value, inner);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, inner(item)]));
}

/**
 * A copy with no ids, which shares no array or plain object with the original. Functions and
 * instances of classes stay as they are.
 */
export const copyOf = <T>(original: T): T => copy(original, () => undefined) as T;

/** The same for what comes from outside. It throws for more than the builder can hold. */
export function checkedCopyOf<T>(original: T): T {
  let [values, nodes] = [0, 0];
  function check(value: unknown, depth: number): void {
    values++;
    if (isPlain(value) && Array.isArray(value.children)) nodes += value.children.length;
    if (depth > MAX_DEPTH) throw new RangeError('The definition holds itself, or nests too deep');
    if (nodes > MAX_NODES) throw new RangeError(`The builder takes at most ${MAX_NODES} fields`);
    if (values > MAX_VALUES) throw new RangeError(`The builder takes at most ${MAX_VALUES} values`);
  }
  return copy(original, check) as T;
}

const recordsIn = (list: unknown): Values[] => (Array.isArray(list) ? list.filter(isRecord) : []);

/** For each node, the earlier one that it stands for: one like it, or else one of its key or type. */
function pair(nodes: Values[], earlier: Values[]): Map<unknown, Values> {
  const free = new Set(earlier);
  const pairs = new Map<unknown, Values>();
  const likenesses = [
    same,
    (a: Values, b: Values) => a.key !== undefined && a.key === b.key,
    (a: Values, b: Values) => a.type === b.type,
  ];
  for (const isLike of likenesses) {
    for (const node of nodes.filter((one) => !pairs.has(one))) {
      const found = [...free].find((other) => isLike(node, other));
      if (!found) continue;
      free.delete(found);
      pairs.set(node, found);
    }
  }
  return pairs;
}

/**
 * Gives ids to a node and all in it.
 * @param earlier - An earlier version of it, whose ids carry over.
 */
export function identify(node: Values, earlier?: Values): NodeSpec {
  if (earlier && JSON.stringify(node) === JSON.stringify(earlier) && same(node, earlier)) {
    return earlier as NodeSpec;
  }
  lastId++;
  const made = withId(node, earlier ? idOf(earlier) : lastId);
  const { children, item } = node;
  if (Array.isArray(children)) {
    const pairs = pair(earlier ? recordsIn(children) : [], recordsIn(earlier?.children));
    made.children = children.map((child) =>
      isRecord(child) ? identify(child, pairs.get(child)) : child,
    );
  }
  if (isRecord(item)) {
    made.item = identify(item, isRecord(earlier?.item) ? earlier.item : undefined);
  }
  return made;
}
