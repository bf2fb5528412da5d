// The toolbar's button that exports a workbook. That takes a while, so it shows progress or a failure.
import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { finishInSlices } from '../../spreadsheet/work.js';
import { writeWorkbook } from '../../spreadsheet/write-xlsx.js';
import { describe } from '../../support/data.js';
import { icon } from '../shared/icons.js';
import { renderException } from '../shared/notices.js';
import { DOWNLOAD, download } from './download.js';
import { rowsForExport } from './exchange.js';
import type { Speaker } from './host.js';
import { withOfferedLabels } from './row-labels.js';
import type { Sheet } from './sheet.js';

export const WORKBOOK_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

type Host = Pick<Speaker, 'say'>;

async function exportWorkbook(sheet: Sheet, onProgress: (share: number) => void): Promise<void> {
  const { label } = sheet.field;
  const columns = sheet.columns.map((column) => withOfferedLabels(sheet, column));
  const work = await writeWorkbook(rowsForExport(sheet), columns, label, sheet.form.locale);
  download(await finishInSlices(work, undefined, onProgress), WORKBOOK_TYPE, `${label}.xlsx`);
}

class WorkbookButton extends AsyncDirective {
  /** From 0 to 1 while it writes, and otherwise nothing. */
  #progress: number | undefined;
  #error: string | undefined;

  render(sheet: Sheet, host: Host): TemplateResult {
    const progress = this.#progress;
    const isBusy = progress !== undefined;
    const words = host.say('table.workbook');
    const bar = html`<progress
      part="progress"
      aria-label=${words}
      value=${progress ?? 0}
    ></progress>`;
    return html`<button
        type="button"
        part="tool button secondary"
        class="button"
        aria-disabled=${isBusy ? 'true' : nothing}
        @click=${() => isBusy || this.#export(sheet, host)}
      >
        ${icon(DOWNLOAD)}${words}
      </button>
      ${isBusy ? bar : nothing}${this.#error ? renderException(this.#error) : nothing}`;
  }

  async #export(sheet: Sheet, host: Host): Promise<void> {
    const show = (progress: number | undefined): void => {
      this.#progress = progress;
      if (this.isConnected) this.setValue(this.render(sheet, host));
    };
    this.#error = undefined;
    show(0);
    try {
      await exportWorkbook(sheet, show);
    } catch (error) {
      this.#error = describe(error);
    }
    show(undefined);
  }
}

export const workbookButton: (sheet: Sheet, host: Host) => unknown = directive(WorkbookButton);
