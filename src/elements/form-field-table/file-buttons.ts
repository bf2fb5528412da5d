// The toolbar's Import and Export.
import { html, type TemplateResult } from 'lit';
import { writeFile } from '../../spreadsheet/write.js';
import { UPLOAD, icon } from '../shared/icons.js';
import { DOWNLOAD, download } from './download.js';
import { rowsForExport, withOptions } from './exchange.js';
import type { TableHost } from './host.js';
import type { Sheet } from './sheet.js';
import { WORKBOOK_TYPE, workbookButton } from './workbook-button.js';

const FILE_TYPES = `.csv,.tsv,.txt,.xlsx,.xlsm,text/csv,text/tab-separated-values,${WORKBOOK_TYPE}`;

function downloadCsv(sheet: Sheet): void {
  const { field, form } = sheet;
  const csv = writeFile(rowsForExport(sheet), withOptions(sheet, sheet.columns), form.locale);
  download(csv, 'text/csv', `${field.label}.csv`);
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
      @click=${() => downloadCsv(sheet)}
    >
      ${icon(DOWNLOAD)}${host.say('table.export')}
    </button>
    ${workbookButton(sheet, host)}
    <input type="file" hidden accept=${FILE_TYPES} @change=${onFile} />`;
}
