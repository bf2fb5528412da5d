import { html, nothing, type TemplateResult } from 'lit';
import type { NodeSpec } from '../../engine/index.js';
import { describe, type Values } from '../../support/data.js';
import { columnsOf, labelOf } from '../../spreadsheet/columns.js';
import { finishGently, type Work } from '../../spreadsheet/convert.js';
import { checkSize } from '../../spreadsheet/decode.js';
import { reading, type ReadResult } from '../../spreadsheet/read.js';
import { renderException } from '../shared/notices.js';
import { flagUnreadable, withOptions } from './edits.js';
import type { FormFieldTable } from './element.js';
import type { Sheet } from './sheet.js';

const CHUNK = 2000;
const PROBLEMS_SHOWN = 8;

/**
 * The import of one file: read it, show what would come in, and on a yes bring it in, a slice at a
 * time.
 */
export class Importer {
  readonly #host: FormFieldTable;
  readonly #sheet: Sheet;
  readonly #file: File;
  readonly #onClose: () => void;
  #work = new AbortController();
  #progress: number | undefined = 0;
  #result: ReadResult | undefined;
  #error: string | undefined;
  #replaces = false;

  constructor(host: FormFieldTable, sheet: Sheet, file: File, onClose: () => void) {
    [this.#host, this.#sheet, this.#file, this.#onClose] = [host, sheet, file, onClose];
    void this.#read();
  }

  /** The columns that a file may fill: hidden ones too, such as an `id`. */
  get #columns(): NodeSpec[] {
    const { columns, field } = this.#sheet;
    return withOptions(this.#sheet, [
      ...columns,
      ...columnsOf(field.spec).filter(({ type }) => type === 'hidden'),
    ]);
  }

  close(): void {
    this.#work.abort();
    this.#host.shadowRoot!.querySelector('dialog')?.close();
    this.#onClose();
  }

  render(): TemplateResult {
    const host = this.#host;
    const result = this.#progress === undefined ? this.#result : undefined;
    const mode = (replaces: boolean): TemplateResult =>
      html`<label
        ><input
          type="radio"
          name="mode"
          .checked=${replaces === this.#replaces}
          @change=${() => (this.#replaces = replaces)}
        />${host.say(replaces ? 'table.replace' : 'table.append')}</label
      >`;
    // Enter on a radio button in here must not submit the form behind.
    const keep = (event: Event): void => event.stopPropagation();
    return html`<dialog
      part="import"
      aria-labelledby="import-title"
      @cancel=${() => this.close()}
      @keypress=${keep}
      @keydown=${keep}
    >
      <div id="import-title">${host.say('table.import')}: <bdi>${this.#file.name}</bdi></div>
      ${this.#error ? renderException(this.#error) : nothing}
      ${this.#result ? this.#renderPreview(this.#result) : nothing}
      ${this.#progress === undefined ? nothing : html`<progress part="progress" aria-labelledby="import-title" value=${this.#progress}></progress>`}
      ${this.#result ? html`<div class="choices" role="radiogroup" aria-labelledby="import-title">${mode(false)}${mode(true)}</div>` : nothing}
      <div class="choices">
        <button
          type="button"
          class="button primary"
          ?hidden=${!this.#result}
          aria-disabled=${!result?.rows.length}
          @click=${() => result?.rows.length && this.#apply(result)}
        >
          ${host.say('table.import')}
        </button>
        <button type="button" class="button" @click=${() => this.close()}>
          ${host.say('ui.cancel')}
        </button>
      </div>
    </dialog>`;
  }

  #renderPreview({ rows, problems, columns }: ReadResult): TemplateResult {
    const host = this.#host;
    const targets = this.#columns;
    const match = ({ header, key }: ReadResult['columns'][0], at: number): TemplateResult => {
      const choose = ({ target }: Event): void => {
        const chosen = targets[(target as HTMLSelectElement).selectedIndex - 1]?.key ?? null;
        void this.#read(
          columns.map((other, i) => (i === at ? chosen : other.key === chosen ? null : other.key)),
        );
      };
      const sample =
        key === null
          ? ''
          : rows
              .slice(0, 3)
              .map((row) => row[key] ?? '')
              .join(' · ');
      return html`<label class="match"
        ><span>${header || at + 1}<small class="muted">${sample}</small></span>
        <select @change=${choose}>
          <option .selected=${key === null}>${host.say('table.skip')}</option>
          ${targets.map((column) => html`<option .selected=${column.key === key}>${labelOf(column, host.locale)}</option>`)}
        </select></label
      >`;
    };
    const more =
      problems.length > PROBLEMS_SHOWN
        ? html`<li>${host.say('ui.more', { count: problems.length - PROBLEMS_SHOWN })}</li>`
        : nothing;
    const list = html`<div class="errors">
        ${host.say('ui.problems', { count: problems.length })}
      </div>
      <ul>
        ${problems.slice(0, PROBLEMS_SHOWN).map(({ message }) => html`<li>${message}</li>`)}${more}
      </ul>`;
    return html`<div>${columns.slice(0, 100).map(match)}</div>
      <div role="status">
        ${host.say('table.rows', { count: rows.length })}${problems.length ? list : nothing}
      </div>`;
  }

  /** Runs one job with progress, in place of any other. */
  async #run<T>(start: () => Work<T> | Promise<Work<T>>): Promise<T | undefined> {
    this.#work.abort();
    const { signal } = (this.#work = new AbortController());
    const show = (progress: number | undefined): void => {
      if (signal.aborted) return;
      this.#progress = progress;
      this.#host.requestUpdate();
    };
    this.#error = undefined;
    show(0);
    try {
      return await finishGently(await start(), signal, show);
    } catch (error) {
      if (!signal.aborted) this.#error = describe(error);
      return undefined;
    } finally {
      show(undefined);
    }
  }

  async #read(columns?: (string | null)[]): Promise<void> {
    const { locale } = this.#host;
    const result = await this.#run(async () => {
      checkSize(this.#file.size, locale);
      return reading(
        await this.#file.arrayBuffer(),
        { type: 'table', children: this.#columns },
        { locale, columns },
      );
    });
    if (result) this.#result = result;
    this.#host.requestUpdate();
  }

  async #apply({ rows, problems, columns }: ReadResult): Promise<void> {
    const sheet = this.#sheet;
    const { form, field } = sheet;
    const keys = columns.flatMap(({ key }) => key ?? []);
    const replaces = this.#replaces;
    const start = replaces ? 0 : field.rowIds.length;
    let changed = false;
    function* inserting(): Work<boolean> {
      for (let from = 0; from < rows.length; from += CHUNK) {
        // A column that the file lacks takes its default.
        const items = rows
          .slice(from, from + CHUNK)
          .map((row): Values => Object.fromEntries(keys.map((key) => [key, row[key]])));
        const change = (): void => {
          if (replaces && !from && field.rowIds.length)
            form.remove(sheet.rowPath(0), { count: field.rowIds.length, source: 'user' });
          form.insertMany(field.path, '-', items, { source: 'user' });
          changed = true;
          flagUnreadable(
            sheet,
            problems.filter(({ index = -1 }) => index >= from && index < from + CHUNK),
            (index) => start + index,
          );
        };
        form.batch(change, { continues: changed });
        yield from / rows.length;
      }
      return true;
    }
    if (await this.#run(inserting)) {
      field.showIssues();
      this.#host.announceEdit();
      this.close();
    } else if (changed) form.undo();
  }
}
