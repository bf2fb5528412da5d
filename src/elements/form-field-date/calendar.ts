// The popup of a date field: a month, a time, or both.
import { parseDate, type CalendarDate } from '@internationalized/date';
import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Field, NodeSpec } from '../../engine/index.js';
import { isDateValue } from '../../engine/rules/date.js';
import type { ControlHost } from '../popup/host.js';
import { popups } from '../popup/popup-loader.js';
import type { Popup } from '../popup/popup.js';
import { announce } from '../shared/announcer.js';
import { addStyles } from '../shared/dom.js';
import { calendarStyles } from './calendar-styles.js';
import { renderClock } from './clock.js';
import { clampDay, isOpenDay, localToday } from './days.js';
import { monthNameOf, renderMonth } from './month.js';

/** The day and the time of the value, as far as it has them. */
function chosenIn({ plainValue, spec }: Field<string>): { day?: string; time?: string } {
  if (typeof plainValue !== 'string' || !isDateValue(plainValue, spec.mode)) return {};
  if (spec.mode === 'time') return { time: plainValue };
  const [day, time] = plainValue.split('T');
  return { day, time };
}

/** The time that is offered until the person has picked one. */
const firstTimeOf = ({ min }: NodeSpec): string => min?.match(/\d\d:\d\d/)?.[0] ?? '12:00';

export class Calendar implements ReactiveController {
  readonly #host: ControlHost<string>;
  readonly #edit: (value: string) => void;
  readonly #popup: Popup;
  #isOpen = false;
  #cursor = localToday();
  /** Whether focus goes to the cursor after the next render. */
  #shouldFocus = false;

  constructor(host: ControlHost<string>, edit: (value: string) => void) {
    const { module } = popups;
    if (!module) throw new Error('A calendar needs popups.load() first');
    this.#host = host;
    this.#edit = edit;
    this.#popup = new module.Popup();
    host.addController(this);
    addStyles(host, module.popupStyles, calendarStyles);
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  show(field: Field<string>): void {
    const { day } = chosenIn(field);
    this.#isOpen = true;
    this.#moveTo(day ? parseDate(day) : localToday(), field.spec);
  }

  close(): void {
    this.#isOpen = false;
    this.#host.requestUpdate();
  }

  /** Closes it, and gives focus back to the input. */
  finish(): void {
    this.#host.focus();
    this.close();
  }

  hostDisconnected(): void {
    this.close();
    this.#popup.close();
  }

  hostUpdated(): void {
    const root = this.#host.renderRoot;
    const popover = root.querySelector<HTMLElement>('[part~=calendar]');
    this.#popup.sync(popover, root.querySelector('[part~=control]'));
    if (this.#shouldFocus) {
      const first = popover?.querySelector<HTMLElement>('td > [tabindex="0"], select');
      first?.focus({ preventScroll: true });
    }
    this.#shouldFocus = false;
  }

  render(field: Field<string>): unknown {
    if (!this.#isOpen) return nothing;
    const { mode = 'date' } = field.spec;
    const month = mode === 'time' ? nothing : this.#renderMonth(field);
    const time = mode === 'date' ? nothing : this.#renderTime(field);
    return html`<div
      part="calendar popup"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-label=${this.#host.say('date.open')}
      @keydown=${this.#onKey}
    >
      ${month}${time}
    </div>`;
  }

  #renderMonth(field: Field<string>): TemplateResult {
    const { spec } = field;
    return renderMonth({
      host: this.#host,
      cursor: this.#cursor,
      chosenDay: chosenIn(field).day,
      isOpen: (day) => isOpenDay(day, spec),
      onMove: (day) => this.#moveTo(day, spec),
      onTurn: (day) => {
        this.#turnTo(day, spec);
        announce(this.#host, monthNameOf(this.#cursor, this.#host.locale));
      },
      onPick: (day) => this.#pick(day, field),
    });
  }

  #renderTime(field: Field<string>): TemplateResult {
    const host = this.#host;
    const chosen = chosenIn(field);
    const shown = chosen.time ?? firstTimeOf(field.spec);
    const setTime = (time: string): void =>
      this.#edit(field.spec.mode === 'time' ? time : `${chosen.day ?? this.#cursor}T${time}`);
    const onDone = (): void => {
      // The time that was offered is taken, though no list has changed.
      if (!chosen.time) setTime(shown);
      this.finish();
    };
    return html`<div part="clock" class="bar">
      ${renderClock(shown, host.locale, setTime)}
      <button type="button" part="done button primary" class="button primary" @click=${onDone}>
        ${host.say('ui.done')}
      </button>
    </div>`;
  }

  #turnTo(day: CalendarDate, spec: NodeSpec): void {
    this.#cursor = clampDay(day, spec);
    this.#host.requestUpdate();
  }

  #moveTo(day: CalendarDate, spec: NodeSpec): void {
    this.#turnTo(day, spec);
    this.#shouldFocus = true;
  }

  #pick(day: CalendarDate, field: Field<string>): void {
    const { spec } = field;
    if (!isOpenDay(day, spec)) return;
    if (spec.mode === 'datetime') {
      // It stays open for the time.
      this.#edit(`${day}T${chosenIn(field).time ?? firstTimeOf(spec)}`);
      this.#moveTo(day, spec);
    } else {
      this.#edit(`${day}`);
      this.finish();
    }
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    // No key in here is meant for the table or the dialog around the field.
    event.stopPropagation();
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.finish();
  };
}
