// Acts on keys as a spreadsheet would. Any other key is left to the control in the cell.
import { isComposing } from '../shared/dom.js';
import { clearRange, toggleActiveCell } from './cell-edits.js';
import type { GridCommands } from './commands.js';
import { fillFromActive } from './fill.js';
import { insertRow, moveRows, takesNextRow } from './row-edits.js';
import { onShortcut } from './shortcuts.js';
import { isSamePosition, type Position } from './sheet.js';

interface Geometry {
  readonly isRightToLeft: boolean;
  /** How many rows Page Down goes. */
  readonly pageSize: number;
}

/** Tabs along a row, which Enter ends by going to the next row. */
interface TabRun {
  /** The column where it began. */
  start: number;
  /** The cell that it has reached. A move by any other means ends it. */
  at: Position;
  /** Whether a cell has been edited on the way. One who only reads along expects Enter to edit. */
  isTyped: boolean;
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

const isTypedText = (event: KeyboardEvent): boolean =>
  event.key === 'Backspace' || (event.key !== 'ArrowDown' && isForControl(event));

/** A listener for `keydown`. Each private handler tells whether it has taken the key. */
export class Keys {
  /** It listens on the way down, to come before the control. */
  readonly capture = true;
  readonly #grid: GridCommands;
  readonly #geometry: Geometry;
  /** Whether the last key was an Escape outside an edit, after which Tab leaves the table. */
  #isAfterEscape = false;
  #run: TabRun | undefined;

  constructor(grid: GridCommands, geometry: Geometry) {
    this.#grid = grid;
    this.#geometry = geometry;
  }

  handleEvent(event: KeyboardEvent): void {
    const grid = this.#grid;
    if (!isComposing(event)) grid.finishComposing();
    if (this.#isForPopup(event)) {
      grid.noteEditing('typing');
    } else if (grid.sheet.length ? this.#onKey(event) : onShortcut(grid, event)) {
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
    if (!isInsideControl && onShortcut(this.#grid, event)) return true;
    if (key === 'Enter' && hasModifier) return this.#onFill();
    if (key === ' ' && (shiftKey || event.ctrlKey) && !editor?.isOpen) return this.#onSpace(event);
    if (key === 'Escape') return this.#onEscape();
    if (key === 'Enter') return this.#onEnter(shiftKey);
    if (key === 'F2') {
      this.#grid.beginEdit();
      return true;
    }
    if (!editor?.isOpen && isForControl(event)) return this.#onFirstKey(event);
    if (mode === 'typing' && editor?.isSelect && isTypedText(event)) {
      editor.noteKey(key);
      // A space would open its list.
      return key === ' ';
    }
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
    const run = this.#currentRun;
    const isTyped = !!this.#grid.mode || !!run?.isTyped;
    const at = { row: Math.floor(next / width), column: next % width };
    const start = at.row === active.row ? (run?.start ?? active.column) : at.column;
    this.#run = { start, at, isTyped };
    this.#goTo(at);
    return true;
  }

  /** Shift+Space selects whole rows, and Ctrl+Space whole columns. */
  #onSpace({ shiftKey, ctrlKey }: KeyboardEvent): boolean {
    const grid = this.#grid;
    if (shiftKey) grid.sheet.selectWhole('rows');
    if (ctrlKey) grid.sheet.selectWhole('columns');
    grid.focusSelection();
    return true;
  }

  /** What has just been typed, or else the active cell's value, goes into the whole selection. */
  #onFill(): boolean {
    const grid = this.#grid;
    const continues = !!grid.mode && !!grid.editor?.hasChanged;
    grid.change(() => fillFromActive(grid.sheet, continues));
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
    const run = this.#currentRun;
    const mayEdit = !grid.editor?.isOpen && !shiftKey && !run?.isTyped;
    if (mayEdit && grid.beginEdit()) return true;
    const { sheet } = grid;
    const { active } = sheet;
    const next = shiftKey
      ? { row: active.row - 1, column: active.column }
      : { row: active.row + 1, column: run?.start ?? active.column };
    this.#run = undefined;
    // The edit ends first, since it may be what fills the row.
    grid.showSelection();
    if (next.row === sheet.length && takesNextRow(sheet)) {
      grid.change(() => {
        insertRow(sheet);
        sheet.select({ row: sheet.active.row, column: next.column });
      });
    } else {
      this.#goTo(next);
    }
    return true;
  }

  get #currentRun(): TabRun | undefined {
    const run = this.#run;
    return run && isSamePosition(run.at, this.#grid.sheet.active) ? run : undefined;
  }

  /** Focus moves into the control while the key is down, so the browser types it there. */
  #onFirstKey(event: KeyboardEvent): boolean {
    const grid = this.#grid;
    const isText = event.key !== ' ' && event.key !== 'ArrowDown';
    if (grid.typeOver(isText)) {
      if (!isText || !grid.editor?.isSelect) return !!grid.editor?.passOn(event);
      grid.editor.noteKey(event.key);
      return false;
    }
    if (event.key === ' ' && grid.editor) grid.change(() => toggleActiveCell(grid.sheet));
    return true;
  }

  #onAltKey({ key, shiftKey }: KeyboardEvent): boolean {
    const grid = this.#grid;
    if (grid.mode || !shiftKey || !key.startsWith('Arrow')) return false;
    if (VERTICAL_KEY.test(key)) {
      grid.change(() => moveRows(grid.sheet, key === 'ArrowUp' ? -1 : 1));
    } else {
      const widens = (key === 'ArrowRight') !== this.#geometry.isRightToLeft;
      grid.stepWidth(widens ? 1 : -1);
    }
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
    this.#run = undefined;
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
