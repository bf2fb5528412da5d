import { isComposing } from '../shared/dom.js';
import { clearRange, moveRows } from './edits.js';
import type { Grid } from './grid.js';
import type { Position } from './sheet.js';

/**
 * Where a key takes the selection from `from`. Beyond an edge is fine: the sheet keeps it inside.
 */
function destination(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  { row, column }: Position,
  grid: Grid,
): Position | undefined {
  const far = ctrlKey || metaKey;
  const step = far ? Infinity : 1;
  const forward = grid.isRightToLeft ? -step : step;
  const targets: Record<string, Position> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - forward },
    ArrowRight: { row, column: column + forward },
    PageUp: { row: row - grid.pageSize, column },
    PageDown: { row: row + grid.pageSize, column },
    Home: { row: far ? 0 : row, column: 0 },
    End: { row: far ? Infinity : row, column: Infinity },
  };
  return targets[key];
}

/**
 * Tab goes along the row and on to the next. At either end, or straight after Escape, it leaves the
 * table.
 */
function tab(grid: Grid, backwards: boolean, leaves: boolean): boolean {
  const { active, columns, length } = grid.sheet;
  const next = active.row * columns.length + active.column + (backwards ? -1 : 1);
  if (leaves || next < 0 || next >= length * columns.length) return false;
  grid.go({ row: Math.floor(next / columns.length), column: next % columns.length });
  return true;
}

function shortcut(grid: Grid, { key, shiftKey }: KeyboardEvent): boolean {
  const { sheet } = grid;
  const letter = key.toLowerCase();
  if (letter === 'z' || letter === 'y')
    grid.change(() => (letter === 'y' || shiftKey ? sheet.form.redo() : sheet.form.undo()));
  else if (letter === 'a' && !grid.mode) {
    sheet.select({ row: 0, column: 0 });
    sheet.select({ row: Infinity, column: Infinity }, true);
    grid.settle();
  } else return false;
  return true;
}

/** Acts on a key as a spreadsheet would. Tells whether it did; any other key is the control's. */
export function handleKey(grid: Grid, event: KeyboardEvent): boolean {
  const { key, shiftKey, altKey } = event;
  const { sheet, mode, editor } = grid;
  const { active } = sheet;
  if (isComposing(event) || key === 'Shift') return false;
  const afterEscape = grid.escaped;
  grid.escaped = key === 'Escape' && !mode;
  // WebKitGTK does not name the key of Shift+Tab.
  if (key === 'Tab' || event.code === 'Tab')
    return !(mode === 'caret' && editor?.hasInnerStops) && tab(grid, shiftKey, afterEscape);
  if (
    (event.ctrlKey || event.metaKey) &&
    !(mode === 'caret' && editor?.hasInnerStops) &&
    shortcut(grid, event)
  )
    return true;

  if (key === 'Escape') {
    if (mode) grid.cancelEdit();
    else if (sheet.isRange) grid.go(active);
    else return false;
  } else if (key === 'Enter') {
    if (mode && editor?.isLarge && (shiftKey || editor?.hasInnerStops)) return false;
    if (!mode && !shiftKey && grid.beginEdit()) return true;
    grid.go({ row: active.row + (shiftKey ? -1 : 1), column: active.column });
  } else if (key === 'F2') grid.beginEdit();
  else if (altKey) {
    if (mode || !shiftKey || !/^Arrow(Up|Down)$/.test(key)) return false;
    grid.change(() => moveRows(sheet, key === 'ArrowUp' ? -1 : 1));
  } else if (!mode && (key === 'Delete' || key === 'Backspace'))
    grid.change(() => clearRange(sheet));
  else {
    // After Enter or F2 the keys move the caret; after plain typing the arrows move on, as in a
    // spreadsheet.
    const staysInText =
      mode === 'caret'
        ? editor?.isLarge ||
          !/^(ArrowUp|ArrowDown|Page)/.test(key) ||
          editor?.input?.localName === 'select'
        : mode && (shiftKey || /^(Home|End)$/.test(key));
    const target =
      !staysInText && destination(event, shiftKey && !mode ? sheet.corner : active, grid);
    if (!target) return false;
    grid.go(target, shiftKey && !mode);
  }
  return true;
}
