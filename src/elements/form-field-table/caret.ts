// Finds the place in a cell's text that a click has hit.
import type { Caret } from './cell-editor.js';

/** No cell is wide enough to show more. */
const MOST_CHARACTERS = 300;

export function caretAt(cell: Element | undefined, x: number): Caret | undefined {
  const nodes = cell?.querySelector('span[dir]')?.childNodes ?? [];
  const node = [...nodes].find((child) => child instanceof Text);
  if (!node) return undefined;
  const text = node.data;
  const range = new Range();
  const distanceOf = (offset: number): number => {
    range.setStart(node, offset);
    range.collapse(true);
    return Math.abs((range.getClientRects?.()[0]?.left ?? Infinity) - x);
  };
  const length = Math.min(text.length, MOST_CHARACTERS) + 1;
  const distances = Array.from({ length }, (_, offset) => distanceOf(offset));
  return { text, offset: distances.lastIndexOf(Math.min(...distances)) };
}
