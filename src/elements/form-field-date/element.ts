// The date control: an input that reads what is typed. Its calendar loads late, and so do the three
// boxes that may take its place.
import { css, nothing, type CSSResultGroup } from 'lit';
import { property } from 'lit/decorators/property.js';
import { addDefaults } from '../../i18n/catalogue.js';
import type { Field } from '../../engine/index.js';
import {
  formatDateValue,
  isDateValue,
  type DateMode,
  type Unavailable,
} from '../../engine/rules/date.js';
import { allOf, lazy } from '../../support/lazy.js';
import { SAMPLE_DATES, formatDate, readDate } from '../../formatters/date.js';
import { normalize } from '../../formatters/digits.js';
import type { CellTraits } from '../control/cell-traits.js';
import type { Arrangement } from '../control/frame.js';
import { inSpec } from '../control/in-spec.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { hasFocus, slotted } from '../shared/dom.js';
import { iconButton } from '../shared/icons.js';
import { TypedElement } from '../control/typed-element.js';
import { popups } from '../popup/loaders.js';
import { DATE_STRINGS } from '../strings/date.js';
import type { DateBoxes } from './boxes.js';
import type { Calendar } from './calendar.js';

addDefaults('en', DATE_STRINGS);

const picking = lazy(() => import('./calendar.js'), 'Calendar');
const splitting = lazy(() => import('./boxes.js'), 'DateBoxes');

const loadCalendar = (): Promise<unknown> | undefined => allOf(popups.load(), picking.load());

let earlyLoad: Promise<unknown> | undefined;

const CALENDAR = 'M4 6h16v14H4zm0 5h16M8 3v4m8-4v4';
const CLOCK = 'M12 3a9 9 0 100 18 9 9 0 000-18zm0 4v5l3 2';

const NOT_ON_A_GROUP = { name: null, readonly: null, placeholder: null, autocomplete: null };

// The example must not pass for an answer.
const styles = css`
  ::placeholder {
    font-style: italic;
  }
`;

function textOf(value: unknown, { spec, form }: Pick<Field, 'spec' | 'form'>): string {
  if (typeof value !== 'string' || !isDateValue(value, spec.mode)) return `${value ?? ''}`;
  return spec.format
    ? formatDateValue(value, form.locale, spec.format)
    : formatDate(value, form.locale);
}

/**
 * Whether a value's text in the field's format tells all of it. `5/17/38` does not tell the
 * century.
 */
function tellsAll(
  text: string,
  value: string,
  { spec, form }: Pick<Field, 'spec' | 'form'>,
): boolean {
  const [year] = value.split('-');
  const hasYear = spec.mode === 'time' || normalize(text).includes(year);
  return hasYear && readDate(text, spec.mode, form.locale) === value;
}

/**
 * A day, a time or both, typed in the page's language or picked from a calendar.
 *
 * @tag form-field-date
 */
export class FormFieldDate extends TypedElement<string> {
  static override styles: CSSResultGroup = [TypedElement.styles, styles];
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The button that opens the calendar. */
    'open',
    /** The popup. */
    'calendar',
    /** A button that turns the month. */
    'turn',
    /** One day. */
    'day',
    /** The row with the month's name and the buttons that turn it. */
    'calendar-header',
    /** The name of the month. */
    'month',
    /** The grid of days. */
    'days',
    /** The name of a weekday. */
    'weekday',
    /** The row in which a time is picked. */
    'clock',
    /** A plain `<select>`: that of the hour, or of the minute. */
    'select',
    /** The button that closes the popup of a time. */
    'done',
    /** The three boxes of `entry="parts"`. */
    'segments',
    /** One of them, with its label. The parts in it carry its own states. */
    'segment',
    /** Its label: Day, Month or Year. */
    'segment-label',
    /** The primary button. */
    'primary',
    /** Any popup. */
    'popup',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  static override describe(field: Field): string {
    return textOf(field.plainValue, field);
  }

  static override prepare({ spec }: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    if (spec.entry === 'parts') return splitting.load();
    // A date can be typed before its calendar has come. A failure is told if that is asked for.
    earlyLoad ??= loadCalendar()?.catch(() => {});
    return undefined;
  }

  /** @internal */
  static override inCell: CellTraits = {
    columnWidth: ({ mode }) => (mode === 'datetime' ? 13 : 9.5),
  };

  /** Whether it takes a day, a time or both; the default is `date`. */
  @property(inSpec()) mode: DateMode | undefined;
  /** With `parts`, a day is typed in three boxes, and has no calendar. */
  @property(inSpec()) entry: 'text' | 'parts' | undefined;
  /** The earliest value, in ISO form. */
  @property(inSpec()) min: string | undefined;
  /** The latest value, in ISO form. */
  @property(inSpec()) max: string | undefined;
  /** Days, ranges of days and weekdays (as an attribute, JSON), or a test. */
  @property(inSpec({ type: Array })) unavailable: Unavailable | undefined;
  /** Options of `Intl.DateTimeFormat`; as an attribute, JSON. */
  @property(inSpec({ type: Object })) format: Intl.DateTimeFormatOptions | undefined;

