import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Field, NodeSpec, Option, OptionSource, OptionSpec } from '../../engine/index.js';
import { isRecord, same } from '../../engine/support/data.js';
import { inSpec } from './associated-element.js';
import { CONTROL_PARTS } from './contents.js';
import { FieldElement } from './field-element.js';
import { toEntry, type FormValue } from './form-value.js';

/** Options in runs that share a group, in their order. */
export function runsOf<T extends { group?: string }>(options: readonly T[]): T[][] {
  const runs: T[][] = [];
  for (const option of options) {
    if (runs.length && runs.at(-1)![0].group === option.group) runs.at(-1)!.push(option);
    else runs.push([option]);
  }
  return runs;
}

/** The answers of a field with one more or one fewer. */
export function toggled(field: Field, option: Option): unknown[] {
  const values = field.selectedOptions.map(({ value }) => value);
  const others = values.filter((value) => !same(value, option.value));
  return others.length < values.length ? others : [...values, option.value];
}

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
  @property(inSpec({ attribute: 'option-key' })) optionKey: string | ((value: never) => unknown) | undefined;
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
      options: [...this.querySelectorAll('option')].filter(({ value }) => value).map(toOption),
      ...super.ownSpec(),
    };
  }

  protected override parse(text: string): unknown {
    const values = (Array.isArray(this.options) ? this.options : []).map((option) =>
      isRecord(option) ? option.value : option,
    );
    const typed = (name: unknown): unknown => values.find((value) => `${value}` === `${name}`) ?? name;
    if (!this.multiple || !text) return typed(text);
    return (text[0] === '[' ? (JSON.parse(text) as unknown[]) : [text]).map(typed);
  }

  /** @internal */
  protected override initialValue(): unknown {
    const selected = [...this.querySelectorAll<HTMLOptionElement>('option[selected]')].map(({ value }) => value);
    return super.initialValue() ?? (this.multiple ? selected : selected[0]);
  }

  protected override formValue(field: Field): FormValue {
    return field.selectedOptions.map(({ value }) => toEntry(value));
  }

  /** @internal The options on offer, and after them any answer that is not, so that it stays in sight. */
  protected shownOptions({ options, selectedOptions }: Field): readonly Option[] {
    const strays = selectedOptions.filter(({ value }) => !options.some((option) => option.value === value));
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
          type=${multiple ? 'checkbox' : 'radio'}
          .checked=${live(chosen.has(option.value))}
          ?disabled=${this.isDisabled || (option.disabled && !chosen.has(option.value))}
          @change=${() => this.edit(multiple ? toggled(field, option) : option.value)}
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
