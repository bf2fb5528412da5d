// The dialog that imports one file: it reads it, shows what would come in, and on a yes brings it
// in, a slice at a time.
import { html, nothing, type TemplateResult } from 'lit';
import type { Column } from '../../spreadsheet/columns.js';
import { finishInSlices, type Work } from '../../spreadsheet/work.js';
import { describe, type Values } from '../../support/data.js';
import { renderException } from '../shared/notices.js';
import { flagUnreadable, withOptions } from './exchange.js';
import type { TableHost } from './host.js';
import { readAnyFile, type FileResult, type Settings } from './import-file.js';
import { renderMatches, renderOutcome, type Matching } from './import-preview.js';
import { renderSettings, renderSheets } from './import-settings.js';
import { BY_PERSON } from './row-edits.js';
import type { Sheet } from './sheet.js';

type Host = Pick<
  TableHost,
  'locale' | 'say' | 'announce' | 'renderRoot' | 'requestUpdate' | 'announceEdit'
>;

const ROWS_PER_SLICE = 2000;

/** Enter on a radio button in the dialog must not submit the form behind it. */
const keepInside = (event: Event): void => event.stopPropagation();

export class Importer {
  readonly #host: Host;
  readonly #sheet: Sheet;
  readonly #file: File;
  readonly #onClose: () => void;
  #job = new AbortController();
  /** From 0 to 1 while a job runs, and otherwise nothing. */
  #progress: number | undefined = 0;
  #settings: Settings = {};
  #result: FileResult | undefined;
  /** Whether `#result` is of earlier settings, because the file was refused with the present ones. */
  #hasReadFailed = false;
  #error: string | undefined;
  #replaces = false;
  /** Whether the running import has changed the table, and so has a step to undo. */
  #hasInserted = false;

  constructor(host: Host, sheet: Sheet, file: File, onClose: () => void) {
    this.#host = host;
    this.#sheet = sheet;
    this.#file = file;
    this.#onClose = onClose;
    void this.#read();
  }

  /** Call it after each render. */
  show(): void {
    const dialog = this.#dialog;
    if (!dialog?.isConnected || dialog.open) return;
    // jsdom has the attribute, and none of the methods.
    if (dialog.showModal) dialog.showModal();
    else dialog.open = true;
  }

  close(): void {
    this.#job.abort();
    this.#dialog?.close?.();
    this.#onClose();
  }

  render(): TemplateResult {
    const host = this.#host;
    const result = this.#result;
    const isReady = this.#progress === undefined && !this.#hasReadFailed && !!result?.rows.length;
    const onImport = (): void => {
      if (isReady) void this.#import(result);
    };
    return html`<dialog
      part="import popup"
      aria-labelledby="import-title"
      @cancel=${() => this.close()}
      @keypress=${keepInside}
      @keydown=${keepInside}
    >
      <div part="import-title" id="import-title">
        ${host.say('table.import')}: <bdi>${this.#file.name}</bdi>
      </div>
      ${this.#error ? renderException(this.#error) : nothing}
      ${result ? this.#renderPreview(result) : nothing} ${this.#renderProgress()}
      ${result ? this.#renderModes() : nothing}
      <div part="import-actions" class="choices">
        <button
          type="button"
          part="button primary"
          class="button primary"
          ?hidden=${!result}
          aria-disabled=${!isReady}
          @click=${onImport}
        >
          ${host.say('table.import')}
        </button>
        <button type="button" part="button secondary" class="button" @click=${() => this.close()}>
          ${host.say('ui.cancel')}
        </button>
      </div>
    </dialog>`;
  }

