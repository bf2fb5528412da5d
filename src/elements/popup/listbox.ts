// The list of an ARIA combobox. Focus stays in the input, which points at the active option.
import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { Field, Option } from '../../engine/index.js';
import { describe, same } from '../../support/data.js';
import { withStates } from '../shared/parts.js';
import { runsOf } from '../control/options.js';
import { announce } from '../shared/announcer.js';
import { addStyles } from '../shared/dom.js';
import { CHECK, icon } from '../shared/icons.js';
import { isolate, renderActions } from '../shared/notices.js';
import type { ControlHost } from './host.js';
import { Lines, type Line } from './lines.js';
import { listboxStyles } from './listbox-styles.js';
import { OptionSearch, type Results } from './option-search.js';
import { popups } from './popup-loader.js';
import type { Popup } from './popup.js';

/** How many lines each key moves. */
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/** A press in the list must not take focus from the input. */
const keepFocus = (event: Event): void => event.preventDefault();

/** `scrollIntoView` would scroll the page as well, before the popup has been placed. */
function scrollWithin(list: Element, option: Element): void {
  const box = option.getBoundingClientRect();
  const view = list.getBoundingClientRect();
  if (box.top < view.top) list.scrollTop -= view.top - box.top;
  else if (box.bottom > view.bottom) list.scrollTop += box.bottom - view.bottom;
}

export class Listbox implements ReactiveController {
  readonly #host: ControlHost;
  readonly #onPick: (option: Option) => void;
  readonly #popup: Popup;
  readonly #search = new OptionSearch((results) => this.#show(results));
  #isOpen = false;
  #query = '';
  /** The field's own options when the query was asked. */
  #searched: readonly Option[] | undefined;
  #results: Results = { options: [], state: 'ready' };
  #lines = new Lines([]);
  /** In pixels, until it has been measured. */
  #lineHeight = 40;
  #shouldScrollToActive = false;
  /** Whether it has said that nothing is found, which it does not say again at each key. */
  #wasEmpty = false;

  constructor(host: ControlHost, onPick: (option: Option) => void) {
    const { module } = popups;
    if (!module) throw new Error('A listbox needs loadListbox() first');
    this.#host = host;
    this.#onPick = onPick;
    this.#popup = new module.Popup();
    host.addController(this);
    addStyles(host, module.popupStyles, listboxStyles);
  }

  get open(): boolean {
    return this.#isOpen;
  }

  get options(): readonly Option[] {
    return this.#results.options;
  }

  /** Whether `options` is not the answer to the last query: that is still out, or has failed. */
  get isUnanswered(): boolean {
    return this.#results.state !== 'ready';
  }

  /** The attributes of the input. */
  get attributes(): Record<string, unknown> {
    const isVisible = this.#isVisible;
    const { active, length } = this.#lines;
    return {
      role: 'combobox',
      autocomplete: this.#host.field?.spec.autocomplete ?? 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': `${isVisible && length > 0}`,
      'aria-controls': isVisible && 'list',
      'aria-activedescendant': isVisible && active && `option-${active.index}`,
    };
  }

  search(query: string): void {
    const { field } = this.#host;
    if (!field || field.readonly) return;
    this.#isOpen = true;
    this.#query = query;
    this.#searched = field.options;
    this.#search.ask(field, query);
  }

  close(): void {
    this.#isOpen = false;
    this.#wasEmpty = false;
    this.#search.cancel();
    this.#host.requestUpdate();
  }

  /** Handles a key of the input, and tells whether it was one of the list's. */
  onKey(event: KeyboardEvent, query: string): boolean {
    const isTaken = this.#isVisible ? this.#onKeyInList(event) : this.#openByKey(event, query);
    if (isTaken) {
      // This also keeps Escape from closing a dialog, and Enter from submitting.
      event.preventDefault();
      event.stopPropagation();
    }
    return isTaken;
  }

  hostDisconnected(): void {
    this.close();
    this.#popup.close();
  }

