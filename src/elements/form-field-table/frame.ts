// Draws what stands around the rows: the header, the totals, and the widths of the columns.
import { html, nothing, type TemplateResult } from 'lit';
import { Path } from '../../engine/index.js';
import { formatNumber } from '../../formatters/number.js';
import { labelOf } from '../../spreadsheet/columns.js';
import { own } from '../../support/data.js';
import { withStates } from '../shared/parts.js';
import { describeField } from '../control/describe.js';
import { renderOptionalMark, usesAsterisks } from '../control/frame.js';
import type { Mark } from '../model/context.js';
import { classNames, type Scene } from './cells.js';
import type { ColumnView } from './column-view.js';
import type { Speaker } from './host.js';
import { ariaRowIndexOf } from './rows.js';
import type { Sheet } from './sheet.js';
import { isolate } from '../shared/notices.js';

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
  style.setProperty('--_gutter', `${gutter}rem`);
  style.setProperty('--_width', `${leastWidth}rem`);
  style.setProperty('--_columns', `${views.length}`);
}

/** No cell may be there to ask, so only what the definition says outright is marked. */
function renderColumnHeader(view: ColumnView, locale: string, mark: Mark): TemplateResult {
  const { spec, isNumeric, isBoolean, partNames } = view;
  const label = labelOf(view, locale);
  const required = spec.required === true;
  const isOptional = !spec.required && !spec.readonly && !spec.compute && !isBoolean;
  return html`<div
    part=${withStates(`column-header${partNames}`, { required })}
    role="columnheader"
    class=${classNames({ numeric: isNumeric, required: required && usesAsterisks(mark) })}
    title=${label}
  >
    <span
      >${isolate(label)}${isOptional && mark === 'optional' ? renderOptionalMark(locale) : nothing}</span
    >
  </div>`;
}

export function renderHeader({ views }: Scene, locale: string, mark: Mark): TemplateResult {
  return html`<div part="head" class="head" role="rowgroup">
    <div role="row" aria-rowindex="1">
      <div part="row-header" role="columnheader">#</div>
      ${views.map((view) => renderColumnHeader(view, locale, mark))}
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
    return html`<div part="total${view.partNames}" role="gridcell" class=${classes} title=${words}>
      <span>${words}</span>
    </div>`;
  };
  return html`<div part="foot" class="foot" role="rowgroup">
    <div role="row" aria-rowindex=${ariaRowIndexOf(sheet.length)}>
      <div part="row-header" role="rowheader" aria-label=${title}>Σ</div>
      ${views.map(renderTotal)}
    </div>
  </div>`;
}
