// Has a field of a live form follow its default where that is an expression, and a list its count.
import { same } from '../../support/data.js';
import { toStored } from '../definition/field-values.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';
import { keepingOrigin, originOfValue } from '../store/origin.js';
import { derivation } from './derivations.js';
import { environmentOf } from './environment.js';
import { specOf } from './limits.js';
import { Untracked, markChanged, valueOf } from './values.js';

/** A count may be typed, and a slip of the finger must not draw a million items. */
const MOST_FOLLOWED_ROWS = 1000;
/** Defaults that keep changing each other, through paths that only the data decides, stop here. */
const MOST_STARTS = 100;

/** What a node has last followed, and how often it has been given a start since it was new. */
const followed = new NodeState<{ value?: unknown; count?: number; starts: number }>();

/** Makes a value the one that a node starts with, which is no edit. */
function startWith(node: FieldNode, value: unknown): void {
  const environment = environmentOf(node);
  const { compiled } = node;
  if (same(value, valueOf(node, 0))) return;
  if (compiled.isContainer) {
    keepingOrigin(node, () => environment.rebuild(node, compiled, value));
  } else {
    node.value = value;
    node.startFrom(value);
    markChanged(node);
  }
  environment.host.onChanged?.(node);
}

function defaultNow(node: FieldNode): unknown {
  const { compiled } = node;
  const expression = compiled.logic?.default;
  const result = expression && derivation(node, 'default', (one) => one.evaluate(expression)).get();
  return toStored(compiled, result ?? compiled.type.absent?.(compiled.spec));
}

/** How many rows a list that follows a count should have, if that is known. */
export function countFor(list: FieldNode): number | undefined {
  const count = specOf(list).minItems;
  // A count that its own field refuses is a slip too.
  const name = list.compiled.logic?.limits?.minItems?.field;
  const source = name && new Untracked(list).find(name);
  const most = (source && specOf(source).max) ?? Infinity;
  return count <= Math.min(most, MOST_FOLLOWED_ROWS, list.tree.limits.rows) ? count : undefined;
}

export function followDefault(node: FieldNode): void {
  const origin = originOfValue(node);
  if (!origin) return;
  const { host } = environmentOf(node);
  const { logic } = node.compiled;
  const { isNew, isGiven } = origin;
  const last = followed.ensure(node, () => ({ starts: 0 }));
  origin.isNew = false;
  last.starts = isNew ? 0 : last.starts + 1;
  const isStart = isNew || (host.isStarting && last.starts < MOST_STARTS);

  if (logic?.default && !isGiven) {
    const value = defaultNow(node);
    if (isStart) startWith(node, value);
    else if (!same(value, last.value)) host.onDefault?.(node, value);
    last.value = value;
  }
  if (logic?.followsCount) {
    const count = countFor(node);
    // The rows that the program gives are kept as they are, and reported if they do not fit.
    if (isStart && !isGiven && count !== undefined && count !== node.slots.length) {
      startWith(node, Array.from({ ...(valueOf(node, 0) as []), length: count }));
    } else if (!isStart && count !== last.count) host.onCount?.(node);
    last.count = count;
  }
}
