// Draws the rows in view, and the active one wherever it is, so that focus and typing survive a
// scroll. All rows have one height, so the place of each is known without drawing those above it.
import { render } from 'lit';
import { setAttributes, syncChildren } from '../shared/dom.js';
import { MOST_PRINTED_ROWS, isPrinting } from '../shared/printing.js';
import { partOfRow, renderRow, type Scene } from './cells.js';
import type { Position, Sheet } from './sheet.js';

/** The column of a row's number. */
export const ROW_HEADER = -1;
/** The row of the columns' headers. */
export const COLUMN_HEADER = -1;

/** ARIA counts rows from 1, and the header is the first. */
export const ariaRowIndexOf = (row: number): number => row + 2;

/** Rows drawn beyond each edge of the view, so that a scroll seldom shows a gap. */
const OVERSCAN = 6;
/** In pixels, until it has been measured. */
const USUAL_ROW_HEIGHT = 40;
/** A grid that the page lets grow without end still draws only this many pixels of rows. */
const TALLEST_VIEW = 4000;
/** The header and the footer. */
const STICKY_ROWS = 2;

function viewHeightOf(scroller: HTMLElement): number {
  // Before its rows give it a height, the view may be as tall as its limit.
  const limit = parseFloat(getComputedStyle(scroller).maxHeight) || 0;
  return Math.min(Math.max(scroller.clientHeight, limit), TALLEST_VIEW);
}

export class Rows {
  readonly body = Object.assign(document.createElement('div'), {
    className: 'rows',
    role: 'rowgroup',
  });
  #rowHeight = USUAL_ROW_HEIGHT;
  /** By the id of the row. */
  #elements = new Map<number, HTMLElement>();
  readonly #rowOfElement = new WeakMap<Element, number>();
  #isDrawing = false;

  constructor() {
    // A row and a cell have states of their own, and not those of the table.
    this.body.toggleAttribute('data-unmarked', true);
  }

  /** The element that scrolls, once it has been drawn around `body`. */
  get scroller(): HTMLElement | null {
    return this.body.isConnected ? this.body.parentElement : null;
  }

  /** While this holds, focus may leave for a moment as the control moves from cell to cell. */
  get isDrawing(): boolean {
    return this.#isDrawing;
  }

  get isRightToLeft(): boolean {
    return this.body.matches(':dir(rtl)');
  }

  get pageSize(): number {
    const fitting = Math.floor((this.scroller?.clientHeight ?? 0) / this.#rowHeight);
    return Math.max(1, fitting - STICKY_ROWS);
  }

  get firstRowInView(): number {
    return Math.ceil((this.scroller?.scrollTop ?? 0) / this.#rowHeight);
  }

  /** The cell or the header that an element is in. */
  positionOf(target: Element): Position | undefined {
    const cell = target.closest?.(':is(.rows, .head) > * > *');
    const rowElement = cell?.parentElement;
    if (!cell || !rowElement) return undefined;
    const row = rowElement.closest('.head') ? COLUMN_HEADER : this.#rowOfElement.get(rowElement);
    const column = [...rowElement.children].indexOf(cell) + ROW_HEADER;
    return row === undefined ? undefined : { row, column };
  }

  elementAt(sheet: Sheet, { row, column }: Position): HTMLElement | undefined {
    const cells = this.#elements.get(sheet.idOf(row))?.children;
    return cells?.[column - ROW_HEADER] as HTMLElement | undefined;
  }

  /** Takes the height of a row from the header, which is there even when no row is. */
  measure(): void {
    const height = this.scroller?.firstElementChild?.getBoundingClientRect().height;
    if (height && !isPrinting()) this.#rowHeight = height;
  }

  draw(scene: Scene): void {
    const { scroller, body } = this;
    if (!scroller) return;
    const { sheet } = scene;
    const rows = this.#rowsToDraw(sheet, scroller);
    this.#isDrawing = true;
    body.style.height = `${sheet.length * this.#rowHeight}px`;
    body.hidden = !sheet.length;

    // A row that leaves the view gives its element to one that enters, so a scroll builds no DOM.
    const before = this.#elements;
    const ids = new Set(rows.map((row) => sheet.idOf(row)));
    const spare = [...before].filter(([id]) => !ids.has(id)).map(([, element]) => element);
    const unused = [...spare];
    this.#elements = new Map();
    for (const row of rows) {
      const id = sheet.idOf(row);
      const element = before.get(id) ?? unused.shift() ?? document.createElement('div');
      this.#elements.set(id, element);
      this.#fill(element, scene, row);
    }

    // After a jump the rows are refilled where they stand. Otherwise the reused ones move, never
    // one that may have focus.
    const elements = [...this.#elements.values()];
    if (elements.some((element, at) => body.children[at] !== element)) {
      for (const element of spare) element.remove();
    }
    syncChildren(body, elements);
    this.#isDrawing = false;
  }

  /** Has any row drawn anew that an input method has written into. */
  forgetWritten(): void {
    for (const [id, element] of this.#elements) {
      if (element.querySelector('[data-composing]')) this.#elements.delete(id);
    }
  }

  /** Scrolls the grid no further than it takes to show a row between header and footer. */
  scrollToRow(scene: Scene, row: number): void {
    const { scroller } = this;
    if (!scroller) return;
    const height = this.#rowHeight;
    const covered = height * (scroller.querySelector('.foot') ? STICKY_ROWS : 1);
    const atTop = row * height;
    const atBottom = atTop + height + covered - scroller.clientHeight;
    scroller.scrollTop = Math.min(atTop, Math.max(scroller.scrollTop, atBottom));
    this.draw(scene);
  }

  /** Scrolls sideways, and the page too, to a cell that is drawn. */
  scrollToCell(sheet: Sheet, position: Position): void {
    const { scroller } = this;
    if (!scroller) return;
    // The rows' numbers and the first column stick to the edge, and would cover it.
    const covered = position.column ? 'calc(var(--_stuck) + 1rem)' : 'var(--_gutter)';
    scroller.style.scrollPaddingInlineStart = covered;
    if (!position.column) scroller.scrollLeft = 0;
    this.elementAt(sheet, position)?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  }

  #rowsToDraw({ length, active }: Sheet, scroller: HTMLElement): number[] {
    if (isPrinting()) {
      return Array.from({ length: Math.min(length, MOST_PRINTED_ROWS) }, (_, at) => at);
    }
    const count = Math.ceil(viewHeightOf(scroller) / this.#rowHeight) + 2 * OVERSCAN;
    const firstInView = Math.floor(scroller.scrollTop / this.#rowHeight);
    const first = Math.max(0, Math.min(firstInView - OVERSCAN, length - count));
    const rows = Array.from({ length: Math.min(count, length - first) }, (_, at) => first + at);
    if (!length || rows.includes(active.row)) return rows;
    return active.row < first ? [active.row, ...rows] : [...rows, active.row];
  }

  #fill(element: HTMLElement, scene: Scene, row: number): void {
    this.#rowOfElement.set(element, row);
    setAttributes(element, {
      role: 'row',
      part: partOfRow(scene, row),
      'aria-rowindex': ariaRowIndexOf(row),
    });
    element.style.top = `${row * this.#rowHeight}px`;
    render(renderRow(scene, row), element);
  }
}
