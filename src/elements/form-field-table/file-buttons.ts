// The toolbar's Import and Export.
import { html, type TemplateResult } from 'lit';
import { writeFile } from '../../spreadsheet/write.js';
import { UPLOAD, icon } from '../shared/icons.js';
import { rowsForExport, withOptions } from './exchange.js';
import type { TableHost } from './host.js';
import type { Sheet } from './sheet.js';

const DOWNLOAD = 'M12 4v11m-5-5 5 5 5-5M4 16v4h16v-4';

const FILE_TYPES = '.csv,.tsv,.txt,text/csv,text/tab-separated-values';
/** In milliseconds. No event tells when the browser has finished with a download's address. */
const DOWNLOAD_LIFETIME = 60_000;

function download(sheet: Sheet): void {
  const { field, form } = sheet;
  const csv = writeFile(rowsForExport(sheet), withOptions(sheet, sheet.columns), form.locale);
  const link = document.createElement('a');
  const address = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  link.href = address;
  link.download = `${field.label}.csv`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(address), DOWNLOAD_LIFETIME);
}

export function renderFileButtons(
  sheet: Sheet,
  host: Pick<TableHost, 'editable' | 'say' | 'renderRoot'>,
  importFile: (file: File | undefined) => void,
): TemplateResult {
  const { editable } = host;
  const chooseFile = (): void => {
    host.renderRoot.querySelector<HTMLInputElement>('input[type=file]')?.click();
  };
  const onFile = ({ target }: Event): void => {
    const chooser = target as HTMLInputElement;
    importFile(chooser.files?.[0]);
    // Otherwise the same file could not be chosen again.
    chooser.value = '';
  };
  return html`<button
      type="button"
      part="tool button secondary"
      class="button"
      ?disabled=${!editable}
      @click=${chooseFile}
    >
      ${icon(UPLOAD)}${host.say('table.import')}
    </button>
    <button
      type="button"
      part="tool button secondary"
      class="button"
      @click=${() => download(sheet)}
    >
      ${icon(DOWNLOAD)}${host.say('table.export')}
    </button>
    <input type="file" hidden accept=${FILE_TYPES} @change=${onFile} />`;
}
