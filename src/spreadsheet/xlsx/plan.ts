// What the writer is given: a sheet whose values and formats have all been decided.

/** Text is always written as text, and a date is a number with a format. */
export type PlannedCell = string | number | boolean | null;

export interface PlannedColumn {
  header: string;
  /** In characters. */
  width: number;
  /** The code of a number format, or the id of a built-in one. */
  format: string | number;
  /** What its drop-down offers. It has none where this is empty. */
  choices: readonly (string | boolean)[];
  /** Whether the drop-down refuses anything else. */
  isStrict: boolean;
}

export interface SheetPlan {
  name: string;
  columns: PlannedColumn[];
  rowCount: number;
  /** Rows are asked for one at a time, so that a long table can be written in slices. */
  cellsOf(index: number): PlannedCell[];
}
