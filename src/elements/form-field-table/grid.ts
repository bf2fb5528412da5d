// The spreadsheet behaviour of `<form-field-table>`. It owns focus and the edit of the active cell;
// `Sheet` owns the selection, and `Rows` what is drawn. The rest act through `GridCommands`.
import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { lineageOf } from '../model/lineage.js';
import type { Field } from '../../engine/index.js';
import { addDefaults } from '../../i18n/catalogue.js';
import { renderWithScrollSigns, scrollSignStyles } from '../scrolling/scroll-signs.js';
import { keepOneTabStop } from '../control/roving.js';
import { revealField } from '../model/reveal.js';
import { addStyles, focusedIn, holds, resizeObserver } from '../shared/dom.js';
import { isPrinting } from '../shared/printing.js';
import { TABLE_STRINGS } from '../strings/table.js';
import { TABLE_VIEW_STRINGS } from '../strings/table-view.js';
import { barStyles } from './bar-styles.js';
import { Bars } from './bars.js';
import { CellEditor, type Caret, type EditMode } from './cell-editor.js';
import { writeInto } from './cell-edits.js';
import type { Scene } from './cells.js';
import { Changes, type Edit } from './changes.js';
import { onCopy, onPaste } from './clipboard.js';
import { prepareEditors, viewsOf, type ColumnView } from './column-view.js';
import type { BarKind, GridCommands } from './commands.js';
import { renderFooter, renderHeader } from './frame.js';
import { handleStyles } from './handle-styles.js';
import type { TableHost } from './host.js';
import { importStyles } from './import-styles.js';
import { IncomingFiles } from './incoming-files.js';
import { Keys } from './keys.js';
import { Narration } from './narration.js';
import { paperStyles, renderUnprinted } from './paper.js';
import { passOnParts } from './passing-on.js';
import { Pointer } from './pointer.js';
import { Rows } from './rows.js';
import { Sheet, isEditable, isSamePosition, type Position } from './sheet.js';
import { renderStatus } from './status.js';
import { gridStyles } from './styles.js';
import { renderToolbar } from './toolbar.js';
import { Typing, type TextTaker } from './typing.js';
import { travel } from './undo.js';
import { WIDTH_STEP, Widths } from './widths.js';

addDefaults('en', { ...TABLE_STRINGS, ...TABLE_VIEW_STRINGS });

const CLIPBOARD_EVENTS = ['copy', 'cut', 'paste'] as const;

/** An element may be updated once more after `removeField`, when its path leads nowhere. */
const isRemoved = (field: Field): boolean =>
  field.hidden && lineageOf(field).some((part) => part.parent?.children.includes(part) === false);

