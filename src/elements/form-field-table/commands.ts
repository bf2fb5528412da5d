// What the keyboard, the pointer, the clipboard and the toolbar may ask of the grid.
import type { Edit } from './changes.js';
import type { Caret, CellEditor, EditMode } from './cell-editor.js';
import type { Sheet } from './sheet.js';

export type BarKind = 'find' | 'arrange';

export interface GridCommands {
  readonly sheet: Sheet;
  /** The control in the active cell, while the grid has focus and the cell can be edited. */
  readonly editor: CellEditor | undefined;
  /** Nothing while the active cell is only selected. */
  readonly mode: EditMode | undefined;
  /** Ends any edit, and scrolls to the selection. */
  showSelection(): void;
  /** The same, and puts focus in the active cell. */
  focusSelection(): void;
  /** Notes that the person has begun to edit in the open control. An edit keeps its mode. */
  noteEditing(mode: EditMode): void;
  /**
   * Shows the control in the active cell and selects its text, so that the key under way goes into
   * it. Tells whether there is one to type in.
   *
   * @param isText - Whether that key starts some text, as Space and a chord do not.
   */
  typeOver(isText?: boolean): boolean;
  /** Ends a composition that has run in the cell. */
  finishComposing(): void;
  /**
   * Puts the caret in the active cell. Tells whether that has anything to edit so.
   *
   * @param caret - Where, in the text that the cell shows. The default is the end.
   */
  beginEdit(caret?: Caret): boolean;
  cancelEdit(): void;
  /**
   * Makes a change to rows or cells as the person's edit. One that throws is said under the grid,
   * and leaves the table as it was.
   */
  change(edit: Edit): void;
  /** Undoes or redoes a step, and goes to what that has changed. */
  travel(way: 'undo' | 'redo'): void;
  /** Opens the bar to find text, or the one to sort and filter by the active column. */
  openBar(kind: BarKind): void;
  /** Makes a column wider by some rem. */
  resize(column: number, by: number): void;
  /** Makes the active column a step wider or narrower, and says its width. */
  stepWidth(steps: number): void;
  resetWidths(): void;
}
