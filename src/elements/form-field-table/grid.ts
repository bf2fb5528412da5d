import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { addDefaults } from '../../i18n/catalogue.js';
import type { Field } from '../../engine/index.js';
import { describe } from '../../support/data.js';
import { addStyles } from '../shared/dom.js';
import { TABLE_STRINGS } from '../strings/table.js';
import { CellEditor } from './cell-editor.js';
import type { FormFieldTable } from './element.js';
import { measureColumns, renderFooter, renderHeader } from './frame.js';
import { importStyles } from './import-styles.js';
import { Importer } from './importer.js';
import { handleKey } from './keys.js';
import { Rows } from './rows.js';
import { Sheet, isBoolean, type Position } from './sheet.js';
import { gridStyles } from './styles.js';
import { renderStatus, renderToolbar } from './toolbar.js';
import { handleClipboard, handleDrag } from './transfer.js';

addDefaults('en', TABLE_STRINGS);

/** The spreadsheet behaviour of `<form-field-table>`: focus, editing and the pointer. */
export class Grid implements ReactiveController {
  sheet!: Sheet;
  /**
   * How the active cell is being edited: by typing over it, or with the caret after Enter, F2 or a
   * click.
   */
  mode: 'typing' | 'caret' | undefined;
  /** Whether the last key was an Escape, after which Tab leaves the table. */
  escaped = false;
  notice = '';
  readonly host: FormFieldTable;
  readonly #rows = new Rows();
  #editor: CellEditor | undefined;
  #importer: Importer | undefined;
  #hasFocus = false;
  /**
   * The control stays until focus has arrived elsewhere, since the browser is still moving on from
   * it.
   */
  #leaving = false;
  #dragging = false;
  #drawing = false;
  #after: { focus?: boolean; scrollTo?: Position } = {};
  #listening: AbortController | undefined;

  constructor(host: FormFieldTable) {
    this.host = host;
    host.addController(this);
    addStyles(host, gridStyles, importStyles);
  }

  get scroller(): HTMLElement | null {
    return this.host.shadowRoot!.querySelector('[part~=grid]');
  }

  get isRightToLeft(): boolean {
    return this.host.matches(':dir(rtl)');
  }

  get pageSize(): number {
    return Math.max(1, Math.floor(this.scroller!.clientHeight / this.#rows.height) - 2);
  }

  get editor(): CellEditor | undefined {
    return this.#editor;
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    // Where a cell has no input, some browsers send clipboard events to the document.
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, (event) => handleClipboard(this, event), {
        signal,
        capture: true,
      });
    const observer = new ResizeObserver(() =>
      requestAnimationFrame(() => this.host.requestUpdate()),
    );
    observer.observe(this.host);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#importer?.close();
    this.#hasFocus = false;
  }

  /** Moves the active cell, or with `extend` the far corner of the selection. */
  go(position: Position, extend = false): void {
    this.sheet.select(position, extend);
    this.settle(true);
  }

  /** Ends any edit and shows the selection, with focus in it if asked. */
  settle(focus = false): void {
    if (this.mode) this.#editor?.cell.touch();
    this.mode = undefined;
    this.notice = '';
    this.#hasFocus ||= focus;
    this.#after = { focus: this.#hasFocus, scrollTo: this.sheet.corner };
    this.host.requestUpdate();
  }

  /**
   * Makes a change to rows or cells as the person's edit. One that is refused is said, and leaves
   * the table as it was.
   */
  change(edit: () => unknown, focus = false): void {
    if (!this.host.editable) return;
    let changed = false;
    const stop = this.sheet.field.subscribe(() => (changed = true));
    this.settle(focus);
    try {
      edit();
    } catch (error) {
      this.notice = describe(error);
    }
    stop();
    this.sheet.refresh();
    this.#after.scrollTo = this.sheet.active;
    if (changed) this.host.announceEdit();
  }

  /** Tells whether the active cell has anything to edit with a caret or a list. */
  beginEdit(): boolean {
    const editor = this.#editor;
    if (!editor || isBoolean(editor.cell)) return false;
    if (!this.mode) editor.mark();
    this.sheet.select(this.sheet.active);
    this.mode = 'caret';
    void editor.focus(false);
    this.host.requestUpdate();
    return true;
  }

  cancelEdit(): void {
    this.#editor?.revert();
    this.host.announceEdit();
    this.settle(true);
  }

  import(file: File | undefined): void {
    if (!file || !this.host.editable || this.#importer) return;
    this.#importer = new Importer(this.host, this.sheet, file, () => {
      this.#importer = undefined;
      this.host.requestUpdate();
    });
  }

