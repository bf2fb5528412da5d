// The table control. All that makes it a spreadsheet is in grid.ts, which loads late.
import { nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { AbsolutePath, type Field } from '../../engine/index.js';
import type { Values } from '../../support/data.js';
import { allOf, lazy } from '../../support/lazy.js';
import { columnsOf } from '../../spreadsheet/columns.js';
import { inSpec } from '../control/in-spec.js';
import { ContainerElement } from '../control/container-element.js';
import { CONTROL_PARTS } from '../container/contents.js';
import type { Drawing, Renderers } from '../model/context.js';
import { controlClassOf } from '../control/describe.js';
import type { Grid } from './grid.js';

const spreadsheet = lazy(() => import('./grid.js'), 'Grid');

/**
 * Rows as a spreadsheet. Only the rows in view are drawn, and the grid loads on first use.
 *
 * @tag form-field-table
 */
export class FormFieldTable extends ContainerElement<Values[]> {
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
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
  ];

  /** A cell's control has to be ready before the first key reaches it. */
  static override prepare({ spec }: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return allOf(
      spreadsheet.load(),
      ...columnsOf(spec).map((column) => controlClassOf(column.spec.type).prepare(column)),
    );
  }

  @property(inSpec({ type: Number, attribute: 'min-items' })) minItems: number | undefined;
  @property(inSpec({ type: Number, attribute: 'max-items' })) maxItems: number | undefined;
  /** The tag that draws a type of cell in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  protected readonly fieldType = 'table';
  #grid: Grid | undefined;

  /** @internal */
  get cellDrawing(): Drawing {
    return {
      layout: undefined,
      renderers: this.renderers ?? (this.drawing ?? this.context)?.renderers,
      slots: new Set(),
    };
  }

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
    this.scrollIntoView({ block: 'center' });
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
