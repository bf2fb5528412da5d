import { html, nothing, type TemplateResult } from 'lit';
import { writeCsv } from '../../spreadsheet/write.js';
import {
  ALERT,
  DOWN,
  PLUS,
  REDO,
  TRASH,
  UNDO,
  UP,
  UPLOAD,
  icon,
  iconButton,
} from '../shared/icons.js';
import type { StringKey } from '../shared/strings.js';
import {
  canMoveRows,
  deleteRows,
  duplicateRows,
  insertRow,
  moveRows,
  rowsForExport,
  withOptions,
} from './edits.js';
import type { Grid } from './grid.js';
import type { Sheet } from './sheet.js';

const INSERT = 'M4 14h16v6H4zm8-11v7M8.5 6.5h7';
const COPY = 'M9 9h11v11H9zM5 15H4V4h11v1';
const DOWNLOAD = 'M12 4v11m-5-5 5 5 5-5M4 16v4h16v-4';

function download(sheet: Sheet): void {
  const { field, form } = sheet;
  const csv = writeCsv(
    rowsForExport(sheet),
    { type: 'table', children: withOptions(sheet, sheet.columns) },
    { locale: form.locale },
  );
  const href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: `${field.label}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function renderToolbar(grid: Grid): TemplateResult {
  const { host, sheet } = grid;
  const { field, form, length } = sheet;
  const { editable } = host;
  const hasRoom = !(field.rowIds.length >= field.spec.maxItems);
  const tool = (
    key: StringKey,
    path: string,
    enabled: unknown,
    change: () => unknown,
    mirror = false,
  ): TemplateResult =>
    iconButton({
      part: 'tool',
      label: host.say(key),
      path,
      mirror,
      disabled: !editable || !enabled,
      run: () => grid.change(change),
    });
  const add = (): void => grid.change(() => insertRow(sheet, field.rowIds.length), true);
  const chooser = (): HTMLInputElement => host.shadowRoot!.querySelector('input[type=file]')!;
  const onFile = (): void => {
    grid.import(chooser().files![0]);
    chooser().value = '';
  };
  return html`<div part="toolbar">
    <div>
      <button
        type="button"
        part="add"
        class="button"
        ?disabled=${!editable || !hasRoom}
        @click=${add}
      >
        ${icon(PLUS)}${host.say('table.add')}
      </button>
      <button
        type="button"
        part="tool"
        class="button"
        ?disabled=${!editable}
        @click=${() => chooser().click()}
      >
        ${icon(UPLOAD)}${host.say('table.import')}
      </button>
      <button type="button" part="tool" class="button" @click=${() => download(sheet)}>
        ${icon(DOWNLOAD)}${host.say('table.export')}
      </button>
    </div>
    <div>
      ${tool('table.insert', INSERT, length && hasRoom, () => insertRow(sheet, sheet.selectedIndices[0]))}
      ${tool('table.duplicate', COPY, length && hasRoom, () => duplicateRows(sheet))}
      ${tool('ui.moveUp', UP, canMoveRows(sheet, -1), () => moveRows(sheet, -1))}
      ${tool('ui.moveDown', DOWN, canMoveRows(sheet, 1), () => moveRows(sheet, 1))}
      ${tool('table.delete', TRASH, length, () => deleteRows(sheet))}
      ${tool('ui.undo', UNDO, form.canUndo, () => form.undo(), true)}
      ${tool('ui.redo', REDO, form.canRedo, () => form.redo(), true)}
    </div>
    <input
      type="file"
      hidden
      accept=".csv,.tsv,.txt,text/csv,text/tab-separated-values"
      @change=${onFile}
    />
  </div>`;
}

export function renderStatus(grid: Grid): TemplateResult {
  const { host, sheet } = grid;
  const { field } = sheet;
  const count =
    field.errorCount - field.issues.filter(({ severity }) => severity === 'error').length;
  const next = (): void => {
    field.showIssues();
    sheet.selectNextError();
    grid.settle(true);
  };
  const filter = ({ target }: Event): void => {
    field.showIssues();
    sheet.onlyErrors = (target as HTMLInputElement).checked;
    grid.settle();
  };
  const issues = sheet.activeCell?.shownIssues ?? [];
  return html`<div class="status" part="status">
      <span class="muted">${host.say('table.rows', { count: field.rowIds.length })}</span>
      ${count ? html`<span class="errors">${icon(ALERT)}${host.say('table.errors', { count })}</span><button type="button" class="link" @click=${next}>${host.say('table.nextError')}</button>` : nothing}
      ${count || sheet.onlyErrors ? html`<label><input type="checkbox" .checked=${sheet.onlyErrors} @change=${filter} />${host.say('table.onlyErrors')}</label>` : nothing}
    </div>
    <div id="message" class=${issues[0]?.severity ?? ''}>
      <span role="status">${grid.notice}</span
      >${grid.notice ? nothing : html`<span aria-hidden="true">${issues[0]?.message}</span>`}
    </div>`;
}
