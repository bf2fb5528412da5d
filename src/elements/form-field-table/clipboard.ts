import { clearRange, copyRange, paste } from './edits.js';
import type { Grid } from './grid.js';

/** Copies, cuts or pastes the selection, if focus is in the grid. */
export function handleClipboard(grid: Grid, event: ClipboardEvent): void {
  const { sheet, host } = grid;
  const data = event.clipboardData;
  if (!data || !grid.scroller?.contains(host.shadowRoot!.activeElement)) return;
  const text = data.getData('text/plain');
  // In the middle of an edit, only a block of cells is the table's.
  const isBlock = event.type === 'paste' && !grid.editor?.isLarge && /\t|\n./s.test(text);
  if (grid.mode ? !isBlock : event.type === 'paste' ? !text : !sheet.length) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === 'paste')
    return grid.change(() => paste(sheet, text) && (grid.notice = host.say('table.clipped')));
  data.setData('text/plain', copyRange(sheet));
  if (event.type === 'cut') grid.change(() => clearRange(sheet));
}

/** Imports a file that is dropped, unless a cell has taken it. */
export function handleDrag(grid: Grid, event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files') || event.defaultPrevented) return;
  event.preventDefault();
  grid.scroller!.classList.toggle('over', event.type === 'dragover');
  if (event.type === 'drop') grid.import(event.dataTransfer.files[0]);
}
