// `<form-field-radio>`: a group of radio buttons, or one button of a group that the page lays out.
import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import type { Field, NodeSpec } from '../../engine/index.js';
import { isMissing } from '../../support/data.js';
import type { CellTraits } from '../control/cell-traits.js';
import { ChoiceElement } from '../control/choice-element.js';
import { tickStyles } from '../control/field-styles.js';
import type { FormValue } from '../control/form-value.js';
import type { Arrangement } from '../control/frame.js';
import { renderTicks } from '../control/ticks.js';
import { isOn } from '../model/attribute-text.js';
import type { Mark } from '../model/context.js';

/**
 * Stands for the `value=""` of a lone button, which as a field's value would mean that it is not
 * checked.
 */
const EMPTY = '\0';

const MOVES: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/**
 * A group of radio buttons. With neither a model nor options it is one radio button, which works
 * with the others of its `name` as native ones do.
 *
 * @tag form-field-radio
 * @cssstate selected - It is a lone button, and is checked.
 */
export class FormFieldRadio extends ChoiceElement {
  static override styles: CSSResultGroup = [ChoiceElement.styles, tickStyles];

  /** @internal */
  static override inCell: CellTraits = { editorTag: 'form-field-picker' };

  /** Whether a lone button starts checked, and is reset to checked. */
  @property({ type: Boolean, attribute: 'checked' }) defaultChecked = false;

  protected readonly fieldType = 'radio';
  /** What the others of its group read: `checked` would make their fields, which ask this one. */
  #wasChecked = false;
  /** What a lone button stands for, where a framework has given that as a property. */
  #givenValue: unknown;
  /** Whether `value` has been emptied, and so is used for the answer. */
  #isValueTheAnswer = false;
  #isChecking = false;

  /**
   * Whether a lone button is checked. Its `value` is then that of its attribute, and otherwise
   * `null`.
   */
  @property({ attribute: false })
  get checked(): boolean {
    return !isMissing(super.value);
  }

  set checked(checked: boolean) {
    this.#isChecking = true;
    super.value = isOn(checked) ? this.#checkedValue : null;
    this.#isChecking = false;
  }

  /** The value, of the field's type. It also takes its attribute's text. To set it fires no event. */
  override get value(): unknown {
    const value = super.value;
    return value === EMPTY ? '' : value;
  }

  override set value(value: unknown) {
    this.#isValueTheAnswer ||= isMissing(value);
    super.value = value;
  }

  /** @internal If options come later, it was the answer after all: see `initialValue`. */
  protected override takesAsSentValue(value: unknown): boolean {
    const isAnswer = this.#isChecking || this.#isValueTheAnswer || value === 'on';
    if (isAnswer || this.defaultValue != null || !this.#isLone) return false;
    const { checked } = this;
    this.#givenValue = value;
    if (checked) this.checked = true;
    this.requestUpdate();
    return true;
  }

  /** @internal */
  override formResetCallback(): void {
    if (!this.#isLone) this.#givenValue = undefined;
    super.formResetCallback();
  }

  protected override formValue(field: Field): FormValue {
    return field.plainValue === EMPTY ? '' : super.formValue(field);
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return this.#isLone ? 'beside' : 'options';
  }

  get #isLone(): boolean {
    return this.isStandalone && !this.options && !this.querySelector('option');
  }

  /** The value of a lone button while it is checked. */
  get #checkedValue(): unknown {
    const value = this.defaultValue ?? this.#givenValue ?? 'on';
    return value === '' ? EMPTY : value;
  }

  /**
   * The lone buttons of its name and form. Each has its own shadow root, so the browser cannot
   * group them.
   */
  get #group(): FormFieldRadio[] {
    if (!this.name) return [this];
    const root = this.getRootNode() as Document;
    const all = [...root.querySelectorAll<FormFieldRadio>(this.localName)];
    const group = all.filter(
      (other) =>
        // One that is not upgraded yet has no private fields.
        #wasChecked in other &&
        other.name === this.name &&
        other.form === this.form &&
        other.#isLone,
    );
    return group.length ? group : [this];
  }

  protected override ownSpec(): NodeSpec {
    if (!this.#isLone) return super.ownSpec();
    const group = this.#group;
    // The buttons of a group share one error, which the first shows.
    const isFirst = group.find((other) => !other.disabled) === this;
    const isAnswered = group.some((other) => other !== this && other.#wasChecked);
    const required = isFirst && !isAnswered && group.some((other) => other.required);
    const legend = this.closest('fieldset')?.querySelector('legend');
    const spec = super.ownSpec();
    return {
      ...spec,
      label: legend?.textContent?.trim() || spec.label,
      options: [{ value: this.#checkedValue }],
      required,
    };
  }

  /** @internal */
  protected override initialValue(): unknown {
    if (!this.#isLone) return this.readValue(this.#givenValue) ?? super.initialValue();
    return this.defaultChecked ? this.#checkedValue : undefined;
  }

  /** @internal */
  protected override states(field: Field): Record<string, boolean> {
    const lone = this.#isLone && { required: false, selected: field.plainValue !== null };
    return { ...super.states(field), ...lone };
  }

  /** @internal One button of a group is neither required nor optional. */
  override get markInUse(): Mark {
    return this.#isLone ? 'none' : super.markInUse;
  }

  /** @internal */
  protected override onLabelClick(): void {
    this.focus();
    if (this.#isLone) this.edit(this.#checkedValue);
  }

  /** @internal */
  protected override listen(field: Field): () => void {
    const stops = [super.listen(field), field.subscribe(() => this.#syncGroup(field))];
    return () => stops.forEach((stop) => stop());
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.current) this.#syncGroup(this.current);
  }

  protected override controlAttributes(field: Field): Record<string, unknown> {
    return {
      ...super.controlAttributes(field),
      ...(this.#isLone && { 'aria-required': null, 'aria-invalid': null }),
    };
  }

  protected renderControl(field: Field): TemplateResult {
    if (!this.#isLone) {
      return renderTicks(this, field, this.isDisabled, (value) => this.choose(value));
    }
    const group = this.#group;
    const enabled = group.filter((other) => !other.disabled);
    const tabStop = enabled.find((other) => other.#wasChecked) ?? enabled[0];
    return html`<input
      part="input tick radio"
      class="tick"
      type="radio"
      tabindex=${tabStop === this ? 0 : -1}
      aria-posinset=${group.indexOf(this) + 1}
      aria-setsize=${group.length}
      .checked=${live(field.plainValue !== null)}
      @change=${() => this.edit(this.#checkedValue)}
      @keydown=${this.#onKey}
    />`;
  }

  /** An arrow key checks the neighbour, and goes round at the ends. */
  #onKey(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    const isMirrored = /Left|Right/.test(event.key) && this.matches(':dir(rtl)');
    const enabled = this.#group.filter((other) => !other.disabled);
    const index = enabled.indexOf(this) + (isMirrored ? -move : move);
    enabled.at(index % enabled.length)?.onLabelClick();
  }

  /** Unchecks the others when this one becomes checked. */
  #syncGroup(field: Field): void {
    const checked = field.plainValue !== null;
    if (checked === this.#wasChecked || !this.#isLone) return;
    this.#wasChecked = checked;
    for (const other of this.#group) {
      if (other === this) continue;
      if (checked) other.checked = false;
      other.requestUpdate();
    }
  }
}
