// A table's field as rows and columns, with the selection. It knows nothing of the DOM. An `index`
// is a row's place in the table, and a `row` its place among those in view, which may be sorted
// and filtered.
import { compiledOf } from '../../engine/api/snapshot.js';
import type { Field, Form } from '../../engine/index.js';
import { printFragment } from '../../engine/path/fragment.js';
import type { Column } from '../../spreadsheet/columns.js';
import { columnOf } from './column.js';
import { View } from './view.js';

export interface Position {
  readonly row: number;
  readonly column: number;
}

/** The edges are part of it. */
export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export const isSamePosition = (a: Position, b: Position): boolean =>
  a.row === b.row && a.column === b.column;

export const isEditable = (cell: Field): boolean =>
  !cell.readonly && !cell.disabled && !cell.hidden;

const clampIndex = (index: number, length: number): number =>
  Math.max(0, Math.min(index, length - 1));

const cellsIn = (part: Pick<Field, 'children'>): Field[] =>
  part.children.flatMap((child) => ('path' in child ? child : cellsIn(child)));

export class Sheet {
  readonly field: Field;
  readonly view = new View();
  /** While this holds, as on paper, every row is in view in the table's own order. */
  showsAll = false;
  #active: Position = { row: 0, column: 0 };
  /** Two opposite corners of the selection. Keys and drags move the second. */
  #anchor = this.#active;
  #corner = this.#active;
  /** Whether the selection was made of whole rows, or whole columns. */
  #whole: { rows?: boolean; columns?: boolean } = {};
  #columns: Column[] = [];
  #unseenColumns: Column[] = [];
  #onlyErrors = false;
  /** While sorted or filtered: the index of each row in view. */
  #shown: readonly number[] | undefined;
  /** The rows' ids at the last `refresh`. */
  #ids: readonly number[] = [];

  constructor(field: Field) {
    this.field = field;
    this.refresh();
  }

  get form(): Form {
    return this.field.form;
  }

  /** The columns that are drawn. */
  get columns(): readonly Column[] {
    return this.#columns;
  }

