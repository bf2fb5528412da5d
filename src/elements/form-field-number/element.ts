// `<form-field-number>`: a number, typed in the page's language.
import { nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import { regroup } from '../../formatters/grouping.js';
import { formatExactly, parseNumber } from '../../formatters/number.js';
import type { CellTraits } from '../control/cell-traits.js';
import { inSpec } from '../control/in-spec.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { PLUS, iconButton } from '../shared/icons.js';
import { decimalInputMode, isIos } from '../control/keypad.js';
import { describeNumber, parseNumberAttribute } from '../control/numeric.js';
import { TypedElement, type TextInput } from '../control/typed-element.js';
import { keepGrouped } from './live-grouping.js';
import { stepFrom } from './stepping.js';

const MINUS = 'M5 12h14';

/** By how many steps each key moves the value. */
const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

function inputModeOf(field: Field<number>): string {
  const { min = -Infinity, integer } = field.spec;
  // The numeric keyboards of iOS have no minus sign.
  if (min < 0 && isIos()) return 'text';
  return integer ? 'numeric' : decimalInputMode(field);
}

/**
 * A number, typed as the page's language writes it. Text that cannot be read stays, and is a
 * `badInput`.
 *
 * @tag form-field-number
 */
export class FormFieldNumber extends TypedElement<number> {
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** The spinner's button that steps up. */
    'increase',
    /** The spinner's button that steps down. */
    'decrease',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  static override describe(field: Field): string {
    return describeNumber(field);
  }

  /** @internal */
  static override inCell: CellTraits = { valueKind: 'number' };

  /** The lowest value that it may hold. */
  @property(inSpec({ type: Number })) min: number | undefined;
  /** The highest value that it may hold. */
  @property(inSpec({ type: Number })) max: number | undefined;
  /** The value must be a multiple of this, counted from `min`. */
  @property(inSpec({ type: Number })) step: number | undefined;
  /** Takes whole numbers only. */
  @property(inSpec({ type: Boolean })) integer: boolean | undefined;
  /** Options of `Intl.NumberFormat`; as an attribute, JSON. */
  @property(inSpec({ type: Object })) format: Intl.NumberFormatOptions | undefined;
  /** Shows buttons that step the value. */
  @property(inSpec({ type: Boolean })) spinner: boolean | undefined;
  /** Groups the digits while they are typed. */
  @property(inSpec({ type: Boolean, attribute: 'live-grouping' })) liveGrouping:
    boolean | undefined;

  protected readonly fieldType = 'number';

  protected override parse(text: string): unknown {
    return parseNumberAttribute(text);
  }

  /** @internal */
  protected toText(value: number, { spec }: Field<number>): string {
    if (typeof value !== 'number') return `${value}`;
    const text = formatExactly(value, this.locale, spec.format);
    return spec.liveGrouping ? regroup(text, this.locale) : text;
  }

  /** @internal */
  protected onText(text: string, { spec }: Field<number>): void {
    this.edit(parseNumber(text, this.locale, spec.format), text || undefined);
  }

  /** @internal */
  protected override rewrite(input: TextInput, before: string, event: InputEvent): void {
    keepGrouped(input, before, event, this.locale, !!this.current?.spec.liveGrouping);
  }

  /** @internal */
  protected override onKey(event: KeyboardEvent): void {
    const steps = STEPS[event.key];
    if (!steps || event.altKey || event.ctrlKey || event.metaKey || this.bare) return;
    event.preventDefault();
    this.#step(steps);
  }

  protected override controlAttributes(field: Field<number>): Record<string, unknown> {
    const { spec, plainValue } = field;
    const spinning = {
      role: 'spinbutton',
      'aria-valuemin': spec.min,
      'aria-valuemax': spec.max,
      'aria-valuenow': typeof plainValue === 'number' && plainValue,
    };
    return {
      ...super.controlAttributes(field),
      ...(spec.spinner && { ...spinning, 'aria-valuetext': describeNumber(field) }),
      inputmode: inputModeOf(field),
      dir: 'ltr',
      autocomplete: spec.autocomplete ?? 'off',
    };
  }

  protected renderControl({ spec, plainValue, readonly }: Field<number>): unknown {
    const button = (
      steps: number,
      part: 'increase' | 'decrease',
      path: string,
      atLimit: boolean,
    ): unknown => {
      const disabled = this.isDisabled || readonly || (plainValue !== null && atLimit);
      return iconButton({
        part,
        path,
        label: this.say(`ui.${part}`),
        pointerOnly: true,
        disabled,
        run: () => this.#step(steps),
      });
    };
    const value = plainValue as number;
    const buttons = spec.spinner && [
      button(-1, 'decrease', MINUS, value <= spec.min),
      button(1, 'increase', PLUS, value >= spec.max),
    ];
    return [this.renderInput(), buttons || nothing];
  }

  #step(steps: number): void {
    if (!this.current) return;
    const { plainValue, text, spec } = this.current;
    const isBlank = plainValue === null && !text?.trim();
    // Text that cannot be read is not thrown away for a step from zero.
    if (typeof plainValue === 'number' || isBlank) this.edit(stepFrom(plainValue, steps, spec));
  }
}
