// Follows a drag of the mouse, also where it has left the grid.
import type { Position } from './sheet.js';

/** In milliseconds: how often a drag beyond an edge goes on by itself. */
const TICK = 60;
/** For each so many pixels beyond an edge, it goes one more row at a time. */
const PIXELS_PER_ROW = 12;

/** Calls back as the mouse moves, and when its button is released. */
export function followDrag(onMove: (event: MouseEvent) => void, onEnd?: () => void): void {
  const listening = new AbortController();
  const { signal } = listening;
  const end = (): void => {
    listening.abort();
    onEnd?.();
  };
  // The button may have been released where no event comes from.
  addEventListener('mousemove', (event) => (event.buttons ? onMove(event) : end()), { signal });
  addEventListener('mouseup', end, { signal });
}

export interface CellLocator {
  readonly scroller: HTMLElement | null;
  readonly isRightToLeft: boolean;
  readonly firstRowInView: number;
  positionOf(target: Element): Position | undefined;
}

/** How far a value is outside some bounds, with its sign. */
const beyond = (value: number, low: number, high: number): number =>
  Math.min(value - low, 0) + Math.max(value - high, 0);

/** Tells of each cell that a drag reaches. Held beyond an edge, it goes on in that direction. */
export function dragOverCells(
  cells: CellLocator,
  current: () => Position,
  onReach: (position: Position) => void,
  onEnd?: () => void,
): void {
  let step = { rows: 0, columns: 0 };
  const timer = setInterval(() => {
    const { row, column } = current();
    if (step.rows || step.columns) onReach({ row: row + step.rows, column: column + step.columns });
  }, TICK);

  function onMove(event: MouseEvent): void {
    const { scroller } = cells;
    if (!scroller) return;
    const { top, bottom, left, right } = scroller.getBoundingClientRect();
    const down = beyond(event.clientY, Math.max(top, 0), Math.min(bottom, innerHeight - 1));
    const across = Math.sign(beyond(event.clientX, left, right));
    step = {
      rows: Math.sign(down) * Math.ceil(Math.abs(down) / PIXELS_PER_ROW),
      columns: cells.isRightToLeft ? -across : across,
    };
    const target = event
      .composedPath()
      .find((node) => node instanceof Node && scroller.contains(node));
    const position = target && cells.positionOf(target as Element);
    if (position) onReach(position);
  }

  followDrag(onMove, () => {
    clearInterval(timer);
    onEnd?.();
  });
}
