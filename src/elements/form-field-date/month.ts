// Draws one month as a grid that works by keyboard.
import {
  endOfWeek,
  getWeeksInMonth,
  startOfMonth,
  startOfWeek,
  type CalendarDate,
} from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { formatDateValue } from '../../engine/rules/date.js';
import { withStates } from '../shared/parts.js';
import type { ControlHost } from '../popup/host.js';
import { iconButton } from '../shared/icons.js';
import { localToday, range } from './days.js';

export interface Month {
  host: Pick<ControlHost, 'locale' | 'say' | 'matches'>;
  /** The day that the keys act on. Its month is the one drawn. */
  cursor: CalendarDate;
  chosenDay: string | undefined;
  isOpen(day: CalendarDate): boolean;
  /** Moves the cursor, and focus with it. */
  onMove(day: CalendarDate): void;
  /** Moves the cursor, and leaves focus on the button. */
  onTurn(day: CalendarDate): void;
  onPick(day: CalendarDate): void;
}

const DAYS_IN_WEEK = 7;
const MOST_WEEKS = 6;
const MONTHS_IN_YEAR = 12;

const PREVIOUS = 'm15 6-6 6 6 6';
const NEXT = 'm9 6 6 6-6 6';

/** Even the short names of the weekdays are too wide for a column in these. */
const LONG_WEEKDAYS = /^(ar|he)/;

function destination(event: KeyboardEvent, { host, cursor }: Month): CalendarDate | undefined {
  const right = host.matches(':dir(rtl)') ? -1 : 1;
  const months = event.shiftKey ? MONTHS_IN_YEAR : 1;
  const targets: Record<string, CalendarDate> = {
    ArrowRight: cursor.add({ days: right }),
    ArrowLeft: cursor.subtract({ days: right }),
    ArrowDown: cursor.add({ weeks: 1 }),
    ArrowUp: cursor.subtract({ weeks: 1 }),
    PageDown: cursor.add({ months }),
    PageUp: cursor.subtract({ months }),
    Home: startOfWeek(cursor, host.locale),
    End: endOfWeek(cursor, host.locale),
  };
  return targets[event.key];
}

function onKey(event: KeyboardEvent, month: Month): void {
  const target = destination(event, month);
  if (target) month.onMove(target);
  else if (event.key === 'Enter' || event.key === ' ') month.onPick(month.cursor);
  else return;
  event.preventDefault();
}

export const monthNameOf = (day: CalendarDate, locale: string): string =>
  formatDateValue(`${day}`, locale, { year: 'numeric', month: 'long' });

function renderBar({ host, cursor, onTurn }: Month): TemplateResult {
  const renderTurn = (months: number, label: string, path: string): TemplateResult =>
    iconButton({
      part: 'turn',
      path,
      label,
      mirror: true,
      run: () => onTurn(cursor.add({ months })),
    });
  return html`<div part="calendar-header" class="bar">
    ${renderTurn(-1, host.say('date.previous'), PREVIOUS)}
    <div part="month" id="month">${monthNameOf(cursor, host.locale)}</div>
    ${renderTurn(1, host.say('date.next'), NEXT)}
  </div>`;
}

function renderWeekday(day: CalendarDate, locale: string): TemplateResult {
  const nameOf = (weekday: 'long' | 'short' | 'narrow'): string =>
    formatDateValue(`${day}`, locale, { weekday });
  const name = nameOf(LONG_WEEKDAYS.test(locale) ? 'narrow' : 'short');
  return html`<th part="weekday" scope="col" abbr=${nameOf('long')}>${name}</th>`;
}

/**
 * Blank cells come from the same template, so the focused one outlives a turn of the month. Focus
 * is on a button in the cell: of a cell itself, Orca reads only the number.
 */
function renderDay(day: CalendarDate, month: Month, id: string): TemplateResult {
  const { cursor, host } = month;
  const ifInMonth = <T>(value: T): T | typeof nothing =>
    day.month === cursor.month ? value : nothing;
  const isToday = day.compare(localToday()) === 0;
  const states = {
    selected: `${day}` === month.chosenDay,
    active: day.compare(cursor) === 0,
    today: isToday,
    disabled: !month.isOpen(day),
  };
  return html`<td
    part=${ifInMonth(withStates('day', states))}
    id=${id}
    aria-label=${ifInMonth(formatDateValue(`${day}`, host.locale, { dateStyle: 'full' }))}
    aria-selected=${ifInMonth(states.selected)}
    aria-disabled=${ifInMonth(states.disabled)}
    aria-current=${isToday ? ifInMonth('date') : nothing}
    @click=${ifInMonth(() => month.onPick(day))}
  >
    <div
      role=${ifInMonth('button')}
      tabindex=${states.active ? 0 : -1}
      aria-labelledby=${ifInMonth(id)}
      aria-pressed=${states.selected ? ifInMonth('true') : nothing}
      aria-disabled=${ifInMonth(states.disabled)}
      aria-current=${isToday ? ifInMonth('date') : nothing}
    >
      ${ifInMonth(day.day.toLocaleString(host.locale))}
    </div>
  </td>`;
}

export function renderMonth(month: Month): TemplateResult {
  const { cursor } = month;
  const { locale } = month.host;
  const first = startOfWeek(startOfMonth(cursor), locale);
  const daysOf = (weeks: number): CalendarDate[] =>
    range(DAYS_IN_WEEK).map((days) => first.add({ weeks, days }));
  const renderWeek = (week: number): TemplateResult =>
    html`<tr ?hidden=${week >= getWeeksInMonth(cursor, locale)}>
      ${daysOf(week).map((day, at) => renderDay(day, month, `day-${week}-${at}`))}
    </tr>`;
  return html`${renderBar(month)}
    <table
      part="days"
      role="grid"
      aria-labelledby="month"
      @keydown=${(event: KeyboardEvent) => onKey(event, month)}
    >
      <thead>
        <tr>
          ${daysOf(0).map((day) => renderWeekday(day, locale))}
        </tr>
      </thead>
      <tbody>
        ${range(MOST_WEEKS).map(renderWeek)}
      </tbody>
    </table>`;
}
