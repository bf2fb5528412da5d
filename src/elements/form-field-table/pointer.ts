// Selects cells by click and by drag, ticks their boxes, and opens their controls.
import { toggleActiveCell } from './cell-edits.js';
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
  /** Whether the last press was on the cell that had focus already. */
  #wasActive = false;
  #isTouch = false;

  constructor(grid: GridCommands, cells: CellLocator) {
    this.#grid = grid;
    this.#cells = cells;
  }

  readonly onPointerDown = ({ pointerType }: PointerEvent): void => {
    this.#isTouch = pointerType === 'touch';
  };

  readonly onMouseDown = (event: MouseEvent): void => {
    const grid = this.#grid;
    const { sheet, editor } = grid;
    const target = event.target as Element;
    const position = this.#cells.positionOf(target);
    if (!position || event.button) return;
    if (editor?.element.contains(target)) {
      grid.noteEditing('caret');
      return;
    }
    // The grid gives focus to the cell, and no caret goes into its text.
    event.preventDefault();
    this.#wasActive = !!editor && isSamePosition(position, sheet.active) && !sheet.isRange;
    if (event.shiftKey) sheet.extendTo(position);
    else sheet.select(position);
    grid.focusSelection();
    if (position.column === ROW_HEADER) sheet.extendTo({ row: position.row, column: Infinity });
    if (target.closest('.box')) grid.change(() => toggleActiveCell(sheet));
    this.#startDrag();
  };

  /** A second click edits a cell. A finger needs only one, which brings up the right keyboard. */
  readonly onClick = ({ target }: MouseEvent): void => {
    const grid = this.#grid;
    const position = this.#cells.positionOf(target as Element);
    const isOnActive = position && isSamePosition(position, grid.sheet.active);
    if (!isOnActive || grid.editor?.isOpen || grid.sheet.isRange) return;
    if ((this.#wasActive || this.#isTouch) && grid.beginEdit()) grid.editor?.showOptions();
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

  #startDrag(): void {
    const endDrag = (): void => {
      this.#isDragging = false;
    };
    this.#isDragging = true;
    addEventListener('mouseup', endDrag, { once: true });
  }
}