  hostUpdate(): void {
    const { field } = this.#host;
    if (!this.#isOpen || !field || field.options === this.#searched) return;
    // The reply to a remote search does not depend on the field's own options.
    if (!field.remote || !this.#query) this.search(this.#query);
  }

  hostUpdated(): void {
    const root = this.#host.renderRoot;
    const popover = root.querySelector<HTMLElement>('[part~=listbox]');
    this.#popup.sync(popover, root.querySelector('[part~=control]'), true);
    const list = root.querySelector('#list');
    const height = list?.querySelector('[role=option]')?.getBoundingClientRect().height;
    if (!list || !height) return;
    this.#lineHeight = height;
    this.#padForUndrawnLines(list.firstElementChild as HTMLElement);
    if (this.#shouldScrollToActive) {
      const option = list.querySelector('[part~=is-active]');
      if (option) scrollWithin(list, option);
      else if (!this.#lines.active) list.scrollTop = 0;
    }
    this.#shouldScrollToActive = false;
  }

  render(): unknown {
    const { field } = this.#host;
    if (!field || !this.#isVisible) return nothing;
    const lines = this.#lines;
    return html`<div part="listbox popup" popover="manual" @mousedown=${keepFocus}>
      <div
        id="list"
        part="options"
        role="listbox"
        tabindex="-1"
        aria-label=${field.label}
        aria-multiselectable=${!!field.spec.multiple}
        class=${lines.isLong ? 'long' : ''}
        ?hidden=${!lines.length}
        @scroll=${this.#onScroll}
      >
        <div role="presentation">${this.#renderLines(field)}</div>
      </div>
      <div id="status">${this.#renderStatus()}</div>
    </div>`;
  }

  /** Free text may be kept as it is, so no suggestion is active until the person moves to one. */
  get #onlySuggests(): boolean {
    return !!this.#host.field?.spec.suggestions;
  }

  /** That there is no suggestion is not worth saying. */
  get #isVisible(): boolean {
    return this.#isOpen && (this.#lines.length > 0 || !this.#onlySuggests || this.isUnanswered);
  }

  #openByKey({ key, altKey }: KeyboardEvent, query: string): boolean {
    if (key !== 'ArrowDown' && key !== 'ArrowUp') return false;
    this.search(query);
    if (!this.#lines.active && !altKey) this.#move(STEPS[key]);
    return true;
  }

  #onKeyInList({ key }: KeyboardEvent): boolean {
    if (key === 'Enter') return this.#onEnter();
    if (STEPS[key]) {
      this.#move(STEPS[key]);
      return true;
    }
    if (key === 'Escape' || key === 'Tab') this.close();
    return key === 'Escape';
  }

  #onEnter(): boolean {
    const option = this.#lines.active?.option;
    if (!option && this.#onlySuggests) {
      // The text stands as it was typed, and the key goes on to submit it.
      this.close();
      return false;
    }
    if (option) this.#onPick(option);
    else if (this.#results.state === 'error') this.search(this.#query);
    return true;
  }

  #renderLines(field: Field): unknown[] {
    const chosen = this.#onlySuggests ? [] : field.selectedOptions;
    return runsOf(this.#lines.drawn).map((run) => {
      const [{ group }] = run;
      const lines = run.map((line) => this.#renderLine(line, chosen));
      return group ? html`<div role="group" aria-label=${group}>${lines}</div>` : lines;
    });
  }

  #renderLine(line: Line, chosen: readonly Option[]): TemplateResult {
    const { option } = line;
    if (!option) {
      return html`<div part="option-group" aria-hidden="true">${isolate(line.group ?? '')}</div>`;
    }
    const isSelected = chosen.some(({ value }) => same(value, option.value));
    const active = line === this.#lines.active;
    const states = { selected: isSelected, active, disabled: option.disabled };
    const onClick = (): void => {
      if (!option.disabled) this.#onPick(option);
    };
    const hint = option.hint
      ? html` <small part="option-hint">${isolate(option.hint)}</small>`
      : nothing;
    return html`<div
      part=${withStates('option listbox-option', states)}
      role="option"
      id="option-${line.index}"
      aria-selected=${isSelected}
      aria-disabled=${!!option.disabled}
      aria-posinset=${line.position ?? nothing}
      aria-setsize=${this.options.length}
      @click=${onClick}
    >
      <span>${isolate(option.label)}${hint}</span>${isSelected ? icon(CHECK) : nothing}
    </div>`;
  }

  #renderStatus(): unknown {
    const host = this.#host;
    const { state, error, options } = this.#results;
    if (state === 'loading') {
      return html`<div part="loading listbox-status">
        <span part="progress" class="spinner"></span>${host.say('ui.loading')}
      </div>`;
    }
    if (state === 'error') {
      const retry = { label: host.say('ui.retry'), run: () => this.search(this.#query) };
      return html`<div part="exception listbox-status">
        ${host.say('ui.failed', { cause: describe(error) })}${renderActions([retry])}
      </div>`;
    }
    return options.length
      ? nothing
      : html`<div part="listbox-status">${host.say('ui.noOptions')}</div>`;
  }

  #padForUndrawnLines({ style }: HTMLElement): void {
    const { above, below } = this.#lines.undrawn;
    style.paddingBlock = `${above * this.#lineHeight}px ${below * this.#lineHeight}px`;
  }

  readonly #onScroll = ({ target }: Event): void => {
    this.#lines.scrolledTo(Math.floor((target as HTMLElement).scrollTop / this.#lineHeight));
    if (this.#lines.isLong) this.#host.requestUpdate();
  };

  #show(results: Results): void {
    this.#results = results;
    const before = this.#lines.active?.option;
    this.#lines = new Lines(results.options);
    if (!this.#onlySuggests) {
      const answer = this.#host.field?.selectedOptions[0];
      if (this.#query) this.#lines.move(1);
      else if (answer) this.#lines.activate(answer);
    }
    this.#announce(results, before);
    this.#showActive();
  }

  /** Orca reads an option that an arrow key reaches, but not one that the typing has made active. */
  #announce({ state, error, options }: Results, before: Option | undefined): void {
    const host = this.#host;
    const active = this.#lines.active?.option;
    if (this.#query && active && active.label !== before?.label) announce(host, active.label);
    const isEmpty = state === 'ready' && !options.length && !this.#onlySuggests;
    if (isEmpty && !this.#wasEmpty) host.announce('ui.noOptions');
    if (state === 'error') host.announce('ui.failed', { cause: describe(error) });
    if (state !== 'loading') this.#wasEmpty = isEmpty;
  }

  #move(step: number): void {
    this.#lines.move(step);
    this.#showActive();
  }

  #showActive(): void {
    this.#shouldScrollToActive = true;
    this.#host.requestUpdate();
  }
}
