// The outline: every page, section and field as a tree that can be searched.
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { icon } from '../../elements/shared/icons.js';
import type { Commands } from '../commands.js';
import { lineageOf, type Entry } from '../document/outline.js';
import { FORM_ICON } from '../types/built-in-icons.js';
import { nameOf, presentEntry } from '../types/presentation.js';
import type { Workbench } from '../workbench.js';
import { badgesOf, type Badge } from './badges.js';
import { BRANCH, DOWN, SUM, WARNING } from './icons.js';
import { onTreeKey, type TreeView } from './tree-keys.js';
import { valueOf } from './widgets.js';

const BADGE_ICONS: Partial<Record<Badge, string>> = {
  problem: WARNING,
  conditional: BRANCH,
  calculated: SUM,
};

const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export class Tree implements TreeView {
  /** The entries that are shown, in order. */
  rows: Entry[] = [];
  readonly #bench: Workbench;
  readonly #commands: Commands;
  readonly #collapsed = new Set<number>();
  #query = '';
  /** The selection that has been brought into view, with its place. */
  #revealed = '';

  constructor(bench: Workbench, commands: Commands) {
    this.#bench = bench;
    this.#commands = commands;
  }

  nameOf(entry: Entry): string {
    return nameOf(entry, this.#bench.languages.main, this.#bench.say);
  }

  isExpanded({ id, children }: Entry): boolean {
    return children.length > 0 && (!!this.#query || !this.#collapsed.has(id));
  }

  setExpanded({ id }: Entry, isExpanded: boolean): void {
    if (isExpanded) this.#collapsed.delete(id);
    else this.#collapsed.add(id);
    this.#bench.requestUpdate();
  }

  elementOf({ id }: Entry): HTMLElement | null {
    return this.#bench.root.querySelector(`[role=treeitem][data-id="${id}"]`);
  }

  focus(): void {
    const { root, editor } = this.#bench;
    (this.elementOf(editor.selected) ?? root.getElementById('form-settings'))?.focus();
  }

  render(): TemplateResult {
    const { editor, say } = this.#bench;
    const { selected, outline } = editor;
    for (const { id } of lineageOf(selected.parent)) this.#collapsed.delete(id);
    this.rows = outline.root.children.flatMap((child) => this.#rowsOf(child));
    const stop = this.rows.includes(selected) ? selected : this.rows[0];
    const nothingFound = html`<p class="muted">${say('outline.found', { count: 0 })}</p>`;
    return html`<div class="outline" part="outline">
      <header>
        <h2 id="outline-title">${say('outline')}</h2>
        <input
          type="search"
          aria-label=${say('outline.search')}
          placeholder=${say('outline.search')}
          .value=${live(this.#query)}
          @input=${this.#onSearch}
          @keydown=${this.#onSearchKey}
        />
      </header>
      <button
        type="button"
        id="form-settings"
        class="row"
        aria-current=${selected === outline.root}
        @click=${this.#editForm}
      >
        ${icon(FORM_ICON)}<span class="name">${say('outline.form')}</span>
        ${this.#renderBadges(badgesOf(outline.root, this.#bench.problems))}
      </button>
      <div class="scroller">
        <div
          role="tree"
          aria-labelledby="outline-title"
          @keydown=${(event: KeyboardEvent) => onTreeKey(event, this, this.#bench, this.#commands)}
          @focusin=${this.#onFocus}
          @click=${this.#onClick}
        >
          ${repeat(
            this.rows,
            ({ id }) => id,
            (entry) => this.#renderRow(entry, entry === stop),
          )}
        </div>
        ${this.#query && !this.rows.length ? nothingFound : nothing}
      </div>
    </div>`;
  }

  /** Call it after each render. It scrolls the outline alone, and never the page. */
  update(): void {
    const { selected } = this.#bench.editor;
    const state = `${selected.id} ${this.rows.indexOf(selected)}`;
    if (state === this.#revealed) return;
    this.#revealed = state;
    requestAnimationFrame(() => {
      const row = this.elementOf(selected);
      const scroller = row?.closest('.scroller');
      if (!row || !scroller) return;
      const [box, view] = [row, scroller].map((one) => one.getBoundingClientRect());
      scroller.scrollTop += Math.min(box.top - view.top, 0) + Math.max(box.bottom - view.bottom, 0);
    });
  }

  #matches(entry: Entry): boolean {
    const { label } = presentEntry(entry, this.#bench.say);
    const words = folded(`${this.nameOf(entry)}\n${entry.spec.key ?? ''}\n${label}`);
    return words.includes(folded(this.#query.trim()));
  }

  /** While there is a query, an entry is shown if it matches or holds a match. */
  #rowsOf(entry: Entry): Entry[] {
    const inner = this.isExpanded(entry) ? entry.children.flatMap((one) => this.#rowsOf(one)) : [];
    return !this.#query || inner.length || this.#matches(entry) ? [entry, ...inner] : [];
  }

  #renderRow(entry: Entry, isTabStop: boolean): unknown {
    const { editor, say, problems, languages } = this.#bench;
    const level = lineageOf(entry).length - 1;
    const isSelected = entry === editor.selected;
    const expanded = entry.children.length ? this.isExpanded(entry) : nothing;
    const badges = badgesOf(entry, problems);
    const inputs = [entry.spec, entry.type, level, say, languages.main];
    return guard([...inputs, isSelected, isTabStop, expanded, badges.join()], () => {
      const type = presentEntry(entry, say);
      const isRequired = entry.spec.required === true;
      const name = this.nameOf(entry);
      const notes = badges.map((badge) => say(`badge.${badge}`));
      if (isRequired) notes.unshift(say('setting.required'));
      return html`<div
        role="treeitem"
        class="row"
        part="outline-item ${isSelected ? 'is-selected' : ''}"
        data-id=${entry.id}
        tabindex=${isTabStop ? 0 : -1}
        aria-label=${name}
        aria-description=${[type.label, ...notes].join(', ')}
        aria-level=${level}
        aria-selected=${isSelected}
        aria-expanded=${expanded}
      >
        ${Array.from({ length: level - 1 }, () => html`<span class="indent"></span>`)}
        <span class="twisty">${expanded === nothing ? nothing : icon(DOWN)}</span>
        ${icon(type.icon)}
        <span class="name ${isRequired ? 'required' : ''}" dir="auto">${name}</span>
        ${this.#renderBadges(badges)}
      </div>`;
    });
  }

  #renderBadges(badges: Badge[]): unknown {
    return badges.map((badge) => {
      const path = BADGE_ICONS[badge];
      const words = this.#bench.say(`badge.${badge}`);
      return path
        ? html`<span class="badge ${badge}" title=${words}>${icon(path)}</span>`
        : nothing;
    });
  }

  #entryOf({ target }: Event): Entry | undefined {
    const row = (target as Element).closest<HTMLElement>('[role=treeitem]');
    return this.#bench.editor.outline.entries.get(Number(row?.dataset.id));
  }

  readonly #editForm = (): void => {
    const { editor } = this.#bench;
    editor.select(editor.outline.root.id);
    this.#bench.focusPane('inspector');
  };

  readonly #onFocus = (event: Event): void => {
    const entry = this.#entryOf(event);
    if (entry) this.#bench.editor.select(entry.id);
  };

  readonly #onClick = (event: Event): void => {
    this.#onFocus(event);
    const entry = this.#entryOf(event);
    if (entry && (event.target as Element).closest('.twisty')) {
      this.setExpanded(entry, !this.isExpanded(entry));
    }
  };

  readonly #onSearch = (event: Event): void => {
    const { say } = this.#bench;
    this.#query = valueOf(event);
    this.#bench.afterUpdate(() => {
      const count = this.rows.filter((entry) => this.#matches(entry)).length;
      if (this.#query) this.#bench.announce(say('outline.found', { count }));
    });
  };

  /** Enter and the down arrow go to the first match. */
  readonly #onSearchKey = (event: KeyboardEvent): void => {
    const first = this.rows.find((entry) => this.#matches(entry));
    if (!first || !['Enter', 'ArrowDown'].includes(event.key) || event.isComposing) return;
    event.preventDefault();
    this.elementOf(first)?.focus();
  };

  /** Ends a search that would hide the selection, as it would a field that has just been added. */
  showSelection(): void {
    if (this.#query && !this.#rowsOf(this.#bench.editor.selected).length) this.#query = '';
  }
}
