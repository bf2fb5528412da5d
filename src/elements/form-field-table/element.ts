import type { TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { AbsolutePath, type Field } from '../../engine/index.js';
import type { Values } from '../../support/data.js';
import { allOf, lazy } from '../../support/lazy.js';
import { columnsOf } from '../../spreadsheet/columns.js';
import { inSpec } from '../control/associated-element.js';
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
      ...columnsOf(spec).map((column) => controlClassOf(column.type).prepare({ spec: column })),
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
    if (this.#grid?.sheet.length) this.#grid.settle(true);
    else this.shadowRoot?.querySelector('button')?.focus(options);
  }

  /** @internal */
  override async reveal(target: Field): Promise<boolean> {
    const grid = this.#grid;
    if (!grid || target === this.current) return super.reveal(target);
    const [index, key] = AbsolutePath.parse(target.path).relativeTo(this.current!.path);
    grid.sheet.selectIndex(
      +index,
      Math.max(
        0,
        grid.sheet.columns.findIndex((column) => column.key === key),
      ),
    );
    this.scrollIntoView({ block: 'center' });
    grid.settle(true);
    await this.updateComplete;
    return true;
  }

  /** @internal A condition outside the table may change how its cells look. */
  protected override listen(field: Field<Values[]>): () => void {
    const stops = [super.listen(field), field.form.subscribe(() => this.requestUpdate())];
    return () => stops.forEach((stop) => stop());
  }

  protected renderControl(field: Field<Values[]>): TemplateResult {
    this.#grid ??= new spreadsheet.module!.Grid(this);
    return this.#grid.render(field as Field);
  }
}