  render(field: Field): TemplateResult {
    if (this.sheet?.field !== field) this.sheet = new Sheet(field);
    const { sheet, host } = this;
    sheet.refresh();
    const footer = renderFooter(sheet, host);
    const onDrag = (event: DragEvent): void => handleDrag(this, event);
    return html`<div class="sheet" @dragover=${onDrag} @dragleave=${onDrag} @drop=${onDrag}>
      ${renderToolbar(this)}
      <div
        part="grid"
        role="grid"
        class=${sheet.isRange ? 'ranged' : ''}
        tabindex=${sheet.length ? -1 : 0}
        aria-label=${field.label}
        aria-describedby="keys"
        aria-multiselectable="true"
        aria-rowcount=${sheet.length + (footer ? 2 : 1)}
        aria-colcount=${sheet.columns.length + 1}
        @scroll=${() => this.#draw()}
        @keydown=${this.#keyListener}
        @input=${this.#inputListener}
        @mousedown=${this.#onMouseDown}
        @mouseover=${this.#onMouseOver}
        @focusin=${this.#onFocusIn}
        @focusout=${this.#focusOutListener}
      >
        ${renderHeader(sheet, host)}${this.#rows.body}${footer ?? nothing}
      </div>
      <div id="keys" hidden>${host.say('table.keys')}</div>
      ${renderStatus(this)}${this.#importer?.render() ?? nothing}
    </div>`;
  }

  hostUpdated(): void {
    const scroller = this.scroller;
    if (!scroller) return;
    const { sheet } = this;
    const { focus, scrollTo } = this.#after;
    this.#after = {};
    measureColumns(scroller, sheet);
    this.#rows.height =
      (scroller.firstElementChild as HTMLElement).getBoundingClientRect().height ||
      this.#rows.height;

    const cell = this.#hasFocus || this.#leaving ? sheet.activeCell : undefined;
    const isOpen = cell && this.host.editable && !cell.readonly && !cell.disabled && !cell.hidden;
    const replaced = (isOpen ? cell : undefined) !== this.#editor?.cell;
    if (replaced) {
      // A change from outside may have taken the cell away in the middle of an edit.
      this.mode = undefined;
      this.#editor = isOpen ? new CellEditor(cell, this.host.cellDrawing) : undefined;
    }
    this.#draw();
    if (scrollTo && sheet.length) this.#scrollTo(scroller, scrollTo);
    const dialog = this.host.shadowRoot!.querySelector('dialog');
    if (dialog?.isConnected && !dialog.open) dialog.showModal();
    // `:focus-within` would miss a calendar, which is in the top layer.
    const holdsFocus = scroller.contains(this.host.shadowRoot!.activeElement);
    if (!this.#hasFocus || (holdsFocus && !focus && !replaced)) return;
    (this.#rows.elementAt(sheet, sheet.active) ?? scroller).focus({ preventScroll: true });
    this.#editor?.mark();
    void this.#editor?.focus(true);
  }

  #draw(): void {
    const scroller = this.scroller!;
    // Before its rows give it a height, the view may be as tall as its limit.
    const viewHeight = Math.max(
      scroller.clientHeight,
      parseFloat(getComputedStyle(scroller).maxHeight) || 0,
    );
    this.#drawing = true;
    this.#rows.draw(
      this.sheet,
      scroller.scrollTop,
      Math.min(viewHeight, 4000),
      this.#editor?.element,
    );
    this.#drawing = false;
  }