export class Grid implements ReactiveController, GridCommands, TextTaker {
  readonly #host: TableHost;
  readonly #rows = new Rows();
  readonly #keys = new Keys(this, this.#rows);
  readonly #pointer = new Pointer(this, this.#rows);
  readonly #typing = new Typing(this);
  readonly #widths = new Widths();
  readonly #bars: Bars;
  readonly #changes: Changes;
  readonly #files: IncomingFiles;
  readonly #narration: Narration;
  // To render from inside the observer's own callback could resize it again, which is an error.
  readonly #resizes = resizeObserver(() => {
    requestAnimationFrame(() => this.#host.requestUpdate());
  });
  #sheet: Sheet;
  #editor: CellEditor | undefined;
  #mode: EditMode | undefined;
  #hasFocus = false;
  /**
   * Focus is on its way out. The control stays meanwhile: the browser is still moving on from it.
   */
  #isLeaving = false;
  /** What is to be done after the next render. */
  #shouldFocus = false;
  #scrollTarget: Position | undefined;

  constructor(host: TableHost, field: Field) {
    this.#host = host;
    this.#sheet = new Sheet(field);
    this.#narration = new Narration(host);
    this.#bars = new Bars(this, host);
    this.#changes = new Changes(host);
    this.#files = new IncomingFiles(host, () =>
      this.#changes.isRunning ? undefined : this.#sheet,
    );
    host.addController(this);
    addStyles(
      host,
      gridStyles,
      barStyles,
      handleStyles,
      scrollSignStyles,
      importStyles,
      paperStyles,
    );
  }

  get sheet(): Sheet {
    return this.#sheet;
  }

  get editor(): CellEditor | undefined {
    return this.#editor;
  }

  get mode(): EditMode | undefined {
    return this.#mode;
  }

  get closedCell(): Field | undefined {
    return this.#editor?.isOpen ? undefined : this.#editor?.cell;
  }

  showSelection(): void {
    this.#typing.finish();
    this.#readTypedText();
    if (this.#mode) this.#editor?.cell.touch();
    this.#mode = undefined;
    this.#changes.notice = '';
    this.#shouldFocus = this.#hasFocus;
    this.#scrollTarget = this.#sheet.sight;
    this.#host.requestUpdate();
  }

  focusSelection(): void {
    this.#hasFocus = true;
    this.showSelection();
  }

  /** Focuses the cell under a key, or else the first of its row. */
  focusCell(index: number, key: string): void {
    const column = this.#sheet.columns.findIndex((other) => other.key === key);
    this.#sheet.selectIndex(index, column);
    this.focusSelection();
  }

  noteEditing(mode: EditMode): void {
    this.#mode ??= mode;
  }

  beginEdit(caret?: Caret): boolean {
    const editor = this.#openEditor();
    if (!editor) return false;
    this.#mode = 'caret';
    void editor.focusAt(caret);
    return true;
  }

  typeOver(isText = false): boolean {
    const closed = this.#editor;
    if (isText && closed?.needsTextBox) this.#editor = new CellEditor(closed.cell, closed.column);
    const editor = this.#openEditor();
    // Neither of these tells of each key.
    if (isText && (editor?.isTextBox || editor?.isSelect)) this.noteEditing('typing');
    void editor?.focusAndSelect();
    return !!editor;
  }

  finishComposing(): void {
    this.#typing.finish();
  }

  takeText(cell: Field, text: string, isComposed: boolean): void {
    const sheet = this.#sheet;
    const canType = this.#containsFocus && cell === sheet.activeCell && !this.#editor?.isSelect;
    if (isComposed) this.#rows.forgetWritten();
    if (text && canType && this.typeOver()) return this.#editor?.type(text);
    if (text) {
      writeInto(sheet, cell, text);
      this.#host.announceEdit();
    }
    this.#host.requestUpdate();
  }

  cancelEdit(): void {
    this.#editor?.revert();
    this.#host.announceEdit();
    this.focusSelection();
  }

  change(edit: Edit): void {
    const host = this.#host;
    if (!host.editable || this.#changes.isRunning) return;
    const sheet = this.#sheet;
    let hasChanged = false;
    const narrate = this.#narration.before(sheet);
    this.showSelection();
    const unsubscribe = sheet.field.subscribe(() => {
      hasChanged = true;
    });
    this.#changes.run(edit, () => {
      unsubscribe();
      sheet.refresh();
      this.#scrollTarget = sheet.active;
      host.requestUpdate();
      if (!hasChanged) return;
      narrate(this.#views);
      host.announceEdit();
    });
  }

  travel(way: 'undo' | 'redo'): void {
    this.change(() => {
      const elsewhere = travel(this.#sheet, way);
      if (elsewhere) void revealField(elsewhere, this.#host);
    });
  }

  openBar(kind: BarKind): void {
    this.showSelection();
    void this.#bars.open(kind);
  }

  resize(column: number, by: number): number {
    const { scroller } = this.#rows;
    if (!scroller) return 0;
    const scene = this.#scene();
    const width = this.#widths.change(scroller, scene, column, by);
    this.#widths.apply(scroller, scene);
    return width;
  }

  stepWidth(steps: number): void {
    const width = this.resize(this.#sheet.active.column, steps * WIDTH_STEP);
    this.#host.announce('table.width', { width: Math.round(width) });
  }

  resetWidths(): void {
    this.#widths.reset();
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    // Where a cell has no input, a browser may send these to the body, not to what has focus.
    for (const type of CLIPBOARD_EVENTS) document.addEventListener(type, this.#onClipboard, true);
    this.#resizes?.observe(this.#host);
  }

  hostDisconnected(): void {
    for (const type of CLIPBOARD_EVENTS) {
      document.removeEventListener(type, this.#onClipboard, true);
    }
    this.#resizes?.disconnect();
    this.#files.dialog?.close();
    this.#changes.cancel();
    this.#hasFocus = false;
  }

  render(field: Field): TemplateResult {
    if (isRemoved(field)) return html``;
    if (this.#sheet.field !== field) this.#sheet = new Sheet(field);
    const host = this.#host;
    const sheet = this.#sheet;
    sheet.showsAll = isPrinting();
    sheet.refresh();
    const scene = this.#scene();
    prepareEditors(scene.views);
    const footer = renderFooter(scene, host);
    const { onDrag, open } = this.#files;
    const grid = html`<div
      part="grid"
      role="grid"
      class=${sheet.isRange ? 'ranged' : ''}
      tabindex=${sheet.length ? -1 : 0}
      aria-label=${field.label}
      spellcheck="false"
      aria-busy=${this.#changes.isRunning || nothing}
      aria-multiselectable="true"
      aria-rowcount=${sheet.length + (footer ? 2 : 1)}
      aria-colcount=${sheet.columns.length + 1}
      @scroll=${() => this.#rows.draw(this.#scene())}
      @keydown=${this.#keys}
      @input=${this.#inputListener}
      @beforeinput=${this.#typing}
      @compositionstart=${this.#typing}
      @compositionend=${this.#typing}
      @pointerdown=${this.#pointer.onPointerDown}
      @click=${this.#pointer.onClick}
      @mousedown=${this.#pointer.onMouseDown}
      @focusin=${this.#onFocusIn}
      @focusout=${this.#focusOutListener}
    >
      ${renderHeader(scene, host, host.markInUse)}${this.#rows.body}${footer ?? nothing}
    </div>`;
    return html`<div
      part="sheet"
      class="sheet"
      @dragover=${onDrag}
      @dragleave=${onDrag}
      @drop=${onDrag}
      @keydown=${this.#changes.guard}
      @mousedown=${this.#changes.guard}
    >
      ${renderToolbar(this, host, open)}${this.#bars.render()} ${renderWithScrollSigns(grid)}
      ${renderUnprinted(sheet, host)}${renderStatus(this, host, this.#changes)}${this.#files.dialog?.render() ?? nothing}
    </div>`;
  }

  hostUpdated(): void {
    const rows = this.#rows;
    const { scroller } = rows;
    if (!scroller) return;
    // These are taken first: to draw may move focus, whose listeners ask for the next render.
    const shouldFocus = this.#shouldFocus;
    const scrollTarget = this.#scrollTarget;
    this.#shouldFocus = false;
    this.#scrollTarget = undefined;

    const isNewEditor = this.#updateEditor();
    if (shouldFocus && this.#editor) this.#editor.element.hidden = true;
    const scene = this.#scene();
    this.#widths.apply(scroller, scene);
    passOnParts(this.#host, scene);
    rows.measure();
    rows.draw(scene);
    if (scrollTarget && scene.sheet.length) {
      rows.scrollToRow(scene, scrollTarget.row);
      if (this.#hasFocus || this.#focused?.closest('[part~=bar]')) {
        rows.scrollToCell(scene.sheet, scrollTarget);
      }
    }
    this.#files.dialog?.show();
    keepOneTabStop(this.#host.renderRoot.querySelector('[role=toolbar]'));
    this.#narration.follow(scene.sheet);
    const needsFocus = shouldFocus || isNewEditor || !this.#containsFocus;
    if (this.#hasFocus && needsFocus) this.#focusActiveCell(scroller);
    const takesText = this.closedCell && !this.#editor?.column.isBoolean;
    this.#typing.listenAt(takesText ? rows.elementAt(scene.sheet, scene.sheet.active) : undefined);
  }

  get #views(): ColumnView[] {
    return viewsOf(this.#sheet, this.#host.cellDrawing.renderers);
  }

  #scene(): Scene {
    const sheet = this.#sheet;
    const about = this.#narration.about(sheet, this.#hasFocus);
    const hasHandle = this.#hasFocus && this.#host.editable && !this.#editor?.isOpen;
    return { sheet, views: this.#views, editorElement: this.#editor?.element, about, hasHandle };
  }

  get #focused(): Element | null {
    return focusedIn(this.#host.shadowRoot);
  }

  /** `:focus-within` would miss a calendar, which is in the top layer. */
  get #containsFocus(): boolean {
    return !!this.#rows.scroller?.contains(this.#focused);
  }

  /** Gives the active cell its control, if it is to have one. Tells whether that is a change. */
  #updateEditor(): boolean {
    const host = this.#host;
    const { activeCell, active } = this.#sheet;
    const isWanted = (this.#hasFocus || this.#isLeaving) && host.editable;
    const cell = isWanted && activeCell && isEditable(activeCell) ? activeCell : undefined;
    const isSpent = this.#editor?.isTextBox && !this.#mode;
    if (cell === this.#editor?.cell && !isSpent) return false;
    // A change from outside may have taken the cell away in the middle of an edit.
    this.#mode = undefined;
    this.#editor = cell && new CellEditor(cell, this.#views[active.column], host.cellDrawing);
    return true;
  }

  /** What was typed where a control takes no text is read as if it had been pasted. */
  #readTypedText(): void {
    const editor = this.#editor;
    const text = editor?.takeText();
    if (!editor || !text) return;
    writeInto(this.#sheet, editor.cell, text);
    this.#host.announceEdit();
  }

  /** Shows the control in the active cell at once, where that has one to type in. */
  #openEditor(): CellEditor | undefined {
    const editor = this.#editor;
    if (!editor || editor.column.isBoolean) return undefined;
    if (!this.#mode) editor.rememberValue();
    this.#narration.watch(editor.cell);
    this.#shouldFocus = false;
    this.#typing.listenAt(undefined);
    editor.element.hidden = false;
    this.#rows.draw(this.#scene());
    this.#host.requestUpdate();
    return editor;
  }

  /** Focus is on the cell and not in an input, where a screen reader takes an arrow for the caret's. */
  #focusActiveCell(scroller: HTMLElement): void {
    const element = this.#rows.elementAt(this.#sheet, this.#sheet.active) ?? scroller;
    if (this.#editor?.isOpen) void this.#editor.focusAt();
    else element.focus({ preventScroll: true });
  }

  readonly #onClipboard = (event: ClipboardEvent): void => {
    if (!this.#containsFocus && !this.#focused?.closest('[role=toolbar]')) return;
    if (event.type !== 'paste') return onCopy(this, event);
    onPaste(this, event, () => {
      this.#changes.tell(this.#host.say('table.clipped'));
    });
  };

  /** It listens on the way down, since a control stops the `input` of its own native control. */
  readonly #inputListener = {
    capture: true,
    handleEvent: (event: Event): void => {
      const editor = this.#editor;
      if (!editor?.isOpen || editor.isTextBox) return;
      if (!editor.isSelect) this.noteEditing('typing');
      // The control's own pair of events is stopped at this shadow root, like any native one.
      if (event.composedPath()[0] === editor.element) this.#host.announceEdit();
    },
  };

  readonly #onFocusIn = ({ target }: FocusEvent): void => {
    const position = this.#rows.positionOf(target as Element);
    const hasMoved = position && !isSamePosition(position, this.#sheet.active);
    if (hasMoved) this.#sheet.select(position);
    if (hasMoved || !this.#hasFocus) this.focusSelection();
  };

  /** It comes before the control's own listener, whose render would take focus back. */
  readonly #focusOutListener = {
    capture: true,
    handleEvent: ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget) this.#leaveFor(relatedTarget as Node);
      else if (!this.#rows.isDrawing) queueMicrotask(() => this.#leaveFor(this.#focused));
    },
  };

  #leaveFor(next: Node | null): void {
    if (holds(this.#rows.scroller, next)) return;
    this.#typing.finish();
    this.#readTypedText();
    this.#hasFocus = false;
    this.#isLeaving = true;
    this.#mode = undefined;
    setTimeout(() => {
      this.#isLeaving = false;
      this.#host.requestUpdate();
    });
  }
}
