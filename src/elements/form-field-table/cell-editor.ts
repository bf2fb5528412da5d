// The control in the active cell. It is drawn but hidden until an edit starts, so that it can take
// the very key that starts one.
import type { LitElement } from 'lit';
import type { Field } from '../../engine/index.js';
import { same } from '../../support/data.js';
import { createFor } from '../container/contents.js';
import type { Drawing } from '../model/context.js';
import { focusedIn } from '../shared/dom.js';
import type { ColumnView } from './column-view.js';

/** A cell is edited by typing over it, or with the caret after Enter, F2 or a click. */
export type EditMode = 'typing' | 'caret';

/** A place in the text that a cell shows. */
export interface Caret {
  text: string;
  offset: number;
}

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
    this.element = Object.assign(createFor(cell, tag, drawing), { isInCell: true });
    this.element.setAttribute('bare', '');
    this.element.hidden = true;
    const { classList } = this.element;
    classList.add('editor');
    classList.toggle('large', column.isLarge);
    classList.toggle('tall', column.isTall);
    classList.toggle('padded', column.needsPadding);
    this.rememberValue();
  }

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  get isSelect(): boolean {
    return this.#input?.localName === 'select';
  }

  /** Its list or calendar, while that is open. */
  get popup(): Element | null | undefined {
    return this.element.shadowRoot?.querySelector('[part~=popup]');
  }

  /** Takes the option that its open list has marked as its one answer. Tells whether it has. */
  chooseMarked(): boolean {
    const { popup } = this;
    // While a search is out, the options are those of an earlier one.
    if (this.cell.spec.multiple || popup?.querySelector('[part~=loading]')) return false;
    const option = popup?.querySelector<HTMLElement>('[role=option][part~=is-active]');
    option?.click();
    return !!option;
  }

  async focusAndSelect(): Promise<void> {
    await this.#focus((input) => input.select?.());
  }

  /** The caret goes to the end, unless its place is given and the input holds the same text. */
  async focusAt(caret?: Caret): Promise<void> {
    await this.#focus((input) => {
      const isSameText = caret?.text === input.value && typeof input.selectionStart === 'number';
      if (caret && isSameText) input.setSelectionRange(caret.offset, caret.offset);
      else putCaretAtEnd(input);
    });
  }

  /** Has the control hear a key that went to the cell. Tells whether it has acted on it. */
  passOn(event: KeyboardEvent): boolean {
    const { key, code, altKey, shiftKey } = event;
    const init = { key, code, altKey, shiftKey, bubbles: true, cancelable: true };
    const target = focusedIn(this.element.shadowRoot) ?? this.element;
    return !target.dispatchEvent(new KeyboardEvent('keydown', init));
  }

  /** Types over all that the focused control holds. */
  type(data: string): void {
    const input = this.#input;
    if (!input?.setRangeText) {
      // Nothing else types into rich text, or into an input that a renderer keeps to itself.
      document.execCommand('insertText', false, data);
      return;
    }
    input.value = data;
    const init = { inputType: 'insertText', data, bubbles: true, composed: true };
    input.dispatchEvent(new InputEvent('input', init));
  }

  /** Opens the list of a `<select>`, as the click that has opened the control would have. */
  showOptions(): void {
    if (this.isSelect && navigator.userActivation?.isActive) this.#input?.showPicker?.();
  }

  rememberValue(): void {
    this.#startValue = this.cell.plainValue;
    this.#startText = this.cell.text;
  }

  /** Whether the edit under way has changed its cell. */
  get hasChanged(): boolean {
    return !same(this.cell.plainValue, this.#startValue) || this.cell.text !== this.#startText;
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
    if (element.hasUpdated === false) await element.updateComplete;
    element.focus({ preventScroll: true });
    if (this.#input) placeCaret(this.#input);
  }
}
