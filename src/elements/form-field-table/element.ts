// The table control. All that makes it a spreadsheet is in grid.ts, which loads late.
import { nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { compiledOf } from '../../engine/api/snapshot.js';
import { AbsolutePath, type Field } from '../../engine/index.js';
import type { Values } from '../../support/data.js';
import { allOf, lazy } from '../../support/lazy.js';
import { columnsOf } from '../../spreadsheet/columns.js';
import { inSpec } from '../control/in-spec.js';
import { ContainerElement } from '../control/container-element.js';
import type { Drawing, Renderers } from '../model/context.js';
import { controlClassOf } from '../control/describe.js';
import { loadControl } from '../shared/late-tags.js';
import type { Grid } from './grid.js';

const spreadsheet = lazy(() => import('./grid.js'), 'Grid');

/** Only a live table knows whether the type of a column is the built-in one of its name. */
function lateControlsOf(table: Pick<Field, 'spec'>): unknown[] {
  const columns = 'form' in table ? compiledOf(table as Field).children[0].fields : [];
  return columns.map(({ spec, type }) => loadControl(spec.type, type));
}

/**
 * Rows as a spreadsheet. Only the rows in view are drawn, and the grid loads on first use.
 *
 * @tag form-field-table
 */
export class FormFieldTable extends ContainerElement<Values[]> {
  /** @internal */
  static override parts = [
    ...ContainerElement.parts,
    /** The toolbar, the grid and the lines under it. */
    'sheet',
    /** The row of buttons. */
    'toolbar',
    /** The button that adds a row. */
    'add',
    /** Any other button of the toolbar. */
    'tool',
    /** The scrolling grid. */
    'grid',
    /** The header of a column. */
    'column-header',
    /** One row. */
    'row',
    /** One cell. */
    'cell',
    /** A cell of the footer. */
    'total',
    /** The counts of rows and errors. */
    'status',
    /** The dialog that previews a file. */
    'import',
    /** The rows' numbers, and the corners over and under them. */
    'row-header',
    /** The sign in a header that opens the bar to sort and filter. Selected while either is on. */
    'column-menu',
    /** The edge of a header, which is dragged to resize the column. */
    'column-resizer',
    /** The corner of the selection, which is dragged to fill cells. */
    'fill-handle',
    /** The bar that finds text, or sorts and filters. */
    'bar',
    /** Its text box. */
    'bar-input',
    /** Its choice of a column. */
    'bar-select',
    /** The row of the columns' headers. */
    'head',
    /** The row of totals. */
    'foot',
    /** The box in a cell that is ticked or not. */
    'cell-tick',
    /** The count of rows. */
    'row-count',
    /** The count of errors, and that of a file's problems. */
    'error-count',
    /** The message of the active cell. */
    'message',
    /** A small checkbox or radio button with its words: the filter, and the dialog's choices. */
    'choice',
    /** The native control of one of those. */
    'choice-input',
    /** The shadow at an edge past which the grid goes on. */
    'scroll-sign',
    /** The title of the dialog. */
    'import-title',
    /** One column of the file, with the choice of where it goes. */
    'import-column',
    /** The first values of that column. */
    'import-sample',
    /** The settings for reading the file, such as its header row and its encoding. */
    'import-settings',
    /** A setting that is chosen from a list, or the choice of a sheet, with its label. */
    'import-setting',
    /** The list of the file's problems. */
    'import-problems',
    /** The row of the dialog's buttons. */
    'import-actions',
    /** A plain `<select>`: that of a file's column, or of a setting for reading it. */
    'select',
    /** Any popup or dialog. */
    'popup',
    /** The primary button. */
    'primary',
    /** A button with words that is not the primary one. */
    'secondary',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  /** A cell's control has to be ready before the first key reaches it. */
  static override prepare(field: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return allOf(
      spreadsheet.load(),
      ...lateControlsOf(field),
      ...columnsOf(field.spec).map((column) => controlClassOf(column.spec.type).prepare(column)),
    );
  }

  /** The fewest items that it may hold. */
  @property(inSpec({ type: Number, attribute: 'min-items' })) minItems: number | undefined;
  /** The most items that it may hold. */
  @property(inSpec({ type: Number, attribute: 'max-items' })) maxItems: number | undefined;
  /** The tag that draws a type of cell in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  protected readonly fieldType = 'table';
  #grid: Grid | undefined;

  /** @internal */
  get cellDrawing(): Drawing {
    return {
      layout: undefined,
      mark: 'none',
      renderers: this.renderers ?? (this.drawing ?? this.context)?.renderers,
      slots: new Set(),
    };
  }

  /** Moves focus to its active cell. */
  override focus(options?: FocusOptions): void {
    if (this.#grid?.sheet.length) this.#grid.focusSelection();
    else this.shadowRoot?.querySelector('button')?.focus(options);
  }

  /** @internal */
  override async reveal(target: Field): Promise<boolean> {
    const grid = this.#grid;
    const table = this.current;
    if (!grid || !table || target === table) return super.reveal(target);
    const [index, key] = AbsolutePath.parse(target.path).relativeTo(table.path);
    this.scrollIntoView?.({ block: 'center' });
    grid.focusCell(Number(index), `${key ?? ''}`);
    await this.updateComplete;
    return true;
  }

  /** @internal A condition outside the table may change how its cells look. */
  protected override listen(field: Field<Values[]>): () => void {
    const stops = [super.listen(field), field.form.subscribe(() => this.requestUpdate())];
    return () => stops.forEach((stop) => stop());
  }

  protected renderControl(field: Field<Values[]>): unknown {
    const { module } = spreadsheet;
    if (!module) return nothing;
    this.#grid ??= new module.Grid(this, field as Field);
    return this.#grid.render(field as Field);
  }
}