  protected readonly fieldType = 'date';
  #calendar: Calendar | undefined;
  #boxes: DateBoxes | undefined;
  #isOpening = false;

  /** Moves focus to its input. Of three boxes, that is the first that needs mending. */
  override focus(options?: FocusOptions): void {
    const box = this.#isInParts && this.#boxes?.firstInput;
    if (box) box.focus(options);
    else super.focus(options);
  }

  /** Selects all the text, or that of the first of three boxes. */
  override select(): void {
    if (this.#isInParts) this.#boxes?.firstInput?.select();
    else super.select();
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return this.#isInParts ? 'options' : super.arrangement();
  }

  /** @internal Three boxes cut nothing short. */
  protected override printedText(field: Field<string>): string {
    return this.#isInParts ? '' : super.printedText(field);
  }

  /** @internal Each of three boxes says by itself that it is required. */
  protected override descriptionOf(field: Field<string>): unknown[] {
    return super.descriptionOf(field).filter((words) => words !== this.say('ui.required'));
  }

  /** @internal Text that is being edited is read back, so it has to hold the whole value. */
  protected toText(value: string, field: Field<string>): string {
    const text = textOf(value, field);
    const { control } = this;
    const isEdited = field.spec.format && !field.readonly && control && hasFocus(control);
    const needsAll =
      isEdited && isDateValue(`${value}`, field.spec.mode) && !tellsAll(text, value, field);
    return needsAll ? formatDate(value, this.locale) : text;
  }

  /** @internal */
  protected onText(text: string, { spec }: Field<string>): void {
    this.edit(readDate(text, spec.mode, this.locale), text || undefined);
  }

  /** @internal */
  protected override onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && this.#calendar?.isOpen) this.#calendar.close();
    else if (event.key === 'ArrowDown' && event.altKey) this.#toggle();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  protected override onLeave(): void {
    super.onLeave();
    this.#calendar?.close();
  }

  protected override controlAttributes(field: Field<string>): Record<string, unknown> {
    const { mode = 'date', autocomplete = 'off', format } = field.spec;
    const attributes = super.controlAttributes(field);
    if (this.#isInParts) return { ...attributes, ...NOT_ON_A_GROUP };
    // An example shows the order of day and month, with no letters to translate.
    // Its words keep a screen reader from reading it as an answer.
    const example = formatDate(SAMPLE_DATES[mode as DateMode], this.locale);
    const placeholder =
      attributes.placeholder || (!this.bare && this.say('date.example', { example }));
    return { ...attributes, placeholder, autocomplete, dir: !format && 'ltr' };
  }

  protected renderControl(field: Field<string>): unknown {
    const { spec, readonly } = field;
    if (this.#isInParts && splitting.module) {
      this.#boxes ??= new splitting.module.DateBoxes(this, (...edit) => this.edit(...edit));
      return this.#boxes.render(field as Field, this.isDisabled, FormFieldDate.parts);
    }
    if (spec.entry === 'parts') return this.renderInput();
    const open = iconButton({
      part: 'open',
      path: spec.mode === 'time' ? CLOCK : CALENDAR,
      label: this.say('date.open'),
      disabled: this.isDisabled || readonly,
      pointerOnly: this.bare || this.isDisabled,
      run: () => this.#toggle(),
    });
    return [this.renderInput(), open, this.#calendar?.render(field) ?? nothing];
  }

  /** A table's cell is typed over in one go, and an input of the page's own is one input. */
  get #isInParts(): boolean {
    return this.current?.spec.entry === 'parts' && !this.isInCell && !slotted(this, 'input');
  }

  async #openOnceLoaded(): Promise<void> {
    if (this.#isOpening) return;
    this.#isOpening = true;
    try {
      await loadCalendar();
      if (this.isConnected) this.#toggle();
    } catch (error) {
      this.preparation.fail(error);
      this.requestUpdate();
    } finally {
      this.#isOpening = false;
    }
  }

  #toggle(): void {
    const field = this.current;
    const { module } = picking;
    if (!field || field.spec.entry === 'parts') return;
    if (!module || !popups.module) {
      void this.#openOnceLoaded();
      return;
    }
    this.#calendar ??= new module.Calendar(this, (value) => this.edit(value));
    if (this.#calendar.isOpen) this.#calendar.finish();
    else if (!field.readonly) this.#calendar.show(field);
  }
}
