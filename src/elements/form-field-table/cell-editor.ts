// The control in the active cell. It is drawn but hidden until an edit starts, so that it can take
// the very key that starts one.
import type { LitElement } from 'lit';
import type { Field } from '../../engine/index.js';
import { fold } from '../../formatters/digits.js';
import { same } from '../../support/data.js';
import { createFor } from '../container/contents.js';
import type { Drawing } from '../model/context.js';
import { focusedIn, setAttributes } from '../shared/dom.js';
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

const AS_TEXT = { isBoolean: false, isLarge: false, hasInnerStops: false };

function createControl(cell: Field, column: ColumnView, drawing: Drawing): HTMLElement {
  // `<form-field>` waits for a tag that is not defined, and says so meanwhile.
  const tag = customElements.get(column.editorTag) ? column.editorTag : 'form-field';
  const element = Object.assign(createFor(cell, tag, drawing), { isInCell: true });
  element.setAttribute('bare', '');
  element.classList.toggle('large', column.isLarge);
  element.classList.toggle('tall', column.isTall);
  element.classList.toggle('padded', column.needsPadding);
  return element;
}

function createTextBox({ label }: Field): HTMLElement {
  const input = document.createElement('input');
  setAttributes(input, { 'aria-label': label, autocomplete: 'off', dir: 'auto' });
  return input;
}

export class CellEditor {
  readonly cell: Field;
  readonly column: ColumnView;
  readonly element: HTMLElement & Partial<LitElement>;
  /** What Escape goes back to. */
  #startValue: unknown;
  #startText: string | undefined;
  /** The keys that a `<select>` has taken. It shows only the option that they have led to. */
  #keys = '';

  /** @param drawing - How its control is drawn. Without it, the editor is a plain text box. */
  constructor(cell: Field, column: ColumnView, drawing?: Drawing) {
    this.cell = cell;
    this.column = drawing ? column : { ...column, ...AS_TEXT };
    this.element = drawing ? createControl(cell, column, drawing) : createTextBox(cell);
    this.element.hidden = true;
    this.element.classList.add('editor');
    this.rememberValue();
  }

  /** Whether it stands in for a control that has nowhere to type, such as a checkbox or a slider. */
  get isTextBox(): boolean {
    return this.element instanceof HTMLInputElement;
  }

  /** Whether its control has nowhere to type. */
  get needsTextBox(): boolean {
    const { isBoolean, hasInnerStops, type } = this.column;
    const isTicked = isBoolean || (hasInnerStops && type.writtenAs === 'choice');
    return isTicked || this.#input?.type === 'range';
  }

  noteKey(key: string): void {
    if (this.isSelect) {
      this.#keys = key === 'Backspace' ? this.#keys.slice(0, -1) : this.#keys + key;
    }
  }

  /** Gives, once, what has been typed and has yet to be read into the cell. */
  takeText(): string {
    const text = this.#unreadText;
    this.#keys = '';
    if (this.element instanceof HTMLInputElement) this.element.value = '';
    return text;
  }

  get #unreadText(): string {
    if (this.element instanceof HTMLInputElement) return this.element.value;
    // One letter, pressed again and again, goes through the options that start with it.
    const start = new Set(this.#keys).size === 1 ? this.#keys[0] : this.#keys;
    const label = this.#keys && fold(this.column.wordsOf(this.cell));
    return label.startsWith(fold(start)) ? '' : this.#keys;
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
    const isSame =
      same(this.cell.plainValue, this.#startValue) && this.cell.text === this.#startText;
    return !isSame || !!this.#unreadText;
  }

  revert(): void {
    this.takeText();
    this.cell.set(this.#startValue, { text: this.#startText });
  }

  get #input(): HTMLInputElement | null | undefined {
    const { element } = this;
    return element instanceof HTMLInputElement
      ? element
      : element.shadowRoot?.querySelector('#input');
  }

  /** It does not wait where the control is drawn already, since the next key may be on its way. */
  async #focus(placeCaret: (input: HTMLInputElement) => void): Promise<void> {
    const { element } = this;
    if (element.hasUpdated === false) await element.updateComplete;
    element.focus({ preventScroll: true });
    if (this.#input) placeCaret(this.#input);
  }
}
