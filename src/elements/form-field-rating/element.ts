// `<form-field-rating>`: native radio buttons, drawn as stars or as numbers.
import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Field } from '../../engine/index.js';
import { addDefaults } from '../../i18n/catalogue.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import type { CellTraits } from '../control/cell-traits.js';
import { DESCRIBED_BY } from '../control/description.js';
import { FieldElement } from '../control/field-element.js';
import type { Arrangement } from '../control/frame.js';
import { inSpec } from '../control/in-spec.js';
import { icon } from '../shared/icons.js';
import { renderMarkup } from '../shared/markup.js';
import { CONTROL_PARTS, withStates } from '../shared/parts.js';
import { say } from '../shared/strings.js';
import { RATING_STRINGS } from '../strings/rating.js';
import { nameOf, scaleOf, withMeaning } from './scale.js';
import { styles } from './styles.js';

addDefaults('en', RATING_STRINGS);

const STAR =
  'm12 2.8 2.85 5.9 6.45.9-4.7 4.55 1.15 6.45L12 17.5l-5.75 3.1 1.15-6.45L2.7 9.6l6.45-.9z';
const NO_STARS = 'M12 5a7 7 0 100 14 7 7 0 000-14zM7 17 17 7';

/** A scale with more points than this goes on over several lines. */
const MOST_IN_A_LINE = 11;

/**
 * A choice on a short scale, as a radio group of stars or of numbers.
 *
 * @tag form-field-rating
 */
export class FormFieldRating extends FieldElement<number> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The row of points. */
    'scale',
    /** A point that is a star. It is `is-active` up to the one that `is-selected`. */
    'star',
    /** A point that is a number. */
    'score',
    /** The line that says what the ends mean. */
    'ends',
    /** What the lowest point means. */
    'min-text',
    /** What the highest point means. */
    'max-text',
    /** The button that takes the answer back. */
    'clear',
  ];

  /** @internal A digit is quicker to type than a star is to find. */
  static override inCell: CellTraits = {
    editorTag: 'form-field-number',
    describe: (cell) => FieldElement.describe(cell),
  };

  static override describe(field: Field): string {
    const value = field.plainValue;
    if (typeof value !== 'number') return super.describe(field);
    const { locale } = field.form;
    const { max, isCount } = scaleOf(field);
    const words = isCount
      ? say('rating.outOf', locale, { value, max })
      : value.toLocaleString(locale);
    return withMeaning(words, value, field);
  }

  /** The lowest point; the default is 1. */
  @property(inSpec({ type: Number })) min: number | undefined;
  /** The highest point; the default is 5. */
  @property(inSpec({ type: Number })) max: number | undefined;
  /** How the points are drawn; the default is `stars`. */
  @property(inSpec()) look: 'stars' | 'numbers' | undefined;
  /** What the lowest point means. */
  @property(inSpec({ attribute: 'min-text' })) minText: string | undefined;
  /** What the highest point means. */
  @property(inSpec({ attribute: 'max-text' })) maxText: string | undefined;

  protected readonly fieldType = 'rating';

  protected override parse(text: string): unknown {
    if (!text.trim()) return null;
    return Number.isNaN(+text) ? text : +text;
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return 'options';
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const count = this.current ? scaleOf(this.current).points.length : 0;
    this.control?.parentElement?.style.setProperty('--_points', `${count}`);
  }

  protected renderControl(field: Field<number>): TemplateResult {
    const { points } = scaleOf(field);
    const isLong = points.length > MOST_IN_A_LINE;
    const renderPoint = (point: number): unknown => this.#renderPoint(field, point);
    return html`<div class="rating">
      <div class=${isLong ? 'points long' : 'points'}>
        <div
          id="input"
          part="scale"
          role="radiogroup"
          aria-readonly=${field.readonly ? 'true' : nothing}
          @keydown=${this.#onKey}
        >
          ${repeat(points, (point) => point, renderPoint)}
        </div>
        ${this.#renderEnds(field, isLong)}
      </div>
      ${this.#renderClear(field)}
    </div>`;
  }

  #renderPoint(field: Field<number>, point: number): TemplateResult {
    const value = field.plainValue;
    const selected = point === value;
    const isStar = field.spec.look !== 'numbers';
    const isNone = point === 0 && scaleOf(field).isCount;
    const active = isStar && !isNone && typeof value === 'number' && point <= value;
    const face = isStar ? icon(isNone ? NO_STARS : STAR) : point.toLocaleString(this.locale);
    return html`<label
      part=${withStates(isStar ? 'star' : 'score', { selected, active })}
      class=${isNone ? 'none' : nothing}
      ><input
        part=${withStates('input', { selected })}
        type="radio"
        name="point"
        aria-label=${nameOf(point, field as Field)}
        aria-describedby=${DESCRIBED_BY}
        autocomplete=${mustNotBeRemembered(field as Field) ? 'off' : nothing}
        .checked=${live(selected)}
        ?disabled=${this.isDisabled}
        @change=${() => this.edit(point)}
      /><span aria-hidden="true">${face}</span></label
    >`;
  }

  /** The names of the end points say these words too. */
  #renderEnds(field: Field<number>, isLong: boolean): unknown {
    const { minText, maxText } = field.spec;
    if (!minText && !maxText) return nothing;
    const { min, max } = scaleOf(field);
    const renderEnd = (text: typeof minText, point: number): unknown[] => [
      // Over several lines, the words do not stand under their point.
      isLong && text ? `${point.toLocaleString(this.locale)}: ` : nothing,
      renderMarkup(field.hasMarkup && field.markup(text), field.words(text)),
    ];
    return html`<div part="ends" aria-hidden="true">
      <span part="min-text">${renderEnd(minText, min)}</span>
      <span part="max-text">${renderEnd(maxText, max)}</span>
    </div>`;
  }

  /** It keeps its room while there is nothing to clear, so that a click moves nothing. */
  #renderClear(field: Field<number>): unknown {
    if (!this.#isClearable(field)) return nothing;
    const clear = (): void => {
      this.focus();
      this.edit(null);
    };
    return html`<button
      type="button"
      id="clear"
      part="clear button link"
      class=${field.plainValue === null ? 'link idle' : 'link'}
      aria-labelledby="clear label"
      @click=${clear}
    >
      ${this.say('rating.clear')}
    </button>`;
  }

  #isClearable({ required, readonly }: Field<number>): boolean {
    return !required && !readonly && !this.isDisabled;
  }

  readonly #onKey = ({ key }: KeyboardEvent): void => {
    const isErasing = key === 'Delete' || key === 'Backspace';
    if (isErasing && this.current && this.#isClearable(this.current)) this.edit(null);
  };
}
