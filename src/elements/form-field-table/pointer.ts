// Selects cells by click and by drag, and ticks their boxes.
import type { GridCommands } from './commands.js';
import { ROW_HEADER } from './rows.js';
import { isSamePosition, type Position } from './sheet.js';

interface CellLocator {
  positionOf(target: Element): Position | undefined;
}

export class Pointer {
  readonly #grid: GridCommands;
  readonly #cells: CellLocator;
  #isDragging = false;

  constructor(grid: GridCommands, cells: CellLocator) {
    this.#grid = grid;
    this.#cells = cells;
  }

  readonly onMouseDown = (event: MouseEvent): void => {
    const grid = this.#grid;
    const { sheet, editor } = grid;
    const target = event.target as Element;
    const position = this.#cells.positionOf(target);
    if (!position || event.button) return;
    if (editor?.element.contains(target)) {
      if (!editor.column.isBoolean) grid.noteEditing('caret');
      return;
    }
    // The grid gives focus to the control that it is about to draw.
    event.preventDefault();
    if (event.shiftKey) sheet.extendTo(position);
    else sheet.select(position);
    grid.focusSelection();
    if (position.column === ROW_HEADER) sheet.extendTo({ row: position.row, column: Infinity });
    if (target.closest('.box')) this.#toggleActiveCell();
    this.#startDrag();
  };

  readonly onMouseOver = (event: MouseEvent): void => {
    if (!this.#isDragging || !event.buttons) return;
    const { sheet } = this.#grid;
    const position = this.#cells.positionOf(event.target as Element);
    if (!position || position.column === ROW_HEADER) return;
    if (isSamePosition(position, sheet.corner)) return;
    sheet.extendTo(position);
    this.#grid.focusSelection();
  };

  #toggleActiveCell(): void {
    const cell = this.#grid.sheet.activeCell;
    if (!cell || cell.readonly || cell.disabled) return;
    this.#grid.change(() => cell.set(cell.plainValue !== true));
  }

  #startDrag(): void {
    const endDrag = (): void => {
      this.#isDragging = false;
    };
    this.#isDragging = true;
    addEventListener('mouseup', endDrag, { once: true });
  }
}
