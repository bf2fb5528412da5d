// The control in the active cell. It is there before any editing, with its text selected, so that
// the first key, an IME and a phone's keyboard all find a real input.
import type { LitElement } from 'lit';
import type { Field } from '../../engine/index.js';
import { createFor } from '../container/contents.js';
import type { Drawing } from '../model/context.js';
import type { ColumnView } from './column-view.js';

/** A cell is edited by typing over it, or with the caret after Enter, F2 or a click. */
export type EditMode = 'typing' | 'caret';

function putCaretAtEnd(input: HTMLInputElement): void {
  const { value } = input;
  if (typeof input.selectionStart === 'number') {
    input.setSelectionRange(value.length, value.length);
  } else if (input.type === 'email') {
    // An email input has no selection range, but a new value puts the caret at its end.
    input.value = '';
    input.value = value;
  }
}

export class CellEditor {
  readonly cell: Field;
  readonly column: ColumnView;
  readonly element: HTMLElement & Partial<LitElement>;
  /** What Escape goes back to. */
  #startValue: unknown;
  #startText: string | undefined;

  constructor(cell: Field, column: ColumnView, drawing: Drawing) {
    this.cell = cell;
    this.column = column;
    // `<form-field>` waits for a tag that is not defined, and says so meanwhile.
    const tag = customElements.get(column.editorTag) ? column.editorTag : 'form-field';
    this.element = createFor(cell, tag, drawing);
    this.element.setAttribute('bare', '');
    const { classList } = this.element;
    classList.add('editor');
    classList.toggle('large', column.isLarge);
    classList.toggle('boolean', column.isBoolean);
    classList.toggle('padded', column.needsPadding);
    this.rememberValue();
  }

  get isSelect(): boolean {
    return this.#input?.localName === 'select';
  }

  /** Its list or calendar, while that is open. */
  get popup(): Element | null | undefined {
    return this.element.shadowRoot?.querySelector(':popover-open');
  }

  async focusAndSelect(): Promise<void> {
    await this.#focus((input) => input.select?.());
  }

  async focusAtEnd(): Promise<void> {
    await this.#focus(putCaretAtEnd);
  }

  rememberValue(): void {
    this.#startValue = this.cell.plainValue;
    this.#startText = this.cell.text;
  }

  revert(): void {
    this.cell.set(this.#startValue, { text: this.#startText });
  }

  get #input(): HTMLInputElement | null | undefined {
    return this.element.shadowRoot?.querySelector('#input');
  }

  /** It does not wait where the control is drawn already, since the next key may be on its way. */
  async #focus(placeCaret: (input: HTMLInputElement) => void): Promise<void> {
    const { element } = this;
    if (element.isUpdatePending) await element.updateComplete;
    element.focus({ preventScroll: true });
    if (this.#input) placeCaret(this.#input);
  }
}