  get #dialog(): HTMLDialogElement | null {
    return this.#host.renderRoot.querySelector('dialog');
  }

  get #targets(): Column[] {
    return withOptions(this.#sheet, this.#sheet.allColumns);
  }

  #renderPreview(result: FileResult): unknown {
    const speaker = this.#host;
    const onChange = (change: Settings): void => {
      void this.#read(change);
    };
    const onMatch = (columns: Matching): void => onChange({ columns });
    const view = { result, settings: this.#settings, speaker, onChange };
    const preview = { result, targets: this.#targets, speaker, onMatch };
    // The settings stay after a failure, since another sheet or encoding may do.
    const isCurrent = !this.#hasReadFailed;
    return [
      renderSheets(view),
      isCurrent ? renderMatches(preview) : nothing,
      renderSettings(view),
      isCurrent ? renderOutcome(preview) : nothing,
    ];
  }

  #renderProgress(): unknown {
    const value = this.#progress;
    if (value === undefined) return nothing;
    return html`<progress
      part="progress"
      aria-labelledby="import-title"
      value=${value}
    ></progress>`;
  }

  #renderModes(): TemplateResult {
    const renderMode = (replaces: boolean): TemplateResult => {
      const choose = (): void => {
        this.#replaces = replaces;
      };
      const isChosen = replaces === this.#replaces;
      const radio = html`<input
        part="choice-input"
        type="radio"
        name="mode"
        .checked=${isChosen}
        @change=${choose}
      />`;
      const words = this.#host.say(replaces ? 'table.replace' : 'table.append');
      return html`<label part="choice">${radio}${words}</label>`;
    };
    return html`<div class="choices" role="radiogroup" aria-labelledby="import-title">
      ${renderMode(false)}${renderMode(true)}
    </div>`;
  }

  /** Runs one job with progress, in place of any other. Gives nothing if it fails or is stopped. */
  async #run<T>(start: () => Work<T> | Promise<Work<T>>): Promise<T | undefined> {
    this.#job.abort();
    this.#job = new AbortController();
    const { signal } = this.#job;
    const showProgress = (progress: number | undefined): void => {
      if (signal.aborted) return;
      this.#progress = progress;
      this.#host.requestUpdate();
    };
    this.#error = undefined;
    showProgress(0);
    try {
      return await finishInSlices(await start(), signal, showProgress);
    } catch (error) {
      if (!signal.aborted) this.#error = describe(error);
      return undefined;
    } finally {
      showProgress(undefined);
    }
  }

  /** Reads the file again with some of the settings changed. */
  async #read(change: Settings = {}): Promise<void> {
    this.#settings = { ...this.#settings, ...change };
    const options = { ...this.#settings, locale: this.#host.locale };
    const result = await this.#run(() => readAnyFile(this.#file, this.#targets, options));
    if (result) this.#result = result;
    this.#hasReadFailed = !result && !!this.#error;
    this.#host.requestUpdate();
  }

  async #import(result: FileResult): Promise<void> {
    const { form, field } = this.#sheet;
    this.#hasInserted = false;
    const isComplete = await this.#run(() => this.#insert(result));
    if (isComplete) {
      field.showIssues();
      this.#host.announceEdit();
      this.close();
      this.#host.announce('table.added', { count: result.rows.length });
    } else if (this.#hasInserted) {
      form.undo();
    }
  }

  /** All slices make one step of the history, so one undo takes back a whole or a half import. */
  *#insert({ rows, problems, columns }: FileResult): Work<boolean> {
    const sheet = this.#sheet;
    const { form, field } = sheet;
    const replaces = this.#replaces;
    const firstIndex = replaces ? 0 : sheet.total;
    // A column that the file lacks is left out, and so takes its default.
    const keys = columns.flatMap(({ key }) => key ?? []);
    const itemOf = (row: Values): Values => Object.fromEntries(keys.map((key) => [key, row[key]]));

    const insertSlice = (from: number, to: number): void => {
      if (replaces && from === 0 && sheet.total) {
        form.remove(sheet.rowPath(0), { ...BY_PERSON, count: sheet.total });
      }
      form.insertMany(field.path, '-', rows.slice(from, to).map(itemOf), BY_PERSON);
      this.#hasInserted = true;
      const inSlice = problems.filter(({ index = -1 }) => index >= from && index < to);
      flagUnreadable(sheet, inSlice, (index) => firstIndex + index);
    };
    for (let from = 0; from < rows.length; from += ROWS_PER_SLICE) {
      form.batch(() => insertSlice(from, from + ROWS_PER_SLICE), { continues: from > 0 });
      yield from / rows.length;
    }
    return true;
  }
}
