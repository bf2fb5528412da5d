// Takes the text that comes to a focused cell by other means than a plain key: an input method, a
// dead key, dictation. An input method is off where nothing can be edited, so the cell has to be.
// To move focus would break a composition, so that runs in the cell, and its text is then handed on.
import type { Field } from '../../engine/index.js';
import { takeCompositions } from './edit-context.js';

/** In milliseconds. Korean ends one composition and starts the next on the same key. */
const NEXT_COMPOSITION = 40;

export interface TextTaker {
  /** The cell that has focus, while it can be edited and its control is not open. */
  readonly closedCell: Field | undefined;
  /** @param isComposed - Whether the browser has written it into the cell's element. */
  takeText(cell: Field, text: string, isComposed: boolean): void;
}

/** The browser may write beside the element that is there for it. */
const writtenIn = (cell: Element): string =>
  [...cell.childNodes]
    .filter((node) => node instanceof Text || (node as Element).className === 'composition')
    .map(({ textContent }) => textContent)
    .join('');

/** A listener for `beforeinput`, `compositionstart` and `compositionend`. */
export class Typing {
  readonly #grid: TextTaker;
  #composition: { cell: Field; element: Element } | undefined;
  #element: Element | undefined;
  #release: (() => void) | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(grid: TextTaker) {
    this.#grid = grid;
  }

  /** Names the element of the closed cell, once that has focus, or else nothing. */
  listenAt(element: Element | undefined): void {
    if (element === this.#element) return;
    this.#element = element;
    this.#release?.();
    this.#release = element && takeCompositions(element);
  }

  handleEvent(event: InputEvent | CompositionEvent): void {
    const element = event.target as Element;
    if (element.role !== 'gridcell') return;
    if (event.type === 'compositionend') {
      this.#timer = setTimeout(() => this.finish(), NEXT_COMPOSITION);
      return;
    }
    const cell = this.#grid.closedCell;
    if (event.type === 'compositionstart') {
      if (this.#composition?.element !== element) this.finish();
      clearTimeout(this.#timer);
      this.#composition = cell && { cell, element };
      element.toggleAttribute('data-composing', true);
    } else if (event.cancelable && !/Composition/.test((event as InputEvent).inputType)) {
      event.preventDefault();
      if (cell && event.data) this.finish(event.data, cell);
    }
  }

  /** Hands on what has been composed, with any `more` text that has come straight after it. */
  finish(more = '', cell = this.#composition?.cell): void {
    const element = this.#composition?.element;
    clearTimeout(this.#timer);
    this.#composition = undefined;
    const composed = element ? writtenIn(element).trim() : '';
    if (cell) this.#grid.takeText(cell, composed + more, !!element);
  }
}
