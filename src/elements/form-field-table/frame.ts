import { html, nothing, type TemplateResult } from 'lit';
import { Path, type Field, type NodeSpec } from '../../engine/index.js';
import { own } from '../../support/data.js';
import { formatNumber } from '../../formatters/number.js';
import { labelOf } from '../../spreadsheet/columns.js';
import { describeField } from '../control/describe.js';
import type { FormFieldTable } from './element.js';
import { isNumeric } from './rows.js';
import { isBoolean, type Sheet } from './sheet.js';

/** The least width of a column in rem. `span` makes one wider. */
const widthOf = (column: NodeSpec): number =>
  (column.span || 1) *
  (isBoolean(column)
    ? 5
    : isNumeric(column)
      ? 6.5
      : column.mode === 'datetime'
        ? 13
        : column.type === 'date'
          ? 9.5
          : 9);

export function measureColumns({ style }: HTMLElement, { columns, field }: Sheet): void {
  const widths = columns.map(widthOf);
  const gutter = 1.25 + `${Math.max(10, field.rowIds.length)}`.length * 0.5;
  style.setProperty(
    '--_tracks',
    `${gutter}rem ${widths.map((width) => `minmax(0, ${width}fr)`).join(' ')}`,
  );
  style.setProperty('--_width', `${widths.reduce((sum, width) => sum + width, gutter)}rem`);
}

export function renderHeader({ columns }: Sheet, { locale }: FormFieldTable): TemplateResult {
  const header = (column: NodeSpec): TemplateResult =>
    html`<div
      part="column-header"
      role="columnheader"
      class="${isNumeric(column) ? 'numeric' : ''} ${column.required === true ? 'required' : ''}"
      title=${labelOf(column, locale)}
    >
      <span>${labelOf(column, locale)}</span>
    </div>`;
  return html`<div class="head" role="rowgroup">
    <div role="row" aria-rowindex="1">
      <div role="columnheader">#</div>
      ${columns.map(header)}
    </div>
  </div>`;
}

/**
 * The row of totals. Each is a computed field of the form, so it is checked and submitted like any
 * other.
 */
export function renderFooter(
  { field, form, columns, length }: Sheet,
  host: FormFieldTable,
): TemplateResult | undefined {
  const { footer } = field.spec;
  if (!footer) return undefined;
  const wordsOf = (column: NodeSpec, total: Field): string =>
    typeof total.plainValue === 'number' && !total.spec.format
      ? formatNumber(total.plainValue, form.locale, column.format)
      : describeField(total);
  const cell = (column: NodeSpec, index: number): TemplateResult => {
    const path = own<string>(footer, column.key!);
    const words = path
      ? wordsOf(column, form.field(Path.parse(field.path).parent.resolve(path)))
      : index
        ? nothing
        : host.say('table.total');
    return html`<div
      part="total"
      role="gridcell"
      class=${path && isNumeric(column) ? 'numeric' : ''}
      title=${words}
    >
      <span>${words}</span>
    </div>`;
  };
  return html`<div class="foot" role="rowgroup">
    <div role="row" aria-rowindex=${length + 2}>
      <div role="rowheader" aria-label=${host.say('table.total')}>Σ</div>
      ${columns.map(cell)}
    </div>
  </div>`;
}
