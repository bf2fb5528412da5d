// What the picker and the radio group share: options from a property or from `<option>` children.
import { property } from 'lit/decorators/property.js';
import type { Field, NodeSpec, Option, OptionSource, OptionSpec } from '../../engine/index.js';
import { isMissing, isRecord } from '../../support/data.js';
import { inSpec } from './in-spec.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { FieldElement } from './field-element.js';
import { toEntry, type FormValue } from './form-value.js';
import { valueOfOption } from './v-model.js';

function toOption(element: HTMLOptionElement): Option {
  // happy-dom has no `label` property.
  const label = element.getAttribute('label') || element.text.trim();
  const group = element.closest('optgroup')?.getAttribute('label') ?? undefined;
  return { value: valueOfOption(element), label, disabled: element.disabled, group };
}

/** A control whose value is chosen from options. */
export abstract class ChoiceElement extends FieldElement {
  /** @internal */
  static override parts: readonly string[] = [
    ...CONTROL_PARTS,
    /** The list of options. */
    'options',
    /** One option. */
    'option',
    /** An option that is drawn as a checkbox or a radio button, with its words. */
    'tick-option',
    /** Any checkbox or radio button. Its `::before` is the mark in it. */
    'tick',
    /** Any checkbox. */
    'checkbox',
    /** Any radio button. */
    'radio',
    /** The heading of a group of options. */
    'option-group',
    /** The hint of an option. */
    'option-hint',
    /** The picture of an option. */
    'option-image',
    /** What holds the fields that stand under an option. */
    'under',
  ];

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
  /** Puts radio buttons or checkboxes side by side. */
  @property(inSpec({ type: Boolean })) inline: boolean | undefined;

  #optionObserver: MutationObserver | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.drawing) return;
    this.#optionObserver ??= new MutationObserver(() => this.requestUpdate());
    this.#optionObserver.observe(this, { childList: true, subtree: true, characterData: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#optionObserver?.disconnect();
  }

  /** @internal Whether it draws each option on a line, under which a field can stand. */
  listsOptionsOf(_field: Field): boolean {
    return true;
  }

  protected override ownSpec(): NodeSpec {
    const children = [...this.querySelectorAll('option')].filter((option) => this.isOption(option));
    return { options: children.map(toOption), ...super.ownSpec() };
  }

  /** @internal Whether an `<option>` child is one to choose. */
  protected isOption(option: HTMLOptionElement): boolean {
    return !!option.value || (!this.multiple && !option.disabled && !option.hidden);
  }

  /**
   * @internal An option whose value is empty is no answer, so empty text notes that it was chosen.
   */
  protected choose(value: unknown): void {
    const isNoAnswer = isMissing(value) && !Array.isArray(value);
    const before = this.current?.selectedOptions ?? [];
    this.edit(value, isNoAnswer ? '' : undefined);
    const after = this.current?.selectedOptions.map((option) => option.value) ?? [];
    // An exclusive option unticks others, which the eye sees.
    const cleared = before.filter((option) => !after.includes(option.value));
    const hasAdded = before.length - cleared.length < after.length;
    if (Array.isArray(value) && hasAdded && cleared.length) {
      this.announce('ui.removed', { name: cleared.map(({ label }) => label).join(', ') });
    }
  }

  protected override parse(text: string): unknown {
    if (!this.multiple || !text) return this.#valueNamed(text);
    const names: unknown[] = text.startsWith('[') ? JSON.parse(text) : [text];
    return names.map((name) => this.#valueNamed(name));
  }

  /** @internal `v-model.number` gives the number 2 for the option "2". */
  protected override readValue(given: unknown): unknown {
    return typeof given === 'number' ? this.#valueNamed(given) : super.readValue(given);
  }

  /** An attribute is text, so "2" stands for the option whose value is the number 2. */
  #valueNamed(name: unknown): unknown {
    const options = this.options ?? [...this.querySelectorAll('option')].map(toOption);
    if (!Array.isArray(options)) return name;
    const values: unknown[] = options.map((option) => (isRecord(option) ? option.value : option));
    return values.includes(name)
      ? name
      : (values.find((value) => `${value}` === `${name}`) ?? name);
  }

  /** @internal */
  protected override initialValue(): unknown {
    const children = this.querySelectorAll<HTMLOptionElement>('option[selected]');
    const selected = [...children].map(valueOfOption);
    return super.initialValue() ?? (this.multiple ? selected : selected[0]);
  }

  protected override formValue(field: Field): FormValue {
    return field.selectedOptions.map(({ value }) => toEntry(value ?? ''));
  }
}
