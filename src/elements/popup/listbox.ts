import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Option } from '../../engine/index.js';
import { describe, same } from '../../support/data.js';
import { addStyles } from '../shared/dom.js';
import type { FieldElement } from '../control/field-element.js';
import { CHECK, icon } from '../shared/icons.js';
import { renderActions } from '../shared/notices.js';
import { runsOf } from '../control/options.js';
import { listboxStyles } from './listbox-styles.js';
import { popups } from './loaders.js';
import { OptionSearch, type Results } from './option-search.js';

/** A line of the list: an option with its place among the options, or a group's heading. */
interface Line {
  option?: Option;
  position?: number;
  group?: string;
}

/** A longer list draws only the lines in view, all of one height. */
const DRAWN_WHOLE = 200;
const WINDOW = 40;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** The list of an ARIA combobox. Focus stays in the input, which points at the active option. */
export class Listbox implements ReactiveController {
  open = false;
  readonly #host: FieldElement;
  readonly #onPick: (option: Option) => void;
  readonly #popup = new popups.module!.Popup();
  readonly #search = new OptionSearch((results) => this.#show(results));
  #results: Results = { options: [], state: 'ready' };
  #query = '';
  /** The field's own options when the query was asked. */
  #asked: readonly Option[] | undefined;
  #lines: Line[] = [];
  #active = -1;
  #first = 0;
  #lineHeight = 40;
  #scrollToActive = false;

  constructor(host: FieldElement, onPick: (option: Option) => void) {
    this.#host = host;
    this.#onPick = onPick;
    host.addController(this);
    addStyles(host, popups.module!.popupStyles, listboxStyles);
  }

