import {
  endOfWeek,
  getLocalTimeZone,
  getWeeksInMonth,
  parseDate,
  startOfMonth,
  startOfWeek,
  today,
  type CalendarDate,
} from '@internationalized/date';
import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatDateValue, isDateValue, isUnavailable } from '../../engine/rules/date.js';
import { addStyles } from '../shared/dom.js';
import type { FieldElement } from '../control/field-element.js';
import { iconButton } from '../shared/icons.js';
import { popups } from '../popup/loaders.js';
import { calendarStyles } from './calendar-styles.js';

const range = (length: number): number[] => [...Array(length).keys()];
const pad = (value: number): string => `${value}`.padStart(2, '0');

/** The popup of a date field: a month that works by keyboard, a time, or both. */
export class Calendar implements ReactiveController {
  open = false;
  readonly #host: FieldElement<string>;
  readonly #edit: (value: string) => void;
  readonly #popup = new popups.module!.Popup();
  #cursor = today(getLocalTimeZone());
  #takesFocus = false;

  constructor(host: FieldElement<string>, edit: (value: string) => void) {
    this.#host = host;
    this.#edit = edit;
    host.addController(this);
    addStyles(host, popups.module!.popupStyles, calendarStyles);
  }

  get #spec() {
    return this.#host.field!.spec;
  }

  /** The day and the time of the value, as far as it has them. */
  get #chosen(): [day?: string, time?: string] {
    const value = this.#host.field!.plainValue as string;
    const { mode } = this.#spec;
    if (typeof value !== 'string' || !isDateValue(value, mode)) return [];
    return mode === 'time' ? [undefined, value] : (value.split('T') as [string, string?]);
  }

  show(): void {
    const [day] = this.#chosen;
    this.open = true;
    this.#moveTo(day ? parseDate(day) : today(getLocalTimeZone()));
  }

  close(refocus = false): void {
    if (refocus) this.#host.focus();
    this.open = false;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.close();
    this.#popup.close();
  }

  hostUpdated(): void {
    const root = this.#host.shadowRoot!;
    const popover = root.querySelector<HTMLElement>('[part~=calendar]');
    this.#popup.sync(popover, root.querySelector('[part~=control]'));
    if (this.#takesFocus)
      popover
        ?.querySelector<HTMLElement>('td[tabindex="0"], select')
        ?.focus({ preventScroll: true });
    this.#takesFocus = false;
  }

  render(): unknown {
    if (!this.open) return nothing;
    const { mode = 'date' } = this.#spec;
    const onKey = (event: KeyboardEvent): void => {
      // No key in here is meant for the table or the dialog around the field.
      event.stopPropagation();
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.close(true);
    };
    return html`<div
      part="calendar"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-label=${this.#host.say('date.open')}
      @keydown=${onKey}
    >
      ${mode === 'time' ? nothing : this.#renderMonth()}${mode === 'date' ? nothing : this.#renderTime()}
    </div>`;
  }

  #renderMonth(): TemplateResult {
    const host = this.#host;
    const { locale } = host;
    const cursor = this.#cursor;
    const first = startOfWeek(startOfMonth(cursor), locale);
    const [chosen] = this.#chosen;
    const now = `${today(getLocalTimeZone())}`;
    const words = (day: CalendarDate, format: Intl.DateTimeFormatOptions): string =>
      formatDateValue(`${day}`, locale, format);
    const turn = (
      months: number,
      key: 'date.previous' | 'date.next',
      path: string,
    ): TemplateResult =>
      iconButton({
        part: 'turn',
        path,
        mirror: true,
        label: host.say(key),
        run: () => this.#moveTo(cursor.add({ months }), false),
      });
    const weekday = (day: CalendarDate): TemplateResult =>
      html`<th scope="col" abbr=${words(day, { weekday: 'long' })}>
        ${words(day, { weekday: /^(ar|he)/.test(locale) ? 'narrow' : 'short' })}
      </th>`;
    // Every cell comes from one template, so the focused one outlives a turn of the month.
    const cell = (day: CalendarDate): TemplateResult => {
      const inMonth = <T>(value: T): T | typeof nothing =>
        day.month === cursor.month ? value : nothing;
      return html`<td
        part=${inMonth('day')}
        tabindex=${day.compare(cursor) ? -1 : 0}
        aria-label=${inMonth(words(day, { dateStyle: 'full' }))}
        aria-selected=${inMonth(`${day}` === chosen)}
        aria-disabled=${inMonth(!this.#isOpenDay(`${day}`))}
        aria-current=${`${day}` === now ? inMonth('date') : nothing}
        @click=${inMonth(() => this.#pick(day))}
      >
        ${inMonth(day.day.toLocaleString(locale))}
      </td>`;
    };
    const week = (weeks: number): TemplateResult =>
      html`<tr ?hidden=${weeks >= getWeeksInMonth(cursor, locale)}>
        ${range(7).map((days) => cell(first.add({ weeks, days })))}
      </tr>`;
    return html`<div class="bar">
        ${turn(-1, 'date.previous', 'm15 6-6 6 6 6')}
        <div id="month" aria-live="polite">
          ${words(cursor, { year: 'numeric', month: 'long' })}
        </div>
        ${turn(1, 'date.next', 'm9 6 6 6-6 6')}
      </div>
      <table role="grid" aria-labelledby="month" @keydown=${this.#onGridKey}>
        <thead>
          <tr>
            ${range(7).map((days) => weekday(first.add({ days })))}
          </tr>
        </thead>
        <tbody>
          ${range(6).map(week)}
        </tbody>
      </table>`;
  }

  #renderTime(): TemplateResult {
    const { locale } = this.#host;
    const [day, time] = this.#chosen;
    const [hour, minute] = (time ?? this.#firstTime).split(':').map(Number);
    const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
    const set = (h: number, m: number): void =>
      this.#edit(
        `${this.#spec.mode === 'time' ? '' : `${day ?? this.#cursor}T`}${pad(h)}:${pad(m)}`,
      );
    const select = (
      unit: string,
      count: number,
      now: number,
      label: (n: number) => string,
      choose: (n: number) => void,
    ): TemplateResult =>
      html`<select
        aria-label=${names.of(unit)!}
        @change=${({ target }: Event) => choose((target as HTMLSelectElement).selectedIndex)}
      >
        ${range(count).map((n) => html`<option .selected=${live(n === now)}>${label(n)}</option>`)}
      </select>`;
    const done = (): void => {
      if (!time) set(hour, minute);
      this.close(true);
    };
    return html`<div class="bar">
      ${select(
        'hour',
        24,
        hour,
        (h) => formatDateValue(`${pad(h)}:00`, locale, { hour: 'numeric' }),
        (h) => set(h, minute),
      )}
      ${select('minute', 60, minute, pad, (m) => set(hour, m))}
      <button type="button" class="button primary" @click=${done}>
        ${this.#host.say('ui.done')}
      </button>
    </div>`;
  }

  get #firstTime(): string {
    return this.#spec.min?.match(/\d\d:\d\d/)?.[0] ?? '12:00';
  }

  #isOpenDay(day: string): boolean {
    const { min, max, unavailable } = this.#spec;
    return !(day < min?.slice(0, 10) || day > max?.slice(0, 10) || isUnavailable(day, unavailable));
  }

  #moveTo(day: CalendarDate, focus = true): void {
    const { min, max, mode } = this.#spec;
    const limit =
      mode !== 'time' && (`${day}` < min?.slice(0, 10) ? min : `${day}` > max?.slice(0, 10) && max);
    this.#cursor = limit ? parseDate(limit.slice(0, 10)) : day;
    this.#takesFocus = focus;
    this.#host.requestUpdate();
  }

  #pick(day: CalendarDate): void {
    if (!this.#isOpenDay(`${day}`)) return;
    const hasTime = this.#spec.mode === 'datetime';
    this.#edit(hasTime ? `${day}T${this.#chosen[1] ?? this.#firstTime}` : `${day}`);
    if (hasTime) this.#moveTo(day);
    else this.close(true);
  }

  readonly #onGridKey = (event: KeyboardEvent): void => {
    const cursor = this.#cursor;
    const { locale } = this.#host;
    const forward = this.#host.matches(':dir(rtl)') ? -1 : 1;
    const months = event.shiftKey ? 12 : 1;
    const targets: Record<string, CalendarDate> = {
      ArrowRight: cursor.add({ days: forward }),
      ArrowLeft: cursor.subtract({ days: forward }),
      ArrowDown: cursor.add({ weeks: 1 }),
      ArrowUp: cursor.subtract({ weeks: 1 }),
      PageDown: cursor.add({ months }),
      PageUp: cursor.subtract({ months }),
      Home: startOfWeek(cursor, locale),
      End: endOfWeek(cursor, locale),
    };
    if (event.key === 'Enter' || event.key === ' ') this.#pick(cursor);
    else if (targets[event.key]) this.#moveTo(targets[event.key]);
    else return;
    event.preventDefault();
  };
}