  #scrollTo(scroller: HTMLElement, position: Position): void {
    const { height } = this.#rows;
    const covered = height * (scroller.querySelector('.foot') ? 2 : 1);
    const top = position.row * height;
    scroller.scrollTop = Math.min(
      top,
      Math.max(scroller.scrollTop, top + height + covered - scroller.clientHeight),
    );
    this.#draw();
    const cell = this.#rows.elementAt(this.sheet, position);
    if (!cell) return;
    scroller.style.scrollPaddingInlineStart = `${(cell.parentElement!.firstElementChild as HTMLElement).offsetWidth}px`;
    if (this.#hasFocus) cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /**
   * It listens on the way down, to come before the control; an open list or calendar keeps its
   * keys.
   */
  readonly #keyListener = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      const hasPopup = this.#editor?.element.shadowRoot?.querySelector(':popover-open');
      if (hasPopup && (event.key !== 'Tab' || hasPopup.role === 'dialog')) this.mode ??= 'typing';
      else if (this.sheet.length && handleKey(this, event)) {
        event.preventDefault();
        event.stopPropagation();
      }
    },
  };

  readonly #inputListener = {
    capture: true,
    handleEvent: (event: Event): void => {
      const editor = this.#editor;
      if (!editor) return;
      const isChoice = isBoolean(editor.cell) || editor.input?.localName === 'select';
      if (!isChoice) this.mode ??= 'typing';
      if (this.sheet.isRange) this.sheet.select(this.sheet.active);
      // The control's own pair of events is stopped at this shadow root, like any native one.
      if (event.composedPath()[0] === editor.element) this.host.announceEdit();
    },
  };

  readonly #onMouseDown = (event: MouseEvent): void => {
    const target = event.target as Element;
    const position = this.#rows.positionOf(target);
    if (!position || event.button) return;
    if (this.#editor?.element.contains(target)) {
      if (!this.mode && !isBoolean(this.#editor.cell)) this.mode = 'caret';
      return;
    }
    event.preventDefault();
    this.go(position, event.shiftKey);
    if (position.column < 0) this.sheet.select({ row: position.row, column: Infinity }, true);
    const cell = this.sheet.activeCell!;
    if (target.closest('.box') && !cell.readonly && !cell.disabled)
      this.change(() => cell.set(cell.plainValue !== true));
    this.#dragging = true;
    addEventListener('mouseup', () => (this.#dragging = false), { once: true });
  };

  readonly #onMouseOver = (event: MouseEvent): void => {
    const position =
      this.#dragging && event.buttons ? this.#rows.positionOf(event.target as Element) : undefined;
    const { corner } = this.sheet;
    if (
      position &&
      position.column >= 0 &&
      (position.row !== corner.row || position.column !== corner.column)
    )
      this.go(position, true);
  };

  readonly #onFocusIn = ({ target }: FocusEvent): void => {
    const position = this.#rows.positionOf(target as Element);
    const { active } = this.sheet;
    if (position && (position.row !== active.row || position.column !== active.column))
      this.go(position);
    else if (!this.#hasFocus) this.settle(true);
  };

  /**
   * It listens on the way down, since the control's own listener causes a render, which would take
   * focus back.
   */
  readonly #focusOutListener = {
    capture: true,
    handleEvent: ({ relatedTarget }: FocusEvent): void => {
      // Focus also leaves for a moment while the control moves from cell to cell.
      if (relatedTarget) this.#leaveFor(relatedTarget as Node);
      else if (!this.#drawing)
        queueMicrotask(() => this.#leaveFor(this.host.shadowRoot!.activeElement));
    },
  };

  #leaveFor(next: Node | null): void {
    if (this.scroller?.contains(next)) return;
    [this.#hasFocus, this.#leaving, this.mode] = [false, true, undefined];
    setTimeout(() => {
      this.#leaving = false;
      this.host.requestUpdate();
    });
  }
}
