import {
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Field, NodeSpec, Option } from '../../engine/index.js';
import { isMissing } from '../../support/data.js';
import { allOf, lazy } from '../../support/lazy.js';
import * as t from '../../theme/tokens.js';
import { inSpec } from '../control/associated-element.js';
import { ChoiceElement } from '../control/choice-element.js';
import { runsOf } from '../control/options.js';
import { boxStyles, tickStyles } from '../control/field-styles.js';
import type { FormValue } from '../control/form-value.js';
import { DOWN, icon } from '../shared/icons.js';
import { loadListbox } from '../popup/loaders.js';
import type { Combobox } from './combobox.js';

const searching = lazy(() => import('./combobox.js'), 'Combobox');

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
 * A `<select>` starts with a line that asks for a choice, unless one of its options stands for no
 * answer.
 */
const promptCount = ({ options, required }: Field): number =>
  !required && options.some(({ value, disabled }) => isMissing(value) && !disabled) ? 0 : 1;

/**
 * A choice among options: a `<select>`, checkboxes where it is `multiple`, or a combobox where it
 * is `searchable`.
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
    return spec.searchable ? allOf(loadListbox(), searching.load()) : undefined;
  }

  /** Makes it a combobox. */
  @property(inSpec({ type: Boolean })) searchable: boolean | undefined;
  /** Milliseconds between the last key and a remote search. */
  @property(inSpec({ type: Number })) debounce: number | undefined;
  /** Passed on to the native control. */
  @property(inSpec()) autocomplete: string | undefined;

  protected readonly fieldType = 'picker';
  #combobox: Combobox | undefined;

  /** As in a `<select>`, an `<option>` with an empty value stands for no answer. */
  protected override ownSpec(): NodeSpec {
    const empty = [...this.querySelectorAll('option')].find(({ value }) => !value);
    return { placeholder: empty?.label || undefined, ...super.ownSpec() };
  }

  /** @internal */
  protected override isOption({ value }: HTMLOptionElement): boolean {
    return !!value;
  }

  protected override formValue(field: Field): FormValue {
    return field.plainValue === null ? '' : super.formValue(field);
  }

  protected override onLeave(): void {
    this.#combobox?.leave();
  }

  /** @internal A search can be typed while the first options are on their way. */
  protected override drawsWhileLoading(field: Field): boolean {
    return (
      !!field.spec.searchable &&
      field.remote &&
      (!field.selectedOptions.length || this.matches(':focus-within'))
    );
  }

  protected override controlAttributes(field: Field): Record<string, unknown> {
    const { searchable, multiple, autocomplete, placeholder } = field.spec;
    const shared = super.controlAttributes(field);
    if (searchable)
      return {
        ...shared,
        ...this.#combobox!.listbox.attributes,
        placeholder: this.localize(placeholder),
      };
    if (multiple) return shared;
    const readonly = field.readonly && 'true';
    return {
      ...shared,
      autocomplete: autocomplete ?? shared.autocomplete,
      name: field.key,
      'aria-readonly': readonly,
    };
  }

  protected renderControl(field: Field): TemplateResult {
    if (field.spec.searchable) {
      this.#combobox ??= new searching.module!.Combobox(this, (value, text) =>
        this.edit(value, text),
      );
      return this.#combobox.render(field, this.isDisabled);
    }
    if (field.spec.multiple) return this.renderTicks(field);
    const options = this.shownOptions(field);
    const one = ({ value, label, disabled }: Option): TemplateResult =>
      html`<option value=${typeof value === 'object' ? label : `${value}`} ?disabled=${disabled}>
        ${label}
      </option>`;
    const run = (list: Option[]): unknown =>
      list[0].group
        ? html`<optgroup label=${list[0].group}>${list.map(one)}</optgroup>`
        : list.map(one);
    const prompts = promptCount(field);
    const prompt =
      this.localize(field.spec.placeholder) || (this.bare ? nothing : this.say('ui.choose'));
    const choose = ({ target }: Event): void => {
      const option = options[(target as HTMLSelectElement).selectedIndex - prompts];
      if (option) this.choose(option.value);
      else this.edit(null);
    };
    return html`<select id="input" part="input" @change=${choose}>
        ${prompts ? html`<option value="">${prompt}</option>` : nothing}
        ${guard([options], () => runsOf(options).map(run))}</select
      >${icon(DOWN)}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { control, current: field } = this;
    if (!(control instanceof HTMLSelectElement)) return;
    const [answer] = field!.selectedOptions;
    const at = this.shownOptions(field!).findIndex(({ value }) => value === answer?.value);
    const index = answer ? at + promptCount(field!) : 0;
    if (control.selectedIndex !== index) control.selectedIndex = index;
  }
}
