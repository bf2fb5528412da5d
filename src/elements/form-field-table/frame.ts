// Draws what stands around the rows: the header and the totals.
import { html, nothing, type TemplateResult } from 'lit';
import { Path } from '../../engine/index.js';
import { formatNumber } from '../../formatters/number.js';
import { labelOf } from '../../spreadsheet/columns.js';
import { own } from '../../support/data.js';
import { DOWN, icon } from '../shared/icons.js';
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

export const FUNNEL = 'M4 5h16l-6 8v6l-4-2v-4z';
export const ARROWS = { 1: 'M12 19V5m-5 5 5-5 5 5', [-1]: 'M12 5v14m-5-5 5 5 5-5' };
const ARIA_SORTS = { 1: 'ascending', [-1]: 'descending' };

/** These are for the pointer. The keyboard has the toolbar, and a screen reader the header's name. */
function renderHeaderTools({ view }: Sheet, key: string, speaker: Speaker): TemplateResult {
  const direction = view.sort?.key === key && view.sort.direction;
  const isFiltered = view.filters.has(key);
  const icons = [direction && ARROWS[direction], isFiltered && FUNNEL].filter(Boolean) as string[];
  return html`<div
      part=${withStates('column-menu', { selected: icons.length })}
      aria-hidden="true"
      title=${speaker.say('table.arrange')}
    >
      ${(icons.length ? icons : [DOWN]).map((path) => icon(path))}
    </div>
    <div part="column-resizer" aria-hidden="true"></div>`;
}

/** No cell may be there to ask, so only what the definition says outright is marked. */
function renderColumnHeader(
  sheet: Sheet,
  view: ColumnView,
  speaker: Speaker,
  mark: Mark,
): TemplateResult {
  const { locale } = speaker;
  const { sort } = sheet.view;
  const { key, spec, isNumeric, isBoolean, partNames } = view;
  const label = labelOf(view, locale);
  const required = spec.required === true;
  const isOptional = !spec.required && !spec.readonly && !spec.compute && !isBoolean;
  return html`<div
    part=${withStates(`column-header${partNames}`, { required })}
    role="columnheader"
    class=${classNames({ numeric: isNumeric, required: required && usesAsterisks(mark) })}
    title=${label}
    aria-sort=${sort?.key === key ? ARIA_SORTS[sort.direction] : nothing}
  >
    <span
      >${isolate(label)}${isOptional && mark === 'optional' ? renderOptionalMark(locale) : nothing}</span
    >${renderHeaderTools(sheet, key, speaker)}
  </div>`;
}

export function renderHeader(
  { sheet, views }: Scene,
  speaker: Speaker,
  mark: Mark,
): TemplateResult {
  return html`<div part="head" class="head" role="rowgroup">
    <div role="row" aria-rowindex="1">
      <div part="row-header" role="columnheader">#</div>
      ${views.map((view) => renderColumnHeader(sheet, view, speaker, mark))}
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
