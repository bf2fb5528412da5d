// Acts on keys as a spreadsheet would. Any other key is left to the control in the cell.
import { isComposing } from '../shared/dom.js';
import { clearRange, toggleActiveCell } from './cell-edits.js';
import type { GridCommands } from './commands.js';
import { moveRows } from './row-edits.js';
import type { Position } from './sheet.js';

interface Geometry {
  readonly isRightToLeft: boolean;
  /** How many rows Page Down goes. */
  readonly pageSize: number;
}

const VERTICAL_KEY = /^(ArrowUp|ArrowDown|PageUp|PageDown)$/;

/** Where a key leads from a cell. Beyond an edge is fine: the sheet keeps it inside. */
function destination(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  { row, column }: Position,
  { isRightToLeft, pageSize }: Geometry,
): Position | undefined {
  const toEdge = ctrlKey || metaKey;
  const step = toEdge ? Infinity : 1;
  const right = isRightToLeft ? -step : step;
  const targets: Record<string, Position> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - right },
    ArrowRight: { row, column: column + right },
    PageUp: { row: row - pageSize, column },
    PageDown: { row: row + pageSize, column },
    Home: { row: toEdge ? 0 : row, column: 0 },
    End: { row: toEdge ? Infinity : row, column: Infinity },
  };
  return targets[key];
}

/** A character, or the chord that opens a list or a calendar. AltGr counts as Ctrl and Alt. */
function isForControl({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  if (key === 'ArrowDown') return altKey && !shiftKey;
  return [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
}

/** A listener for `keydown`. Each private handler tells whether it has taken the key. */
export class Keys {
  /** It listens on the way down, to come before the control. */
  readonly capture = true;
  readonly #grid: GridCommands;
  readonly #geometry: Geometry;
  /** Whether the last key was an Escape outside an edit, after which Tab leaves the table. */
  #isAfterEscape = false;

  constructor(grid: GridCommands, geometry: Geometry) {
    this.#grid = grid;
    this.#geometry = geometry;
  }

  handleEvent(event: KeyboardEvent): void {
    const grid = this.#grid;
    if (!isComposing(event)) grid.finishComposing();
    if (this.#isForPopup(event)) {
      grid.noteEditing('typing');
    } else if (grid.sheet.length && this.#onKey(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }

  /** A calendar keeps every key. In a list, Tab and Enter take the marked option and move on. */
  #isForPopup(event: KeyboardEvent): boolean {
    const { editor } = this.#grid;
    if (!editor?.popup) return false;
    const movesOn = !isComposing(event) && (event.key === 'Tab' || event.key === 'Enter');
    if (!movesOn || editor.popup.role === 'dialog') return true;
    return !editor.chooseMarked() && event.key === 'Enter';
  }

  #onKey(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const { mode, editor } = this.#grid;
    if (isComposing(event) || key === 'Shift') return false;
    const wasAfterEscape = this.#isAfterEscape;
    this.#isAfterEscape = key === 'Escape' && !mode;

    const isInsideControl = mode === 'caret' && editor?.column.hasInnerStops;
    // WebKitGTK does not name the key of Shift+Tab.
    if (key === 'Tab' || event.code === 'Tab') {
      return !isInsideControl && !wasAfterEscape && this.#onTab(shiftKey);
    }
    const hasModifier = event.ctrlKey || event.metaKey;
    if (hasModifier && !isInsideControl && this.#onShortcut(event)) return true;
    if (key === 'Escape') return this.#onEscape();
    if (key === 'Enter') return this.#onEnter(shiftKey);
    if (key === 'F2') {
      this.#grid.beginEdit();
      return true;
    }
    if (!editor?.isOpen && isForControl(event)) return this.#onFirstKey(event);
    if (event.altKey) return this.#onAltKey(event);
    if (key === 'Delete' || key === 'Backspace') return this.#onDelete();
    return this.#onMove(event);
  }

  /** Tab goes along the row and on to the next. At either end it leaves the table. */
  #onTab(backwards: boolean): boolean {
    const { active, columns, length } = this.#grid.sheet;
    const width = columns.length;
    const next = active.row * width + active.column + (backwards ? -1 : 1);
    if (next < 0 || next >= length * width) return false;
    this.#goTo({ row: Math.floor(next / width), column: next % width });
    return true;
  }

  #onShortcut({ key, shiftKey }: KeyboardEvent): boolean {
    const grid = this.#grid;
    const { sheet } = grid;
    const letter = key.toLowerCase();
    if (letter === 'y' || (letter === 'z' && shiftKey)) {
      grid.change(() => sheet.form.redo());
    } else if (letter === 'z') {
      grid.change(() => sheet.form.undo());
    } else if (letter === 'a' && !grid.mode) {
      sheet.select({ row: 0, column: 0 });
      sheet.extendTo({ row: Infinity, column: Infinity });
      grid.showSelection();
    } else {
      return false;
    }
    return true;
  }

  #onEscape(): boolean {
    const grid = this.#grid;
    if (grid.mode) grid.cancelEdit();
    else if (grid.sheet.isRange || grid.editor?.isOpen) this.#goTo(grid.sheet.active);
    else return false;
    return true;
  }

  #onEnter(shiftKey: boolean): boolean {
    const grid = this.#grid;
    const column = grid.editor?.column;
    const isItsOwn = column?.hasInnerStops || (column?.isLarge && shiftKey);
    if (grid.mode && isItsOwn) return false;
    if (!grid.editor?.isOpen && !shiftKey && grid.beginEdit()) return true;
    const { active } = grid.sheet;
    this.#goTo({ row: active.row + (shiftKey ? -1 : 1), column: active.column });
    return true;
  }

  /** Focus moves into the control while the key is down, so the browser types it there. */
  #onFirstKey(event: KeyboardEvent): boolean {
    const grid = this.#grid;
    if (grid.typeOver()) return !!grid.editor?.passOn(event);
    if (event.key === ' ' && grid.editor) grid.change(() => toggleActiveCell(grid.sheet));
    return true;
  }

  #onAltKey({ key, shiftKey }: KeyboardEvent): boolean {
    const grid = this.#grid;
    if (grid.mode || !shiftKey || (key !== 'ArrowUp' && key !== 'ArrowDown')) return false;
    grid.change(() => moveRows(grid.sheet, key === 'ArrowUp' ? -1 : 1));
    return true;
  }

  #onDelete(): boolean {
    const grid = this.#grid;
    if (grid.mode) return false;
    grid.change(() => clearRange(grid.sheet));
    return true;
  }

  #onMove(event: KeyboardEvent): boolean {
    if (this.#movesCaret(event)) return false;
    const grid = this.#grid;
    const { sheet } = grid;
    const isExtending = event.shiftKey && !grid.mode;
    const target = destination(event, isExtending ? sheet.corner : sheet.active, this.#geometry);
    if (!target) return false;
    if (isExtending) sheet.extendTo(target);
    else sheet.select(target);
    grid.focusSelection();
    return true;
  }

  /** After Enter or F2 the arrows move the caret; after plain typing they move on. */
  #movesCaret({ key, shiftKey }: KeyboardEvent): boolean {
    const { mode, editor } = this.#grid;
    if (!mode) return false;
    if (mode === 'typing') return shiftKey || key === 'Home' || key === 'End';
    return !VERTICAL_KEY.test(key) || !!editor?.column.isLarge || !!editor?.isSelect;
  }

  #goTo(position: Position): void {
    this.#grid.sheet.select(position);
    this.#grid.focusSelection();
  }
}
