// Selects by click and by drag, ticks boxes, opens controls, and works the handles.
import { caretAt } from './caret.js';
import { toggleActiveCell } from './cell-edits.js';
import type { GridCommands } from './commands.js';
import { dragOverCells, followDrag, type CellLocator } from './dragging.js';
import { fill } from './fill.js';
import { COLUMN_HEADER, ROW_HEADER } from './rows.js';
import { isSamePosition, type Position, type Range } from './sheet.js';
import { remInPixels } from './widths.js';

/** A range grown to reach a cell, either up and down or sideways, whichever is further. */
function stretch(range: Range, { row, column }: Position): Range {
  const { top, bottom, left, right } = range;
  const isSideways = Math.max(left - column, column - right) > Math.max(top - row, row - bottom, 0);
  return isSideways
    ? { ...range, left: Math.min(left, column), right: Math.max(right, column) }
    : { ...range, top: Math.min(top, row), bottom: Math.max(bottom, row) };
}

export class Pointer {
  readonly #grid: GridCommands;
  readonly #cells: CellLocator;
  /** Whether the last press was on the cell that had focus already. */
  #wasActive = false;
  /** Whether the last press was a plain one on a closed cell, which a click may go on to open. */
  #mayOpen = false;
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
    const target = event.target as Element;
    const position = this.#cells.positionOf(target);
    const hasJustOpened = this.#mayOpen && event.detail === 2;
    this.#mayOpen = false;
    if (!position || event.button) return;
    if (grid.editor?.element.contains(target)) {
      // The second half of a double click would select a word, and typing would replace that.
      if (hasJustOpened) event.preventDefault();
      grid.noteEditing('caret');
      return;
    }
    // The grid gives focus to the cell, and no caret goes into its text.
    event.preventDefault();
    if (target.matches('[part~=column-resizer]')) this.#resize(event, position.column);
    else if (target.matches('[part~=fill-handle]')) this.#fill(event);
    else if (target.closest('[part~=column-menu]')) this.#openMenu(position.column);
    else this.#select(event, position);
  };

  /** A second click edits a cell. A finger needs only one, which brings up the right keyboard. */
  readonly onClick = ({ target, clientX }: MouseEvent): void => {
    const grid = this.#grid;
    const position = this.#cells.positionOf(target as Element);
    const isOnActive = position && isSamePosition(position, grid.sheet.active);
    if (!isOnActive || !this.#mayOpen || grid.editor?.isOpen || grid.sheet.isRange) return;
    if (!this.#wasActive && !this.#isTouch) return;
    const cell = (target as Element).closest('[part~=cell]') ?? undefined;
    if (grid.beginEdit(caretAt(cell, clientX))) grid.editor?.showOptions();
  };

  #select({ shiftKey, target }: MouseEvent, position: Position): void {
    const grid = this.#grid;
    const { sheet, editor } = grid;
    this.#wasActive = !!editor && isSamePosition(position, sheet.active) && !sheet.isRange;
    this.#mayOpen = true;
    const isColumn = position.row === COLUMN_HEADER;
    // A whole column is selected without a scroll to its top.
    const start = isColumn ? { ...position, row: this.#cells.firstRowInView } : position;
    if (shiftKey) sheet.extendTo(start);
    else sheet.select(start);
    if (position.column === ROW_HEADER) sheet.selectWhole('rows');
    if (isColumn) sheet.selectWhole('columns');
    grid.focusSelection();
    if ((target as Element).closest('.box')) grid.change(() => toggleActiveCell(sheet));

    const extend = (reached: Position): void => {
      const before = sheet.corner;
      sheet.extendTo(reached);
      if (!isSamePosition(before, sheet.corner)) grid.focusSelection();
    };
    dragOverCells(this.#cells, () => sheet.corner, extend);
  }

  /** A double click on the handle fills to the last row. */
  #fill({ detail }: MouseEvent): void {
    const grid = this.#grid;
    const { sheet } = grid;
    const source = sheet.range;
    let reached = { row: source.bottom, column: source.right };
    const preview = ({ row, column }: Position): void => {
      reached = {
        row: Math.max(0, Math.min(row, sheet.length - 1)),
        column: Math.max(0, Math.min(column, sheet.columns.length - 1)),
      };
      const { top, bottom, left, right } = stretch(source, reached);
      // The corner that moves is the one that is kept in sight.
      const isBack = reached.row < source.top || reached.column < source.left;
      const corners = [
        { row: top, column: left },
        { row: bottom, column: right },
      ];
      sheet.select(corners[isBack ? 1 : 0]);
      sheet.extendTo(corners[isBack ? 0 : 1]);
      grid.focusSelection();
    };
    const end = (): void => {
      if (sheet.isRange) grid.change(() => fill(sheet, source, sheet.range, { countsOn: true }));
    };
    if (detail === 2) preview({ ...reached, row: Infinity });
    dragOverCells(this.#cells, () => reached, detail === 2 ? () => {} : preview, end);
  }

  /** A double click on a header's edge gives the columns their first widths again. */
  #resize({ clientX, detail }: MouseEvent, column: number): void {
    if (detail === 2) return this.#grid.resetWidths();
    const sign = this.#cells.isRightToLeft ? -1 : 1;
    let last = clientX;
    return followDrag((event) => {
      this.#grid.resize(column, (sign * (event.clientX - last)) / remInPixels());
      last = event.clientX;
    });
  }

  #openMenu(column: number): void {
    this.#grid.sheet.select({ row: this.#cells.firstRowInView, column });
    this.#grid.openBar('arrange');
  }
}
