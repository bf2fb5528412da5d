// Works out where something would land, from where it is held over an entry.
import { isParent, lineageOf, type Entry } from '../document/outline.js';
import { canHold, spotAfter, spotBefore, spotInside, type Arrival } from '../document/placing.js';
import type { Spot } from '../document/tree-edits.js';

export interface Drop {
  spot: Spot;
  /** The entry that the spot is shown at, and on which side of it. */
  entry: Entry;
  side: 'before' | 'after' | 'inside';
}

/** How near its top or bottom, in pixels, something lands beside a parent and not in it. */
export const EDGE = 8;

const SPOTS = { before: spotBefore, after: spotAfter, inside: spotInside };

/** Where it cannot stand there, it lands beside the nearest entry around that it can stand beside. */
export function dropAt(entry: Entry, box: DOMRect, y: number, arrival: Arrival): Drop | undefined {
  const half = y < box.top + box.height / 2 ? 'before' : 'after';
  const isInside = isParent(entry) && y > box.top + EDGE && y < box.bottom - EDGE;
  const beside = lineageOf(entry).filter(({ parent }) => parent);
  const tries: [Entry, Drop['side']][] = beside.map((one) => [one, one === entry ? half : 'after']);
  tries.splice(isInside ? 0 : 1, 0, [entry, 'inside']);
  return tries
    .map(([at, side]) => ({ spot: SPOTS[side](at), entry: at, side }))
    .find(({ spot }) => canHold(spot.parent, arrival));
}
