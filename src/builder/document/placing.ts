// Decides where a node may stand, where a new one goes, and where a key moves one.
import type { FieldType } from '../../engine/definition/field-type.js';
import {
  hasValue,
  holdsColumns,
  isItem,
  isParent,
  isWithin,
  lineageOf,
  type Entry,
} from './outline.js';
import type { Spot } from './tree-edits.js';

export type Direction = 'up' | 'down' | 'out' | 'in';

/** Something that is to be placed: an entry that moves, or a type of which one is added. */
export interface Arrival {
  type: FieldType | undefined;
  entry?: Entry;
}

const isPage = ({ type }: Arrival): boolean => !!type?.isPage;

export function canHold(parent: Entry, arrival: Arrival): boolean {
  const { type, entry } = arrival;
  if (!isParent(parent) || parent.children.some(isItem)) return false;
  if (entry && (isItem(entry) || isWithin(parent, entry))) return false;
  if (entry?.parent === parent) return true;
  if (isPage(arrival)) return !parent.parent;
  // Beside pages, a field would be drawn on every step.
  if (!parent.parent) return !parent.children.some(isPage);
  return !holdsColumns(parent) || (hasValue({ shape: type?.shape }) && !isParent({ type }));
}

const siblingOf = (entry: Entry, offset: number): Entry | undefined =>
  entry.parent?.children[entry.parent.children.indexOf(entry) + offset];

export const spotBefore = (entry: Entry): Spot => ({
  parent: entry.parent as Entry,
  before: entry,
});

export const spotAfter = (entry: Entry): Spot => ({
  parent: entry.parent as Entry,
  before: siblingOf(entry, 1),
});

/** At the end of an entry, or of the group that is its `item`. */
export const spotInside = (entry: Entry): Spot => ({
  parent: entry.children.find(isItem) ?? entry,
});

/** Inside what is selected, or else after it, or else after the nearest thing around it. */
export function spotFor(selected: Entry, arrival: Arrival): Spot {
  const lineage = lineageOf(selected);
  const root = lineage[lineage.length - 1];
  // A second section is more often meant to follow the first than to stand in it.
  const nests = arrival.type !== selected.type || selected === root;
  const spots = [
    ...(nests ? [spotInside(selected)] : []),
    ...lineage.slice(0, -1).map(spotAfter),
    spotInside(root.children.findLast(isPage) ?? root),
  ];
  return spots.find(({ parent }) => canHold(parent, arrival)) ?? { parent: root };
}

/** At the edge of what holds it, a field goes on to the next page, or else out. */
function spotsToward(entry: Entry, parent: Entry, direction: Direction): (Spot | undefined)[] {
  const [previous, next] = [siblingOf(entry, -1), siblingOf(entry, 1)];
  const isNested = !!parent.parent;
  const outer = isNested && isItem(parent) ? parent.parent : parent;
  const [pageBefore, pageAfter] = isPage(parent) ? [-1, 1].map((by) => siblingOf(parent, by)) : [];
  const ways: Record<Direction, () => (Spot | undefined)[]> = {
    in: () => [previous && spotInside(previous)],
    out: () => (isNested ? [spotAfter(outer)] : []),
    up() {
      if (previous) return [spotBefore(previous)];
      return isNested ? [pageBefore && spotInside(pageBefore), spotBefore(outer)] : [];
    },
    down() {
      if (next) return [spotAfter(next)];
      const onNextPage = pageAfter && { parent: pageAfter, before: pageAfter.children[0] };
      return isNested ? [onNextPage, spotAfter(outer)] : [];
    },
  };
  return ways[direction]();
}

/** Where one step takes an entry; nothing where it cannot go that way. */
export function spotToward(entry: Entry, direction: Direction): Spot | undefined {
  const spots = entry.parent ? spotsToward(entry, entry.parent, direction) : [];
  return spots.find((spot) => spot && canHold(spot.parent, { type: entry.type, entry }));
}
