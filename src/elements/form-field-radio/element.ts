import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { Field, NodeSpec } from '../../engine/index.js';
import type { CellTraits } from '../control/cell-traits.js';
import { ChoiceElement } from '../control/choice-element.js';
import { tickStyles } from '../control/field-styles.js';
import type { FormValue } from '../control/form-value.js';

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
 */
export class FormFieldRadio extends ChoiceElement {
  static override styles: CSSResultGroup = [ChoiceElement.styles, tickStyles];

  /** @internal */
  static inCell: CellTraits = { editorTag: 'form-field-picker' };

  /** Whether a lone button starts checked, and is reset to checked. */
  @property({ type: Boolean, attribute: 'checked' }) defaultChecked = false;

  protected readonly fieldType = 'radio';
  #wasChecked = false;

  /**
   * Whether a lone button is checked. Its `value` is then that of its attribute, and otherwise
   * `null`.
   */
  @property({ attribute: false })
  get checked(): boolean {
    return super.value !== null;
  }

  set checked(checked: boolean) {
    this.value = checked ? this.#own : null;
  }

  /** The value, of the field's type. To set it fires no event. */
  override get value(): unknown {
    const value = super.value;
    return value === EMPTY ? '' : value;
  }

  override set value(value: unknown) {
    super.value = value;
  }

  protected override formValue(field: Field): FormValue {
    return field.plainValue === EMPTY ? '' : super.formValue(field);
  }

  /** @internal */
  protected override get labelBeside(): boolean {
    return this.#isLone;
  }

  get #isLone(): boolean {
    return this.isStandalone && !this.options && !this.querySelector('option');
  }

  get #own(): string {
    return (this.defaultValue ?? 'on') || EMPTY;
  }

  /**
   * The lone buttons of its name and form. Each has its own shadow root, so the browser cannot
   * group them.
   */
  get #group(): FormFieldRadio[] {
    const all = this.name
      ? [...(this.getRootNode() as Document).querySelectorAll<FormFieldRadio>(this.localName)]
      : [];
    const group = all.filter(
      (other) =>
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
    const required =
      isFirst &&
      group.some((other) => other.required) &&
      !group.some((other) => other !== this && other.#wasChecked);
    const spec = super.ownSpec();
    return {
      ...spec,
      label: this.closest('fieldset')?.querySelector('legend')?.textContent?.trim() || spec.label,
      options: [this.#own],
      required,
    };
  }

  /** @internal */
  protected override initialValue(): unknown {
    return this.#isLone ? (this.defaultChecked ? this.#own : undefined) : super.initialValue();
  }

  /** @internal */
  protected override states(field: Field): Record<string, boolean> {
    return { ...super.states(field), ...(this.#isLone && { required: false }) };
  }

  /** @internal */
  protected override onLabelClick(): void {
    this.focus();
    if (this.#isLone) this.edit(this.#own);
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
    if (!this.#isLone) return this.renderTicks(field);
    const group = this.#group;
    const enabled = group.filter((other) => !other.disabled);
    const stop = enabled.find((other) => other.#wasChecked) ?? enabled[0];
    const move = (event: KeyboardEvent): void => {
      const step =
        MOVES[event.key] * (/Left|Right/.test(event.key) && this.matches(':dir(rtl)') ? -1 : 1);
      if (!step) return;
      event.preventDefault();
      const now = this.#group.filter((other) => !other.disabled);
      now.at((now.indexOf(this) + step) % now.length)!.onLabelClick();
    };
    return html`<input
      part="input"
      class="tick"
      type="radio"
      tabindex=${stop === this ? 0 : -1}
      aria-posinset=${group.indexOf(this) + 1}
      aria-setsize=${group.length}
      .checked=${live(field.plainValue !== null)}
      @change=${() => this.edit(this.#own)}
      @keydown=${move}
    />`;
  }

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
