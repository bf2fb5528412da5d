// A date as three text boxes, for `entry: 'parts'`. It loads on first use.
import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { readDate } from '../../formatters/date.js';
import { addDefaults } from '../../i18n/catalogue.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import { DESCRIBED_BY } from '../control/description.js';
import { addStyles, focusedIn } from '../shared/dom.js';
import { givenParts, withStates } from '../shared/parts.js';
import { say } from '../shared/strings.js';
import { DATE_PARTS_STRINGS } from '../strings/date-parts.js';
import {
  joinSegments,
  readSegment,
  readSegments,
  segmentsIn,
  segmentsOfValue,
  splitSegments,
  type Segment,
  type Segments,
} from '../../formatters/segments.js';
import { segmentStyles } from './box-styles.js';

addDefaults('en', DATE_PARTS_STRINGS);

/** What the person has typed, and the text and the value that the field was given for it. */
interface Typed {
  segments: Segments;
  fieldText: string | undefined;
  fieldValue: unknown;
}

function autocompleteOf(field: Field, segment: Segment): string {
  const { autocomplete = 'off' } = field.spec;
  // It may follow a section's name. No other token of HTML's has a day, a month and a year.
  const isBirthday = /(^|\s)bday$/.test(autocomplete);
  if (isBirthday) return `${autocomplete}-${segment}`;
  return autocomplete === 'on' && !mustNotBeRemembered(field) ? 'on' : 'off';
}

/** The boxes that an error is about: those that cannot be read, or else all. */
function faultsOf(field: Field, segments: Segments): Segment[] {
  if (!field.shownIssues.some(isError)) return [];
  const { locale } = field.form;
  const all = segmentsIn(locale);
  const unread = all.filter((segment) => !readSegment(segment, segments[segment], locale));
  return unread.length ? unread : all;
}

export class DateBoxes {
  readonly #host: LitElement;
  readonly #edit: (value: string | null, text?: string) => void;
  #typed: Typed | undefined;

  constructor(host: LitElement, edit: (value: string | null, text?: string) => void) {
    this.#host = host;
    this.#edit = edit;
    addStyles(host, segmentStyles);
  }

  /** The box to go to: the first that is at fault, or else the first. */
  get firstInput(): HTMLInputElement | null {
    const { renderRoot } = this.#host;
    return (
      renderRoot.querySelector('input[aria-invalid=true]') ?? renderRoot.querySelector('input')
    );
  }

  /** @param taken - The names that the definition may not give as parts. */
  render(field: Field, isDisabled: boolean, taken: readonly string[]): TemplateResult {
    const { locale } = field.form;
    const segments = this.#segmentsOf(field);
    const faults = faultsOf(field, segments);
    const order = segmentsIn(locale);
    const focused = focusedIn(this.#host.shadowRoot)?.id;

    const renderBox = (segment: Segment): TemplateResult => {
      const text = segments[segment];
      const invalid = faults.includes(segment);
      const states = {
        invalid,
        focused: focused === segment,
        empty: !text,
        filled: !!text,
        required: field.required,
        readonly: field.readonly,
        disabled: isDisabled,
      };
      const partOf = (name: string): string =>
        withStates([name, ...givenParts(field, taken)].join(' '), states);
      // Orca reads no description of a group, so the box that focus comes to first has it.
      const isDescribed = invalid || segment === order[0];
      return html`<div part=${partOf('segment')}>
        <label part=${partOf('segment-label')} for=${segment}
          >${say(`date.${segment}`, locale)}</label
        >
        <div part=${partOf('box')}>
          <input
            part=${partOf('input')}
            id=${segment}
            name="${field.key}-${segment}"
            inputmode="numeric"
            spellcheck="false"
            autocomplete=${autocompleteOf(field, segment)}
            aria-describedby=${isDescribed ? DESCRIBED_BY : nothing}
            aria-invalid=${invalid}
            aria-required=${field.required ? 'true' : nothing}
            ?readonly=${field.readonly}
            ?disabled=${isDisabled}
            .value=${live(text)}
            @input=${(event: Event) => this.#onInput(event, field, segment)}
            @change=${(event: Event) => this.#onInput(event, field, segment)}
          />
        </div>
      </div>`;
    };

    // Chromium blurs an element while it removes it, which is in the middle of a render.
    const onFocusMove = (): void => queueMicrotask(() => this.#host.requestUpdate());
    return html`<div
      id="input"
      part="segments"
      role="group"
      data-unmarked
      @focusin=${onFocusMove}
      @focusout=${onFocusMove}
    >
      ${repeat(order, (segment) => segment, renderBox)}
    </div>`;
  }

  /** The field's text is in the order of the language that it was typed in, which may have changed. */
  #segmentsOf({ text, plainValue, form }: Field): Segments {
    const typed = this.#typed;
    if (typed && typed.fieldText === text && typed.fieldValue === plainValue) return typed.segments;
    if (text === undefined) return segmentsOfValue(plainValue);
    const segments = splitSegments(text, form.locale);
    const isStale = plainValue !== null && readSegments(segments, form.locale) !== plainValue;
    return isStale ? segmentsOfValue(plainValue) : segments;
  }

  #onInput(event: Event, field: Field, segment: Segment): void {
    const { locale } = field.form;
    const { value: text } = event.target as HTMLInputElement;
    const before = this.#segmentsOf(field);
    // Some password managers send only `change`. After an `input` it has nothing to add.
    if (text === before[segment]) return;
    // A whole date that comes at once, as by a paste, is spread over the boxes.
    const isAtOnce = text.length > before[segment].length + 1 && !(event as InputEvent).isComposing;
    const whole = isAtOnce && readDate(text, 'date', locale);
    const segments = whole ? segmentsOfValue(whole) : { ...before, [segment]: text };
    this.#edit(readSegments(segments, locale), joinSegments(segments, locale));
    this.#typed = { segments, fieldText: field.text, fieldValue: field.plainValue };
  }
}
