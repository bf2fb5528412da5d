// A signature as the person made it: strokes, or a typed name. It is kept as points and not as
// pixels, so that no size of the box and no density of the screen loses any of it.
import { getStroke } from 'perfect-freehand';
import type { FileValue } from '../../engine/index.js';
import { fileBehind } from '../../engine/live/uploads.js';

/** From the top left of the pad, in units of which the pad is `PAD_HEIGHT` high. */
export type Point = [x: number, y: number];

export interface Stroke {
  /** Its outline, as the data of an SVG path. */
  readonly path: string;
  readonly points: readonly Point[];
}

export interface Ink {
  readonly strokes: readonly Stroke[];
  /** While there is one, it is the signature, and the strokes wait behind it. */
  readonly name: string;
}

type Side = 'left' | 'top' | 'right' | 'bottom';

export const NO_INK: Ink = { strokes: [], name: '' };
export const PAD_HEIGHT = 160;
export const HANDWRITING = '"Segoe Script", "Snell Roundhand", "Apple Chancery", Z003, cursive';

const PEN = { size: 3.5, thinning: 0.35, smoothing: 0.6, streamline: 0.35, last: true };

export function strokeThrough(points: readonly Point[]): Stroke {
  const outline = getStroke([...points], PEN);
  // Curves from the middle of one side to the middle of the next round the corners off.
  const middleAfter = (index: number): string => {
    const [x, y] = outline[index];
    const [nextX, nextY] = outline[(index + 1) % outline.length];
    return `${((x + nextX) / 2).toFixed(2)} ${((y + nextY) / 2).toFixed(2)}`;
  };
  const curves = outline.map(([x, y], at) => `Q${x.toFixed(2)} ${y.toFixed(2)} ${middleAfter(at)}`);
  return { points, path: `M${middleAfter(outline.length - 1)}${curves.join('')}Z` };
}

export function boundsOf(strokes: readonly Stroke[]): Record<Side, number> {
  const bounds = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  for (const [x, y] of strokes.flatMap(({ points }) => points)) {
    bounds.left = Math.min(bounds.left, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.right = Math.max(bounds.right, x);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
  return bounds;
}

/** It hangs on the file, so it outlasts the element and comes back with an undo. */
const inks = new WeakMap<FileValue, Ink>();

export const rememberInk = (file: File, ink: Ink): unknown => inks.set(file, ink);

/** What a file was made from, also once it has been uploaded. A stored one has nothing. */
export const inkOf = (file: FileValue | undefined): Ink | undefined =>
  file && inks.get(fileBehind(file));