  /** Those, and then the ones that only the program or a file fills, such as an `id`. */
  get allColumns(): readonly Column[] {
    return [...this.#columns, ...this.#unseenColumns];
  }

  /** How many rows are in view. */
  get length(): number {
    return this.#shown?.length ?? this.#ids.length;
  }

  /** How many rows the table has. */
  get total(): number {
    return this.field.rowIds.length;
  }

  get onlyErrors(): boolean {
    return this.#onlyErrors;
  }

  get active(): Position {
    return this.#active;
  }

  /** Whether the rows in view may be fewer than the table's, or in another order. */
  get isArranged(): boolean {
    return !!this.#shown;
  }

  /** The corner of the selection that moves when it is extended. */
  get corner(): Position {
    return this.#corner;
  }

  /** The cell to keep in sight. To select a whole column does not scroll to its end. */
  get sight(): Position {
    const { rows, columns } = this.#whole;
    return {
      row: (columns ? this.#active : this.#corner).row,
      column: (rows ? this.#active : this.#corner).column,
    };
  }

  get range(): Range {
    const [anchor, corner] = [this.#anchor, this.#corner];
    return {
      top: Math.min(anchor.row, corner.row),
      bottom: Math.max(anchor.row, corner.row),
      left: Math.min(anchor.column, corner.column),
      right: Math.max(anchor.column, corner.column),
    };
  }

  /** Whether more than one cell is selected. */
  get isRange(): boolean {
    return !isSamePosition(this.#anchor, this.#corner);
  }

  get selectedIndices(): number[] {
    if (!this.length) return [];
    const { top, bottom } = this.range;
    return Array.from({ length: bottom - top + 1 }, (_, offset) => this.indexOf(top + offset));
  }

  get selectedColumns(): Column[] {
    const { left, right } = this.range;
    return this.#columns.slice(left, right + 1);
  }

  get activeCell(): Field | undefined {
    if (!this.length || !this.#columns.length) return undefined;
    return this.cell(this.indexOf(this.#active.row), this.#active.column);
  }

  indexOf(row: number): number {
    return this.#shown ? this.#shown[row] : row;
  }

  /** It is negative for a row that is not in view. */
  rowOf(index: number): number {
    return this.#shown ? this.#shown.indexOf(index) : index;
  }

  idOf(row: number): number {
    return this.#ids[this.indexOf(row)];
  }

  rowPath(index: number): string {
    return `${this.field.path}/${index}`;
  }

  cell(index: number, column: number): Field {
    return this.cellByKey(index, this.#columns[column].key);
  }

  cellByKey(index: number, key: string): Field {
    return this.form.field(`${this.rowPath(index)}/${printFragment(key)}`);
  }

  /** Turns on or off the filter for the rows that have errors. */
  filter(onlyErrors: boolean): void {
    this.#onlyErrors = onlyErrors;
    const activeIndex = this.indexOf(this.#active.row);
    this.refresh(!onlyErrors || this.field.rowsWithErrors.includes(activeIndex));
  }

  /**
   * Takes up the table as it now is. The active cell stays with its row.
   *
   * @param keepsActiveRow - Whether the filter spares that row, so that it does not vanish at the
   * very key that mends it.
   */
  refresh(keepsActiveRow = true): void {
    const ids = this.field.rowIds;
    const before = this.indexOf(this.#active.row) ?? 0;
    const found = ids === this.#ids ? before : ids.indexOf(this.#ids[before]);
    const index = clampIndex(found < 0 ? before : found, ids.length);
    const isRowStillThere = this.length > 0 && found >= 0;
    this.#ids = ids;

    const columns = this.#readColumns();
    this.#columns = columns.filter(({ type }) => !type.unseen);
    this.#unseenColumns = columns.filter(({ type }) => type.unseen);
    this.#shown = this.#rowsInView(isRowStillThere && keepsActiveRow ? index : undefined);

    // In a view, the row that takes the place of a deleted one is not its neighbour in the table.
    const row = this.#shown && found < 0 ? this.#active.row : Math.max(0, this.rowOf(index));
    const moved = row - this.#active.row;
    const follow = (one: Position): Position => this.#clamp({ ...one, row: one.row + moved });
    this.#anchor = follow(this.#anchor);
    this.#corner = follow(this.#corner);
    this.#active = follow(this.#active);
  }

  /** Moves the active cell. A position beyond an edge stops at it. */
  select(position: Position): void {
    this.#whole = {};
    this.extendTo(position);
    this.#anchor = this.#corner;
    this.#active = this.#corner;
  }

  extendTo({ row, column }: Position): void {
    const { rows, columns } = this.#whole;
    this.#corner = this.#clamp({ row: columns ? Infinity : row, column: rows ? Infinity : column });
  }

  selectRange({ top, bottom, left, right }: Range): void {
    this.select({ row: top, column: left });
    this.extendTo({ row: bottom, column: right });
  }

  /** Widens the selection to whole rows, or whole columns. The active cell stays. */
  selectWhole(kind: 'rows' | 'columns'): void {
    this.#whole = { ...this.#whole, [kind]: true };
    this.#anchor = { ...this.#anchor, ...(kind === 'rows' ? { column: 0 } : { row: 0 }) };
    this.extendTo(this.#corner);
  }

  /** Makes a cell active by its row's index, and brings that row into view. */
  selectIndex(index: number, column = this.#active.column): void {
    this.refresh();
    if (index < this.#ids.length) {
      this.view.admit(this.#ids[index]);
      this.#shown = this.#rowsInView(index);
    }
    this.select({ row: this.rowOf(index), column });
  }

  /** Makes the next cell with an error active, going round at the end. */
  selectNextError(): void {
    const from = this.indexOf(this.#active.row);
    const further = this.length ? this.#firstErrorIn(from, this.#active.column + 1) : -1;
    if (further >= 0) return this.selectIndex(from, further);
    const indices = this.field.rowsWithErrors;
    const flawed = new Set(indices);
    const below = this.#shown?.slice(this.#active.row + 1).find((index) => flawed.has(index));
    const first = this.#shown?.find((index) => flawed.has(index) && index !== from);
    const next = below ?? first ?? indices.find((index) => index > from) ?? indices[0];
    if (next !== undefined) this.selectIndex(next, this.#firstErrorIn(next, 0));
  }

  #firstErrorIn(index: number, fromColumn: number): number {
    return this.#columns.findIndex((_, at) => at >= fromColumn && this.cell(index, at).errorCount);
  }

  #readColumns(): Column[] {
    const { locale } = this.form;
    if (!this.#ids.length) {
      const [item] = compiledOf(this.field).children;
      return item.fields.map((field) => columnOf(field, locale));
    }
    // Only a row has each deferred column as it has loaded.
    return cellsIn(this.form.field(this.rowPath(0)))
      .map((cell) => columnOf(compiledOf(cell), locale))
      .filter(({ type }) => type.shape !== 'none');
  }

  /** @param spared - The index of a row that the filter for errors lets by. */
  #rowsInView(spared: number | undefined): readonly number[] | undefined {
    const arranged = this.view.indicesIn(this.#ids);
    if (this.showsAll) return undefined;
    if (!this.#onlyErrors) return arranged;
    const wanted = new Set(this.field.rowsWithErrors);
    if (spared !== undefined) wanted.add(spared);
    return arranged?.filter((index) => wanted.has(index)) ?? [...wanted].sort((a, b) => a - b);
  }

  #clamp({ row, column }: Position): Position {
    return { row: clampIndex(row, this.length), column: clampIndex(column, this.#columns.length) };
  }
}
