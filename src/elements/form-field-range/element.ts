// `<form-field-range>`: a number on a slider.
import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import type { CellTraits } from '../control/cell-traits.js';
import { inSpec } from '../control/in-spec.js';
import { FieldElement } from '../control/field-element.js';
import { describeNumber, parseNumberAttribute } from '../control/numeric.js';
import { styles } from './styles.js';

/**
 * A number on a slider. It is missing until it is moved.
 *
 * @tag form-field-range
 */
export class FormFieldRange extends FieldElement<number> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];

  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The line that the thumb moves along. */
    'track',
    /** The length of it up to the thumb. */
    'fill',
    /** The handle. */
    'thumb',
  ];

  static override describe(field: Field): string {
    return describeNumber(field);
  }

  /** @internal */
  static override inCell: CellTraits = { valueKind: 'number', needsPadding: true };

  /** The value at its start; the default is 0. */
  @property(inSpec({ type: Number })) min: number | undefined;
  /** The value at its end; the default is 100. */
  @property(inSpec({ type: Number })) max: number | undefined;
  /** How far one move takes it. */
  @property(inSpec({ type: Number })) step: number | undefined;
  /** Options of `Intl.NumberFormat`; as an attribute, JSON. */
  @property(inSpec({ type: Object })) format: Intl.NumberFormatOptions | undefined;

  protected readonly fieldType = 'range';

  protected override parse(text: string): unknown {
    return parseNumberAttribute(text);
  }

  protected renderControl(field: Field<number>): TemplateResult {
    const { min = 0, max = 100, integer } = field.spec;
    // A range such as 0 to 1 would have hardly any whole numbers to stop at.
    const isFine = !integer && max - min <= 2;
    const step = field.spec.step ?? (isFine ? 0.01 : 1);
    const words = describeNumber(field);
    const take = (): void => this.edit((this.control as HTMLInputElement).valueAsNumber);
    // The slider rests at its lowest value while it has none, so to choose that value sends no
    // `input`.
    const takeIfMissing = (): void => {
      if (field.plainValue === null) take();
    };
    const onKey = ({ key }: KeyboardEvent): void => {
      // In a table these keys move between cells.
      if (/^(Arrow|Home|Page)/.test(key) && !this.bare) takeIfMissing();
    };
    return html`<div class="slider">
        <input
          part="input"
          type="range"
          min=${min}
          max=${max}
          step=${step}
          aria-valuetext=${words || this.say('review.empty')}
          @input=${take}
          @click=${takeIfMissing}
          @keyup=${onKey}
        />
        <div part="track"></div>
        <div part="fill"></div>
        <div part="thumb"></div>
      </div>
      <span part="value-text" aria-hidden="true">${words || '–'}</span>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const input = this.control as HTMLInputElement | undefined;
    if (!input) return;
    input.value = `${this.current?.plainValue ?? input.min}`;
    const [min, max] = [Number(input.min), Number(input.max)];
    const fraction = (input.valueAsNumber - min) / (max - min) || 0;
    input.parentElement?.style.setProperty('--_at', `${fraction}`);
  }
}
