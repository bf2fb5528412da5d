// The bar under the toolbar: either the one that finds text, or the one that sorts, filters and
// sizes a column.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { labelOf } from '../../spreadsheet/columns.js';
import { describeField } from '../control/describe.js';
import { placeOf } from '../model/naming.js';
import { announce } from '../shared/announcer.js';
import { isComposing } from '../shared/dom.js';
import { CLOSE, DOWN, UP, icon, iconButton } from '../shared/icons.js';
import { withStates } from '../shared/parts.js';
import type { StringKey } from '../shared/strings.js';
import { arrange } from './arranging.js';
import type { BarKind, GridCommands } from './commands.js';
import { findCell } from './find.js';
import { ARROWS } from './frame.js';
import type { TableHost } from './host.js';
import type { Direction } from './row-edits.js';
import { announceRows } from './status.js';

const NARROWER = 'M3 12h6m-3-3 3 3-3 3M21 12h-6m3-3-3 3 3 3M12 5v14';
const WIDER = 'M9 12H3m3-3-3 3 3 3M15 12h6m-3-3 3 3-3 3M12 5v14';

/** In milliseconds. A table may be long, so it is gone through only when typing pauses. */
const PAUSE = 200;

export class Bars {
  readonly #grid: GridCommands;
  readonly #host: TableHost;
  #kind: BarKind | undefined;
  #sought = '';
  #isMissing = false;
  /** What is to be done with the text that is being typed. */
  #pending: { run(): void; timer: ReturnType<typeof setTimeout> } | undefined;

  constructor(grid: GridCommands, host: TableHost) {
    this.#grid = grid;
    this.#host = host;
  }

  async open(kind: BarKind): Promise<void> {
    this.#flush();
    this.#kind = kind;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    const input = this.#host.renderRoot.querySelector<HTMLInputElement>('[part~=bar-input]');
    input?.focus();
    input?.select();
  }

  render(): unknown {
    if (!this.#kind) return nothing;
    const isFind = this.#kind === 'find';
    return html`<div
      part="bar"
      role="group"
      aria-label=${this.#host.say(isFind ? 'table.find' : 'table.arrange')}
      @keydown=${this.#onKey}
    >
      ${isFind ? this.#renderFind() : this.#renderArrange()}
      ${this.#renderTool('table.close', CLOSE, () => this.#close())}
    </div>`;
  }

  #renderTool(label: StringKey, path: string, run: () => void): TemplateResult {
    return iconButton({ part: 'tool', label: this.#host.say(label), path, run });
  }

  #renderInput(label: StringKey, text: string, onText: (text: string) => void): TemplateResult {
    const onInput = ({ target }: Event): void => onText((target as HTMLInputElement).value);
    return html`<label
      >${this.#host.say(label)}
      <input part="bar-input" dir="auto" autocomplete="off" .value=${live(text)} @input=${onInput}
    /></label>`;
  }

  #renderFind(): unknown {
    const onText = (text: string): void => {
      this.#sought = text;
      this.#later(() => this.#find(1, false));
    };
    return [
      this.#renderInput('table.find', this.#sought, onText),
      this.#renderTool('table.previousMatch', UP, () => this.#find(-1, true)),
      this.#renderTool('table.nextMatch', DOWN, () => this.#find(1, true)),
      html`<span class="muted">${this.#isMissing ? this.#host.say('ui.noOptions') : ''}</span>`,
    ];
  }

  #renderArrange(): unknown {
    const grid = this.#grid;
    const { sheet } = grid;
    const { columns, active, view } = sheet;
    const key = columns[active.column]?.key;
    const onColumn = ({ target }: Event): void => {
      const column = (target as HTMLSelectElement).selectedIndex;
      this.#flush();
      sheet.select({ row: sheet.active.row, column });
      grid.showSelection();
    };
    const onText = (text: string): void => {
      if (text) view.filters.set(key, text);
      else view.filters.delete(key);
      this.#later(() => this.#arrange());
    };
    const options = columns.map(
      (column, at) =>
        html`<option .selected=${live(at === active.column)}>
          ${labelOf(column, this.#host.locale)}
        </option>`,
    );
    return html`<label
        >${this.#host.say('table.byColumn')}
        <select part="bar-select" @change=${onColumn}>
          ${options}
        </select></label
      >
      ${this.#renderInput('table.filter', view.filters.get(key) ?? '', onText)}
      <div>
        ${this.#renderSort(key, 1)}${this.#renderSort(key, -1)}
        ${this.#renderTool('table.narrower', NARROWER, () => grid.stepWidth(-1))}
        ${this.#renderTool('table.wider', WIDER, () => grid.stepWidth(1))}
      </div>`;
  }

  #renderSort(key: string, direction: Direction): TemplateResult {
    const { view } = this.#grid.sheet;
    const selected = view.sort?.key === key && view.sort.direction === direction;
    const label = this.#host.say(direction > 0 ? 'table.ascending' : 'table.descending');
    const toggle = (): void => {
      view.sort = selected ? undefined : { key, direction };
      this.#arrange();
    };
    return html`<button
      type="button"
      class="icon-button"
      part=${withStates('tool button icon-button', { selected })}
      title=${label}
      aria-pressed=${selected}
      @click=${toggle}
    >
      ${icon(ARROWS[direction])}<span class="unseen">${label}</span>
    </button>`;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const isInField = (event.target as Element).matches('input, select');
    if (isComposing(event)) return;
    if (event.key === 'Escape') this.#close();
    else if (event.key !== 'Enter' || !isInField) return;
    else if (this.#kind === 'find' && !this.#pending) this.#find(event.shiftKey ? -1 : 1, true);
    else this.#flush();
    // Enter would submit the form, and Escape close a dialog around it.
    event.preventDefault();
    event.stopPropagation();
  };

  #close(): void {
    this.#flush();
    this.#kind = undefined;
    this.#grid.focusSelection();
  }

  #later(run: () => void): void {
    clearTimeout(this.#pending?.timer);
    this.#pending = { run, timer: setTimeout(() => this.#flush(), PAUSE) };
  }

  #flush(): void {
    const pending = this.#pending;
    clearTimeout(pending?.timer);
    this.#pending = undefined;
    pending?.run();
  }

  #arrange(): void {
    const { sheet } = this.#grid;
    arrange(sheet);
    this.#grid.showSelection();
    announceRows(sheet, this.#host);
  }

  /** Focus stays in the bar, so the cell that is found is said. */
  #find(direction: Direction, skipsActive: boolean): void {
    const { sheet } = this.#grid;
    const sought = this.#sought.trim();
    const found = sought ? findCell(sheet, sought, direction, skipsActive) : undefined;
    this.#isMissing = !!sought && !found;
    if (found) sheet.select(found);
    this.#grid.showSelection();
    const cell = found && sheet.activeCell;
    if (this.#isMissing) this.#host.announce('ui.noOptions');
    if (!cell) return;
    announce(this.#host, `${describeField(cell)}, ${cell.label}, ${placeOf(cell)}`);
  }
}
