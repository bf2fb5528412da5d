import type { Field, Form, NodeSpec } from '../../engine/index.js';
import { printFragment } from '../../engine/path/fragment.js';
import { columnsOf } from '../../spreadsheet/columns.js';

/** A cell as it is shown: `row` counts the rows in view, which a filter may make fewer. */
export interface Position {
  row: number;
  column: number;
}

export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const isBoolean = ({ type }: Pick<NodeSpec, 'type'>): boolean =>
  type === 'checkbox' || type === 'toggle';

const cellsIn = (part: Pick<Field, 'children'>): Field[] =>
  part.children.flatMap((child) => ('path' in child ? child : cellsIn(child)));

/**
 * A table's field as rows and columns, with the filter and the selection. It knows nothing of the
 * DOM.
 */
export class Sheet {
  readonly field: Field;
  /** The active cell, and the far corner of the selection. */
  active: Position = { row: 0, column: 0 };
  corner: Position = this.active;
  columns: NodeSpec[] = [];
  #onlyErrors = false;
  /** While filtered: the index of each row in view. */
  #shown: number[] | undefined;
  #ids: readonly number[] = [];

  constructor(field: Field) {
    this.field = field;
    this.refresh();
  }

  get form(): Form {
    return this.field.form;
  }

  get length(): number {
    return this.#shown?.length ?? this.#ids.length;
  }

  get onlyErrors(): boolean {
    return this.#onlyErrors;
  }

  set onlyErrors(on: boolean) {
    this.#onlyErrors = on;
    this.refresh(on && !this.field.rowsWithErrors.includes(this.indexOf(this.active.row)));
  }

  get range(): Range {
    const { active: a, corner: b } = this;
    return {
      top: Math.min(a.row, b.row),
      bottom: Math.max(a.row, b.row),
      left: Math.min(a.column, b.column),
      right: Math.max(a.column, b.column),
    };
  }

  get isRange(): boolean {
    return this.active.row !== this.corner.row || this.active.column !== this.corner.column;
  }

  /** The index in the table of each selected row. */
  get selectedIndices(): number[] {
    const { top, bottom } = this.range;
    return this.length
      ? Array.from({ length: bottom - top + 1 }, (_, i) => this.indexOf(top + i))
      : [];
  }

  get activeCell(): Field | undefined {
    return this.length && this.columns.length
      ? this.cell(this.indexOf(this.active.row), this.active.column)
      : undefined;
  }

  indexOf(row: number): number {
    return this.#shown ? this.#shown[row] : row;
  }

  idOf(row: number): number {
    return this.#ids[this.indexOf(row)];
  }

  rowPath(index: number): string {
    return `${this.field.path}/${index}`;
  }

  cell(index: number, column: number): Field {
    return this.form.field(`${this.rowPath(index)}/${printFragment(this.columns[column].key!)}`);
  }

  /**
   * Takes up the table as it now is. The active cell stays with its row, which a filter keeps in
   * view.
   */
  refresh(dropActive = false): void {
    const { field } = this;
    const ids = field.rowIds;
    const before = this.indexOf(this.active.row) ?? 0;
    const found = ids === this.#ids ? before : ids.indexOf(this.#ids[before]);
    const index = Math.max(0, Math.min(found < 0 ? before : found, ids.length - 1));
    const hadRow = this.length > 0 && found >= 0;
    this.#ids = ids;
    // A row has the columns that were added at run time, and each deferred one as it has loaded.
    const specs = ids.length
      ? cellsIn(this.form.field(this.rowPath(0))).map(({ spec }) => spec)
      : columnsOf(field.spec);
    this.columns = specs.filter(({ type }) => type !== 'hidden' && type !== 'empty');
    this.#shown = this.#onlyErrors ? field.rowsWithErrors : undefined;
    if (hadRow && !dropActive) this.#include(index);
    const row = this.#shown ? Math.max(0, this.#shown.indexOf(index)) : index;
    const column = Math.min(this.active.column, this.columns.length - 1);
    this.corner = this.#clamp({
      row: this.corner.row + row - this.active.row,
      column: this.corner.column,
    });
    this.active = this.#clamp({ row, column });
  }

  select(position: Position, extend = false): void {
    this.corner = this.#clamp(position);
    if (!extend) this.active = this.corner;
  }

  /** Makes a cell active by its row's index in the table, in view or not. */
  selectIndex(index: number, column = this.active.column): void {
    this.refresh();
    if (index < this.#ids.length) this.#include(index);
    this.select({ row: this.#shown ? this.#shown.indexOf(index) : index, column });
  }

  /** Makes the next cell with an error active, going round at the end. */
  selectNextError(): void {
    const { column } = this.active;
    const from = this.indexOf(this.active.row);
    const rows = this.field.rowsWithErrors;
    const columnIn = (index: number, after = -1): number =>
      this.columns.findIndex((_, i) => i > after && this.cell(index, i).errorCount);
    const further = this.length ? columnIn(from, column) : -1;
    const index = further < 0 ? (rows.find((row) => row > from) ?? rows[0]) : from;
    if (index !== undefined)
      this.selectIndex(index, further < 0 ? Math.max(0, columnIn(index)) : further);
  }

  #include(index: number): void {
    const shown = this.#shown;
    if (!shown || shown.includes(index)) return;
    const after = shown.findIndex((other) => other > index);
    shown.splice(after < 0 ? shown.length : after, 0, index);
  }

  #clamp({ row, column }: Position): Position {
    return {
      row: Math.max(0, Math.min(row, this.length - 1)),
      column: Math.max(0, Math.min(column, this.columns.length - 1)),
    };
  }
}
