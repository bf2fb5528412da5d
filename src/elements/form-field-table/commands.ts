// What the keyboard, the pointer, the clipboard and the toolbar may ask of the grid.
import type { CellEditor, EditMode } from './cell-editor.js';
import type { Sheet } from './sheet.js';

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
   */
  typeOver(): boolean;
  /** Ends a composition that has run in the cell. */
  finishComposing(): void;
  /** Puts the caret in the active cell. Tells whether that has anything to edit so. */
  beginEdit(): boolean;
  cancelEdit(): void;
  /**
   * Makes a change to rows or cells as the person's edit. One that throws is said under the grid,
   * and leaves the table as it was.
   */
  change(edit: () => void): void;
}
