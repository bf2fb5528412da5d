// Answers the clipboard's events while focus is in the grid.
import { clearRange, copyRange, paste } from './cell-edits.js';
import type { GridCommands } from './commands.js';

type Target = Pick<GridCommands, 'sheet' | 'editor' | 'mode' | 'change'>;

/** A tab, or a second line. */
const SEVERAL_CELLS = /\t|\n./s;

function take(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Copies or cuts the selection. In the middle of an edit, that is the control's to do. */
export function onCopy(grid: Target, event: ClipboardEvent): void {
  const { sheet } = grid;
  if (!event.clipboardData || grid.mode || !sheet.length) return;
  take(event);
  event.clipboardData.setData('text/plain', copyRange(sheet));
  if (event.type === 'cut') grid.change(() => clearRange(sheet));
}

/** @param onClipped - Called where cells fell beyond the last column. */
export function onPaste(grid: Target, event: ClipboardEvent, onClipped: () => void): void {
  const text = event.clipboardData?.getData('text/plain');
  if (!text) return;
  // In the middle of an edit, only a block of cells is the table's.
  const isBlock = !grid.editor?.column.isLarge && SEVERAL_CELLS.test(text);
  if (grid.mode && !isBlock) return;
  take(event);
  grid.change(function* () {
    const { clipped } = yield* paste(grid.sheet, text);
    if (clipped) onClipped();
  });
}
