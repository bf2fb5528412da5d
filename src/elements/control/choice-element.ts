import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Field, NodeSpec, Option, OptionSource, OptionSpec } from '../../engine/index.js';
import { isMissing, isRecord } from '../../support/data.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import { inSpec } from './associated-element.js';
import { CONTROL_PARTS } from '../container/contents.js';
import { FieldElement } from './field-element.js';
import { toEntry, type FormValue } from './form-value.js';
import { runsOf, toggled } from './options.js';

/**
 * A control whose value is chosen from options.
 *
 * @csspart option - One option.
 * @csspart option-group - The heading of a group of options.
 */
export abstract class ChoiceElement extends FieldElement {
  /** @internal */
  static override parts: readonly string[] = [...CONTROL_PARTS, 'option', 'option-group'];

  static override describe(field: Field): string {
    return field.selectedOptions.map(({ label }) => label).join(', ') || super.describe(field);
  }

  /** Options or a source; as an attribute, JSON. Without it, the `<option>` children are read. */
  @property(inSpec({ type: Array })) options: readonly OptionSpec[] | OptionSource | undefined;
  /** Tells object values apart. */
  @property(inSpec({ attribute: 'option-key' })) optionKey:
    string | ((value: never) => unknown) | undefined;
  /** Makes the value an array. The `value` attribute is then a JSON array. */
  @property(inSpec({ type: Boolean })) multiple: boolean | undefined;

  #observer: MutationObserver | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.drawing) return;
    this.#observer ??= new MutationObserver(() => this.requestUpdate());
    this.#observer.observe(this, { childList: true, subtree: true, characterData: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
  }

  protected override ownSpec(): NodeSpec {
    const toOption = (option: HTMLOptionElement): Option => {
      const { value, label, disabled } = option;
      return { value, label, disabled, group: option.closest('optgroup')?.label };
    };
    return {
      options: [...this.querySelectorAll('option')]
        .filter((option) => this.isOption(option))
        .map(toOption),
      ...super.ownSpec(),
    };
  }

  /** @internal Whether an `<option>` child is one to choose. */
  protected isOption(option: HTMLOptionElement): boolean {
    return !!option.value || (!this.multiple && !option.disabled && !option.hidden);
  }

  /**
   * @internal An option whose value is empty is no answer, so empty text notes that it was chosen.
   */
  protected choose(value: unknown): void {
    this.edit(value, isMissing(value) && !Array.isArray(value) ? '' : undefined);
  }

  protected override parse(text: string): unknown {
    const values = (Array.isArray(this.options) ? this.options : []).map((option) =>
      isRecord(option) ? option.value : option,
    );
    const typed = (name: unknown): unknown =>
      values.find((value) => `${value}` === `${name}`) ?? name;
    if (!this.multiple || !text) return typed(text);
    return (text[0] === '[' ? (JSON.parse(text) as unknown[]) : [text]).map(typed);
  }

  /** @internal */
  protected override initialValue(): unknown {
    const selected = [...this.querySelectorAll<HTMLOptionElement>('option[selected]')].map(
      ({ value }) => value,
    );
    return super.initialValue() ?? (this.multiple ? selected : selected[0]);
  }

  protected override formValue(field: Field): FormValue {
    return field.selectedOptions.map(({ value }) => toEntry(value ?? ''));
  }

  /**
   * @internal The options on offer, and after them any answer that is not, so that it stays in
   * sight.
   */
  protected shownOptions({ options, selectedOptions }: Field): readonly Option[] {
    const strays = selectedOptions.filter(
      ({ value }) => !options.some((option) => option.value === value),
    );
    return strays.length ? [...options, ...strays] : options;
  }

  /** @internal The options as radio buttons, or as checkboxes where several may be chosen. */
  protected renderTicks(field: Field): TemplateResult {
    const { multiple } = field.spec;
    const chosen = new Set(field.selectedOptions.map(({ value }) => value));
    const tick = (option: Option): TemplateResult =>
      html`<label part="option"
        ><input
          part="input"
          class="tick"
          name="choice"
          autocomplete=${mustNotBeRemembered(field) ? 'off' : nothing}
          type=${multiple ? 'checkbox' : 'radio'}
          .checked=${live(chosen.has(option.value))}
          ?disabled=${this.isDisabled || (option.disabled && !chosen.has(option.value))}
          @change=${() => this.choose(multiple ? toggled(field, option) : option.value)}
        />${option.label}</label
      >`;
    const run = (options: Option[]): unknown =>
      options[0].group
        ? html`<div role="group" aria-label=${options[0].group}>
            <div part="option-group" aria-hidden="true">${options[0].group}</div>
            ${options.map(tick)}
          </div>`
        : options.map(tick);
    return html`<div
      id="input"
      class="options"
      role=${multiple ? 'group' : 'radiogroup'}
      aria-readonly=${field.readonly && !multiple ? 'true' : nothing}
    >
      ${runsOf(this.shownOptions(field)).map(run)}
    </div>`;
  }
}
