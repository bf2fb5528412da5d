// Draws the lists in which an hour and a minute are picked.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatDateValue } from '../../engine/rules/date.js';
import { range } from './days.js';

const HOURS = 24;
const MINUTES = 60;

const pad = (value: number): string => `${value}`.padStart(2, '0');

function renderList(
  name: string | undefined,
  labels: string[],
  chosen: number,
  onChoose: (index: number) => void,
): TemplateResult {
  const onChange = ({ target }: Event): void =>
    onChoose((target as HTMLSelectElement).selectedIndex);
  const renderOption = (label: string, index: number): TemplateResult =>
    html`<option .selected=${live(index === chosen)}>${label}</option>`;
  return html`<select part="select" aria-label=${name ?? nothing} @change=${onChange}>
    ${labels.map(renderOption)}
  </select>`;
}

/** Times are `HH:MM`. */
export function renderClock(
  time: string,
  locale: string,
  onChoose: (time: string) => void,
): TemplateResult[] {
  const [hour, minute] = time.split(':').map(Number);
  const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
  const hours = range(HOURS).map((n) =>
    formatDateValue(`${pad(n)}:00`, locale, { hour: 'numeric' }),
  );
  const minutes = range(MINUTES).map(pad);
  return [
    renderList(names.of('hour'), hours, hour, (n) => onChoose(`${pad(n)}:${pad(minute)}`)),
    renderList(names.of('minute'), minutes, minute, (n) => onChoose(`${pad(hour)}:${pad(n)}`)),
  ];
}
