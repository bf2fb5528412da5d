// Draws what stands around the rows: the header, the totals, and the widths of the columns.
import { html, nothing, type TemplateResult } from 'lit';
import { Path } from '../../engine/index.js';
import { formatNumber } from '../../formatters/number.js';
import { labelOf } from '../../spreadsheet/columns.js';
import { own } from '../../support/data.js';
import { describeField } from '../control/describe.js';
import { classNames, type Scene } from './cells.js';
import type { ColumnView } from './column-view.js';
import type { Speaker } from './host.js';
import { ariaRowIndexOf } from './rows.js';
import type { Sheet } from './sheet.js';

/** For the column of row numbers; widths are in rem. */
const GUTTER_PADDING = 1.25;
const DIGIT_WIDTH = 0.5;
const FEWEST_DIGITS = 2;

export function sizeColumns({ style }: HTMLElement, { sheet, views }: Scene): void {
  const digits = Math.max(FEWEST_DIGITS, `${sheet.total}`.length);
  const gutter = GUTTER_PADDING + digits * DIGIT_WIDTH;
  const tracks = views.map(({ width }) => `minmax(0, ${width}fr)`);
  const leastWidth = views.reduce((sum, { width }) => sum + width, gutter);
  style.setProperty('--_tracks', `${gutter}rem ${tracks.join(' ')}`);
  style.setProperty('--_width', `${leastWidth}rem`);
}

function renderColumnHeader(view: ColumnView, locale: string): TemplateResult {
  const label = labelOf(view, locale);
  const classes = classNames({ numeric: view.isNumeric, required: view.spec.required === true });
  return html`<div part="column-header" role="columnheader" class=${classes} title=${label}>
    <span>${label}</span>
  </div>`;
}

export function renderHeader({ views }: Scene, locale: string): TemplateResult {
  return html`<div class="head" role="rowgroup">
    <div role="row" aria-rowindex="1">
      <div role="columnheader">#</div>
      ${views.map((view) => renderColumnHeader(view, locale))}
    </div>
  </div>`;
}

/** A total is a computed field of the form, so it is checked and submitted like any other. */
function totalOf({ field, form }: Sheet, { key, spec }: ColumnView): string | undefined {
  const path = own<string>(field.spec.footer, key);
  if (!path) return undefined;
  const total = form.field(Path.parse(field.path).parent.resolve(path));
  const value = total.plainValue;
  // With no format of its own, it is written as its column is.
  if (typeof value !== 'number' || total.spec.format) return describeField(total);
  return formatNumber(value, form.locale, spec.format);
}

export function renderFooter(
  { sheet, views }: Scene,
  speaker: Speaker,
): TemplateResult | undefined {
  if (!sheet.field.spec.footer) return undefined;
  const title = speaker.say('table.total');
  const renderTotal = (view: ColumnView, at: number): TemplateResult => {
    const total = totalOf(sheet, view);
    const words = total ?? (at === 0 ? title : nothing);
    const classes = classNames({ numeric: view.isNumeric && total !== undefined });
    return html`<div part="total" role="gridcell" class=${classes} title=${words}>
      <span>${words}</span>
    </div>`;
  };
  return html`<div class="foot" role="rowgroup">
    <div role="row" aria-rowindex=${ariaRowIndexOf(sheet.length)}>
      <div role="rowheader" aria-label=${title}>Σ</div>
      ${views.map(renderTotal)}
    </div>
  </div>`;
}