  /** Free text may be kept as it is, so no suggestion is active until the person moves to one. */
  get #suggests(): boolean {
    return !!this.#host.field!.spec.suggestions;
  }

  get #visible(): boolean {
    return (
      this.open && (this.#lines.length > 0 || !this.#suggests || this.#results.state !== 'ready')
    );
  }

  get options(): readonly Option[] {
    return this.#results.options;
  }

  /**
   * Whether `options` is not the answer to the last query, since that is still out or has failed.
   */
  get isUnanswered(): boolean {
    return this.#results.state !== 'ready';
  }

  get attributes(): Record<string, unknown> {
    return {
      role: 'combobox',
      autocomplete: this.#host.field!.spec.autocomplete ?? 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': `${this.#visible && this.#lines.length > 0}`,
      'aria-controls': this.#visible && 'list',
      'aria-activedescendant': this.#visible && this.#active >= 0 && `option-${this.#active}`,
    };
  }

  search(query: string): void {
    const field = this.#host.field!;
    if (field.readonly) return;
    [this.open, this.#query, this.#asked] = [true, query, field.options];
    this.#search.ask(field, query);
  }

  close(): void {
    this.open = false;
    this.#search.cancel();
    this.#host.requestUpdate();
  }

  /** Handles a key of the input, and tells whether it was one of the list's. */
  onKey(event: KeyboardEvent, query: string): boolean {
    const { key } = event;
    const step = STEPS[key];
    const option = this.#lines[this.#active]?.option;
    if (!this.#visible) {
      if (Math.abs(step) !== 1) return false;
      this.search(query);
      if (this.#active < 0 && !event.altKey) this.#move(step);
    } else if (step) this.#move(step);
    else if (key === 'Escape') this.close();
    else if (key === 'Enter' && option) this.#onPick(option);
    else if (key === 'Enter' && this.#results.state === 'error' && !this.#suggests)
      this.search(this.#query);
    else if (key !== 'Enter' || this.#suggests) {
      if (key === 'Enter' || key === 'Tab') this.close();
      return false;
    }
    // This also keeps Escape from closing a dialog, and Enter from submitting.
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  hostDisconnected(): void {
    this.close();
    this.#popup.close();
  }

  hostUpdate(): void {
    const { field } = this.#host;
    if (this.open && field && field.options !== this.#asked && !(field.remote && this.#query))
      this.search(this.#query);
  }

  hostUpdated(): void {
    const root = this.#host.shadowRoot!;
    this.#popup.sync(
      root.querySelector('[part~=listbox]'),
      root.querySelector('[part~=control]'),
      true,
    );
    const list = root.getElementById('list');
    const height = list?.querySelector('[role=option]')?.getBoundingClientRect().height;
    if (!list || !height) return;
    this.#lineHeight = height;
    const { length } = this.#lines;
    const padding = `${this.#first * height}px ${Math.max(0, length - this.#first - WINDOW) * height}px`;
    (list.firstElementChild as HTMLElement).style.paddingBlock =
      length > DRAWN_WHOLE ? padding : '';
    if (this.#scrollToActive) {
      if (this.#active < 0) list.scrollTop = 0;
      // `scrollIntoView` would scroll the page as well, before the popup has been placed.
      const box = root.getElementById(`option-${this.#active}`)?.getBoundingClientRect();
      const view = list.getBoundingClientRect();
      if (box)
        list.scrollTop += Math.min(box.top - view.top, 0) || Math.max(box.bottom - view.bottom, 0);
    }
    this.#scrollToActive = false;
  }

  render(): unknown {
    if (!this.#visible) return nothing;
    const field = this.#host.field!;
    const chosen = this.#suggests ? [] : field.selectedOptions;
    const isLong = this.#lines.length > DRAWN_WHOLE;
    const first = isLong ? this.#first : 0;
    const lines = this.#lines
      .slice(first, isLong ? first + WINDOW : undefined)
      .map((line, i) => ({ ...line, index: first + i }));

    const renderLine = ({ option, group, position, index }: (typeof lines)[0]): TemplateResult => {
      if (!option) return html`<div part="option-group" aria-hidden="true">${group}</div>`;
      const selected = chosen.some(({ value }) => same(value, option.value));
      return html`<div
        part="option"
        role="option"
        id="option-${index}"
        class=${index === this.#active ? 'active' : ''}
        aria-selected=${selected}
        aria-disabled=${!!option.disabled}
        aria-posinset=${position!}
        aria-setsize=${this.#results.options.length}
        @click=${() => option.disabled || this.#onPick(option)}
      >
        <span>${option.label}</span>${selected ? icon(CHECK) : nothing}
      </div>`;
    };
    const renderRun = (run: typeof lines): unknown =>
      run[0].group
        ? html`<div role="group" aria-label=${run[0].group}>${run.map(renderLine)}</div>`
        : run.map(renderLine);

    return html`<div
      part="listbox"
      popover="manual"
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      <div
        id="list"
        role="listbox"
        tabindex="-1"
        aria-label=${field.label}
        aria-multiselectable=${!!field.spec.multiple}
        class=${isLong ? 'long' : ''}
        ?hidden=${!lines.length}
        @scroll=${this.#onScroll}
      >
        <div role="presentation">${runsOf(lines).map(renderRun)}</div>
      </div>
      <div id="status" role="status">${this.#renderStatus()}</div>
    </div>`;
  }

  #renderStatus(): unknown {
    const host = this.#host;
    const { state, error, options } = this.#results;
    if (state === 'loading')
      return html`<div part="loading">
        <span part="progress" class="spinner"></span>${host.say('ui.loading')}
      </div>`;
    if (state === 'ready')
      return options.length ? nothing : html`<div>${host.say('ui.noOptions')}</div>`;
    const retry = { label: host.say('ui.retry'), run: () => this.search(this.#query) };
    return html`<div part="exception">
      ${host.say('ui.failed', { cause: describe(error) })}${renderActions([retry])}
    </div>`;
  }

  readonly #onScroll = ({ target }: Event): void => {
    this.#first = Math.max(
      0,
      Math.floor((target as HTMLElement).scrollTop / this.#lineHeight) - WINDOW / 4,
    );
    if (this.#lines.length > DRAWN_WHOLE) this.#host.requestUpdate();
  };

  #show(results: Results): void {
    this.#results = results;
    let position = 0;
    this.#lines = runsOf(results.options).flatMap((run): Line[] => {
      const { group } = run[0];
      return [
        ...(group ? [{ group }] : []),
        ...run.map((option) => ({ option, group, position: ++position })),
      ];
    });
    const [answer] = this.#query || this.#suggests ? [] : this.#host.field!.selectedOptions;
    this.#activate(
      answer ? this.#lines.findIndex(({ option }) => same(option?.value, answer.value)) : -1,
    );
    if (this.#query && !this.#suggests) this.#move(1);
  }

  #move(step: number): void {
    const { length } = this.#lines;
    let index = this.#active < 0 && step < 0 ? length - 1 : this.#active + step;
    if (Math.abs(step) > 1) index = Math.max(0, Math.min(length - 1, index));
    for (let tried = 0; tried < length; tried++, index += Math.sign(step)) {
      const { option } = this.#lines[(index + length) % length];
      if (option && !option.disabled) return this.#activate((index + length) % length);
    }
  }

  #activate(index: number): void {
    this.#active = index;
    this.#first = Math.max(0, index - WINDOW / 2);
    this.#scrollToActive = true;
    this.#host.requestUpdate();
  }
}
