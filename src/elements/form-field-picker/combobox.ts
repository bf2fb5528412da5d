// The searchable form of the picker. It loads only for a field that is `searchable`.
import { css, html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Field, Option } from '../../engine/index.js';
import { first } from '../../support/async.js';
import { isMissing } from '../../support/data.js';
import * as t from '../../theme/tokens.js';
import { addStyles, isComposing } from '../shared/dom.js';
import type { FieldElement } from '../control/field-element.js';
import { CLOSE, DOWN, iconButton } from '../shared/icons.js';
import { toggled } from '../control/options.js';
import type { Listbox } from '../popup/listbox.js';
import { isolate } from '../shared/notices.js';

const styles = css`
  .entry {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-self: stretch;
    align-items: center;
    min-width: 0;
  }
  [part~='box'] .entry #input {
    flex-basis: 3.5rem;
    width: 3.5rem;
    min-height: calc(${t.controlHeight} - ${t.borderWidth} * 2);
    text-overflow: ellipsis;
  }
  [part~='chip'] {
    display: inline-flex;
    align-items: center;
    max-width: 100%;
    margin-block: ${t.space(1)};
    margin-inline-start: ${t.space(1.5)};
    padding-inline-start: ${t.space(2.5)};
    border: 1px solid ${t.divider};
    border-radius: ${t.radius};
    background: ${t.subtle};
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  :host(:state(readonly)) [part~='chip'] {
    padding: ${t.space(1)} ${t.space(2.5)};
  }
  @media print {
    [part~='chip'] {
      padding-inline-end: ${t.space(2.5)};
    }
  }
  [part~='chip'] button {
    width: 1.75rem;
    font-size: 0.875em;
  }
`;

function optionLabelled(text: string, options: readonly Option[]): Option | undefined {
  const wanted = text.trim().toLowerCase();
  return options.find(({ label, disabled }) => !disabled && label.toLowerCase() === wanted);
}

/**
 * The searchable picker: an input that filters a list, with a chip for each answer where there are
 * several.
 */
export class Combobox implements ReactiveController {
  readonly listbox: Listbox;
  readonly #host: FieldElement;
  readonly #edit: (value: unknown, text?: string) => void;
  /** What the person has typed since the last choice. */
  #query: string | undefined;

  /** @param List - It loads late as well, so it is handed in and not imported. */
  constructor(
    host: FieldElement,
    List: typeof Listbox,
    edit: (value: unknown, text?: string) => void,
  ) {
    this.#host = host;
    this.#edit = edit;
    this.listbox = new List(host, (option) => this.#pick(option));
    host.addController(this);
    addStyles(host, styles);
  }

  /** Text that is the label of an option chooses it; other text gives way to the answer. */
  leave(): void {
    const { field } = this.#host;
    if (!field) return;
    const typed = field.spec.multiple ? undefined : this.#query;
    const { options, isUnanswered } = this.listbox;
    this.#query = undefined;
    this.listbox.close();
    if (!typed?.trim()) return;
    const match = optionLabelled(typed, options);
    if (match) this.#choose(match);
    else if (isUnanswered) void this.#lookUp(field, typed);
  }

  /**
   * The person has left before the source could say whether their text is an option. A submit waits
   * for that. If it is none, it stays as text that cannot be read: they would not notice the old
   * answer coming back.
   */
  async #lookUp(field: Field, typed: string): Promise<void> {
    const choose = async (): Promise<void> => {
      const options = await first<Option[]>(() => field.search(typed)).catch((): Option[] => []);
      const match = optionLabelled(typed, options);
      if (!match || field.text !== typed) return;
      // In a table, this control may have gone on to another cell.
      if (this.#host.field === field) this.#choose(match);
      else field.set(match.value);
    };
    const holding = field.hold(choose());
    this.#edit(null, typed);
    await holding;
  }

  #choose({ value }: Option): void {
    this.#edit(value, isMissing(value) ? '' : undefined);
  }

  hostUpdated(): void {
    const input = this.#host.renderRoot.querySelector<HTMLInputElement>('.entry input');
    if (!input || this.#query !== undefined) return;
    const { field } = this.#host;
    if (!field) return;
    const { spec, selectedOptions, text: typed = '' } = field;
    const text = spec.multiple ? '' : (selectedOptions[0]?.label ?? typed);
    if (input.value !== text) input.value = text;
  }

  render(field: Field, disabled: boolean): TemplateResult {
    const host = this.#host;
    const { listbox } = this;
    const locked = disabled || field.readonly;
    const chip = (option: Option): TemplateResult => {
      const run = (): void => {
        host.focus();
        this.#toggle(field, option);
      };
      const remove = iconButton({
        part: 'remove',
        path: CLOSE,
        label: host.say('ui.remove', { name: option.label }),
        disabled: locked,
        run,
      });
      return html`<span part="chip">${isolate(option.label)}${remove}</span>`;
    };
    const toggle = (): void => {
      host.focus();
      if (listbox.open) listbox.close();
      else listbox.search(this.#query ?? '');
    };
    const open = (): void => {
      if (!listbox.open) toggle();
    };
    const opener = iconButton({
      part: 'open',
      path: DOWN,
      label: host.say('ui.showOptions'),
      pointerOnly: true,
      disabled: locked,
      run: toggle,
    });
    return html`<div class="entry">
        ${field.spec.multiple ? field.selectedOptions.map(chip) : nothing}
        <input
          id="input"
          part="input"
          spellcheck="false"
          ?readonly=${field.readonly}
          @input=${this.#onInput}
          @keydown=${this.#onKey}
          @click=${open}
        />
      </div>
      ${opener}${listbox.render()}`;
  }

  /** Adds a chip, or takes it away. */
  #toggle(field: Field, option: Option): void {
    const before = field.selectedOptions.length;
    this.#edit(toggled(field, option));
    const growth = field.selectedOptions.length - before;
    if (growth) this.#host.announce(growth > 0 ? 'ui.added' : 'ui.removed', { name: option.label });
  }

  #pick(option: Option): void {
    const { field } = this.#host;
    if (!field) return;
    const { multiple } = field.spec;
    const hadQuery = !!this.#query;
    this.#query = undefined;
    if (multiple) this.#toggle(field, option);
    else this.#choose(option);
    if (!multiple || hadQuery) this.listbox.close();
  }

  readonly #onInput = ({ target }: Event): void => {
    const query = (target as HTMLInputElement).value;
    this.#query = query;
    if (!query && !this.#host.field?.spec.multiple) this.#edit(null);
    this.listbox.search(query);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { field } = this.#host;
    if (!field || isComposing(event)) return;
    const lastChip = field.spec.multiple && field.selectedOptions.at(-1);
    const isTaken = this.listbox.onKey(event, this.#query ?? '');
    if (isTaken) {
      if (event.key === 'Escape') this.#query = undefined;
      return;
    }
    // A key that is held down to clear the text stops short of the chips.
    const removesChip = event.key === 'Backspace' && !this.#query && !event.repeat;
    if (removesChip && lastChip) this.#toggle(field, lastChip);
  };
}
