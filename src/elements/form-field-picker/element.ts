// `<form-field-picker>`: a choice among options. The combobox loads only where it is `searchable`.
import {
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { property } from 'lit/decorators/property.js';
import { guard } from 'lit/directives/guard.js';
import type { Field, NodeSpec, Option } from '../../engine/index.js';
import { isMissing } from '../../support/data.js';
import { allOf, lazy } from '../../support/lazy.js';
import * as t from '../../theme/tokens.js';
import { inSpec } from '../control/in-spec.js';
import { ChoiceElement } from '../control/choice-element.js';
import { runsOf, shownOptions } from '../control/options.js';
import { renderTicks } from '../control/ticks.js';
import { boxStyles, tickStyles } from '../control/field-styles.js';
import type { FormValue } from '../control/form-value.js';
import type { Arrangement } from '../control/frame.js';
import { sizeBox } from '../control/sizing.js';
import { DOWN, icon } from '../shared/icons.js';
import { listboxes, loadListbox } from '../popup/loaders.js';
import type { Combobox } from './combobox.js';

const searching = lazy(() => import('./combobox.js'), 'Combobox');

const styles = css`
  [part~='box'] > select#input {
    --_arrow: 1.75rem;
    appearance: none;
    padding-inline-end: calc(${t.inputPadding} + var(--_arrow));
    text-overflow: ellipsis;
    cursor: pointer;
  }
  [part~='arrow'] {
    position: absolute;
    inset-inline-end: 0.625rem;
    display: flex;
    color: ${t.muted};
    pointer-events: none;
  }
  :host(:state(empty)) select#input {
    color: ${t.placeholder};
  }
  /* HTML has no read-only select, and its list would offer what cannot be chosen. */
  :host(:state(readonly)) select {
    pointer-events: none;
  }
  :host(:state(readonly)) :is([part~='arrow'], .icon-button) {
    display: none;
  }
  small[part~='option-hint'] {
    margin: 0 ${t.space(2)};
    color: inherit;
  }
  option,
  optgroup {
    background: ${t.popupBackground};
    color: ${t.text};
  }
`;

/**
 * A `<select>` starts with a line that asks for a choice, unless one of its options stands for no
 * answer.
 */
const promptCount = ({ options, required }: Field): number =>
  !required && options.some(({ value, disabled }) => isMissing(value) && !disabled) ? 0 : 1;

function renderOption({ value, label, disabled }: Option): TemplateResult {
  const text = typeof value === 'object' ? label : `${value}`;
  return html`<option dir="auto" value=${text} ?disabled=${disabled}>${label}</option>`;
}

function renderRun(options: Option[]): unknown {
  const [{ group }] = options;
  const items = options.map(renderOption);
  return group ? html`<optgroup label=${group}>${items}</optgroup>` : items;
}

/**
 * A choice among options: a `<select>`, checkboxes where it is `multiple`, or a combobox where it
 * is `searchable`.
 *
 * @tag form-field-picker
 */
export class FormFieldPicker extends ChoiceElement {
  static override styles: CSSResultGroup = [ChoiceElement.styles, boxStyles, tickStyles, styles];
  /** @internal */
  static override parts = [
    ...ChoiceElement.parts,
    /** The popup of a searchable picker. */
    'listbox',
    /** The button that opens it. */
    'open',
    /** One answer of a searchable picker that takes several. */
    'chip',
    /** The button of a chip. */
    'remove',
    /** The arrow of a `<select>`. */
    'arrow',
    /** Any popup. */
    'popup',
    /** What the popup says in place of options. */
    'listbox-status',
    /** An option in the popup. */
    'listbox-option',
    /** A button that shows only an icon. */
    'icon-button',
  ];

  static override prepare({ spec }: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return spec.searchable ? allOf(loadListbox(), searching.load()) : undefined;
  }

  /** Makes it a combobox. */
  @property(inSpec({ type: Boolean })) searchable: boolean | undefined;
  /** Milliseconds between the last key and a remote search. */
  @property(inSpec({ type: Number })) debounce: number | undefined;
  /** Passed on to the native control. */
  @property(inSpec()) autocomplete: string | undefined;
  /** About how many characters wide its box is. */
  @property(inSpec({ type: Number })) width: number | undefined;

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

  /** @internal */
  override listsOptionsOf(field: Field): boolean {
    return this.arrangement(field) === 'options';
  }

  /** @internal */
  protected override arrangement({ spec }: Field): Arrangement {
    return spec.multiple && !spec.searchable ? 'options' : 'box';
  }

  /** @internal */
  protected override descriptionOf(field: Field): unknown[] {
    const { searchable, multiple } = field.spec;
    const names = searchable && multiple && FormFieldPicker.describe(field);
    return [names && this.say('ui.chosen', { names }), ...super.descriptionOf(field)];
  }

  /** @internal Chips and checkboxes are printed as they are. */
  protected override printedText(field: Field): string | undefined {
    return field.spec.multiple ? undefined : FormFieldPicker.describe(field);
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
    if (searchable) {
      return {
        ...shared,
        ...this.#combobox?.listbox.attributes,
        placeholder: this.localize(placeholder),
      };
    }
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
    const { searchable, multiple } = field.spec;
    if (searchable && searching.module && listboxes.module) {
      const edit = (value: unknown, text?: string): void => this.edit(value, text);
      this.#combobox ??= new searching.module.Combobox(this, listboxes.module.Listbox, edit);
      return this.#combobox.render(field, this.isDisabled);
    }
    if (multiple) return renderTicks(this, field, this.isDisabled, (value) => this.choose(value));
    return this.#renderSelect(field);
  }

  #renderSelect(field: Field): TemplateResult {
    const options = shownOptions(field);
    const prompts = promptCount(field);
    const prompt =
      this.localize(field.spec.placeholder) || (this.bare ? nothing : this.say('ui.choose'));
    const choose = ({ target }: Event): void => {
      const option = options[(target as HTMLSelectElement).selectedIndex - prompts];
      if (option) this.choose(option.value);
      else this.edit(null);
    };
    // Thousands of options are not rendered again at each change of the field's state.
    const items = guard([options], () => runsOf(options).map(renderRun));
    return html`<select id="input" part="input" @change=${choose}>
        ${prompts ? html`<option value="">${prompt}</option>` : nothing} ${items}</select
      ><span part="arrow">${icon(DOWN)}</span>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { control, current: field } = this;
    sizeBox(this, field?.spec.width);
    if (!field || !(control instanceof HTMLSelectElement)) return;
    const [answer] = field.selectedOptions;
    const at = shownOptions(field).findIndex(({ value }) => value === answer?.value);
    const index = answer ? at + promptCount(field) : 0;
    if (control.selectedIndex !== index) control.selectedIndex = index;
  }
}
