import type { LitElement } from 'lit';
import type { Field } from '../../engine/index.js';
import { own } from '../../support/data.js';
import { createFor, holdsFields } from '../container/contents.js';
import type { Drawing } from '../model/context.js';
import { isBoolean } from './sheet.js';

/**
 * The control in the active cell. It is there before any editing, with its text selected, so that
 * the first key, an IME and a phone's keyboard all find a real input.
 */
export class CellEditor {
  readonly element: HTMLElement;
  /** Whether it needs more room than a cell, and its own use of the arrow keys. */
  readonly isLarge: boolean;
  /** Whether it has several things to tab through. */
  readonly hasInnerStops: boolean;
  readonly cell: Field;
  #start: [value: unknown, text: string | undefined];

  constructor(cell: Field, drawing: Drawing) {
    const { type, spec } = cell;
    const tag = own(drawing.renderers, type) ?? `form-field-${type === 'radio' ? 'picker' : type}`;
    this.cell = cell;
    this.element = createFor(cell, customElements.get(tag) ? tag : 'form-field', drawing);
    this.hasInnerStops =
      holdsFields(cell) ||
      type === 'rich-text' ||
      type === 'file' ||
      (!!spec.multiple && !spec.searchable);
    this.isLarge = this.hasInnerStops || type === 'textarea' || !!spec.multiple;
    this.element.setAttribute('bare', '');
    this.element.className = `editor ${this.isLarge ? 'large' : ''} ${isBoolean(cell) ? 'boolean' : ''} ${this.hasInnerStops || type === 'range' ? 'padded' : ''}`;
    this.#start = [cell.plainValue, cell.text];
  }

  get input(): HTMLInputElement | null | undefined {
    return this.element.shadowRoot?.querySelector('#input');
  }

  /** Focuses it once it is drawn, with all its text selected or with the caret at the end. */
  async focus(selectAll: boolean): Promise<void> {
    const element = this.element as Partial<LitElement> & HTMLElement;
    if (element.isUpdatePending) await element.updateComplete;
    element.focus({ preventScroll: true });
    const { input } = this;
    if (selectAll) input?.select?.();
    else if (typeof input?.selectionStart === 'number')
      input.setSelectionRange(input.value.length, input.value.length);
    // An email input has no selection range, but a new value puts the caret at its end.
    else if (input?.type === 'email') for (const text of ['', input.value]) input.value = text;
  }

  /** Makes the present value the one that Escape goes back to. */
  mark(): void {
    this.#start = [this.cell.plainValue, this.cell.text];
  }

  revert(): void {
    this.cell.set(this.#start[0], { text: this.#start[1] });
  }
}
