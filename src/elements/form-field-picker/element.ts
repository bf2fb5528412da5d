import { css, html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Field, Option } from '../../engine/index.js';
import * as t from '../../theme/tokens.js';
import { inSpec } from '../base/associated-element.js';
import { ChoiceElement, runsOf } from '../base/choice-element.js';
import { boxStyles, tickStyles } from '../base/field-styles.js';
import type { FormValue } from '../base/form-value.js';
import { DOWN, icon } from '../base/icons.js';
import { lazy } from '../base/lazy.js';
import type { Combobox } from './combobox.js';

const searching = lazy(() => import('./combobox.js'));

const styles = css`
  select#input[part] {
    appearance: none;
    padding-inline-end: 2.5rem;
    text-overflow: ellipsis;
    cursor: pointer;
  }
  select + svg {
    margin-inline: -1.875rem 0.625rem;
    color: ${t.muted};
    pointer-events: none;
  }
  :host(:state(empty)) select#input {
    color: ${t.muted};
  }
  option,
  optgroup {
    background: ${t.surface};
    color: ${t.text};
  }
  :host [part~='field'] [part~='control']:has(.options) {
    border: 0;
    background: none;
    box-shadow: none;
    color: inherit;
  }
`;

/**
 * A choice among options: a `<select>`, checkboxes where it is `multiple`, or a combobox where it is `searchable`.
 *
 * @tag form-field-picker
 * @csspart listbox - The popup of a searchable picker.
 * @csspart open - The button that opens it.
 * @csspart chip - One answer of a searchable picker that takes several.
 * @csspart remove - The button of a chip.
 */
export class FormFieldPicker extends ChoiceElement {
  static override styles: CSSResultGroup = [ChoiceElement.styles, boxStyles, tickStyles, styles];
  /** @internal */
  static override parts = [...ChoiceElement.parts, 'listbox', 'open', 'chip', 'remove'];

  static override prepare({ spec }: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return spec.searchable ? searching.load() : undefined;
  }

  /** Makes it a combobox. */
  @property(inSpec({ type: Boolean })) searchable: boolean | undefined;
  /** Milliseconds between the last key and a remote search. */
  @property(inSpec({ type: Number })) debounce: number | undefined;
  /** Passed on to the native control. */
  @property(inSpec()) autocomplete: string | undefined;

  protected readonly fieldType = 'picker';
  #combobox: Combobox | undefined;

  protected override formValue(field: Field): FormValue {
    return field.plainValue === null ? '' : super.formValue(field);
  }

  protected override onLeave(): void {
    this.#combobox?.leave();
  }

  /** @internal A search can be typed while the first options are on their way. */
  protected override drawsWhileLoading(field: Field): boolean {
    return !!field.spec.searchable && field.remote && (!field.selectedOptions.length || this.matches(':focus-within'));
  }

  protected override controlAttributes(field: Field): Record<string, unknown> {
    const { searchable, multiple, autocomplete, placeholder } = field.spec;
    const own = searchable
      ? { ...this.#combobox!.listbox.attributes, placeholder: this.localize(placeholder) }
      : !multiple && { autocomplete, name: field.key, 'aria-readonly': field.readonly && 'true' };
    return { ...super.controlAttributes(field), ...own };
  }

  protected renderControl(field: Field): TemplateResult {
    if (field.spec.searchable) {
      this.#combobox ??= new searching.module!.Combobox(this, (value) => this.edit(value));
      return this.#combobox.render(field, this.isDisabled);
    }
    if (field.spec.multiple) return this.renderTicks(field);
    const options = this.shownOptions(field);
    const one = ({ value, label, disabled }: Option): TemplateResult =>
      html`<option value=${typeof value === 'object' ? label : `${value}`} ?disabled=${disabled}>${label}</option>`;
    const run = (list: Option[]): unknown =>
      list[0].group ? html`<optgroup label=${list[0].group}>${list.map(one)}</optgroup>` : list.map(one);
    const choose = ({ target }: Event): void =>
      this.edit(options[(target as HTMLSelectElement).selectedIndex - 1]?.value ?? null);
    return html`<select id="input" part="input" @change=${choose}>
        <option value="">
          ${this.localize(field.spec.placeholder) || (this.bare ? nothing : this.say('ui.choose'))}
        </option>
        ${guard([options], () => runsOf(options).map(run))}</select
      >${icon(DOWN)}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { control, current: field } = this;
    if (!(control instanceof HTMLSelectElement)) return;
    const [answer] = field!.selectedOptions;
    const index = answer ? this.shownOptions(field!).findIndex(({ value }) => value === answer.value) + 1 : 0;
    if (control.selectedIndex !== index) control.selectedIndex = index;
  }
}
