// The buttons above the grid.
import { html, type TemplateResult } from 'lit';
import { writeFile } from '../../spreadsheet/write.js';
import { moveAlongToolbar } from '../control/roving.js';
import { DOWN, PLUS, REDO, TRASH, UNDO, UP, UPLOAD, icon, iconButton } from '../shared/icons.js';
import type { StringKey } from '../shared/strings.js';
import type { GridCommands } from './commands.js';
import { rowsForExport, withOptions } from './exchange.js';
import type { TableHost } from './host.js';
import { canMoveRows, deleteRows, duplicateRows, insertRow, moveRows } from './row-edits.js';
import type { Sheet } from './sheet.js';

type Target = Pick<GridCommands, 'sheet' | 'change' | 'focusSelection'>;
type Host = Pick<TableHost, 'editable' | 'say' | 'renderRoot'>;

interface Tool {
  label: StringKey;
  path: string;
  isEnabled: boolean;
  /** Whether its icon turns round in right-to-left text. */
  mirror?: boolean;
  /** Whether focus goes to the row that it adds, or to the one after those that it deletes. */
  focusesRow?: boolean;
  edit(): void;
}

const INSERT = 'M4 14h16v6H4zm8-11v7M8.5 6.5h7';
const COPY = 'M9 9h11v11H9zM5 15H4V4h11v1';
const DOWNLOAD = 'M12 4v11m-5-5 5 5 5-5M4 16v4h16v-4';

const FILE_TYPES = '.csv,.tsv,.txt,text/csv,text/tab-separated-values';
/** In milliseconds. No event tells when the browser has finished with a download's address. */
const DOWNLOAD_LIFETIME = 60_000;

const hasRoom = ({ total, field }: Sheet): boolean => total < (field.spec.maxItems ?? Infinity);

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

function toolsOf(sheet: Sheet): Tool[] {
  const { form } = sheet;
  const hasRows = sheet.length > 0;
  const canGrow = hasRows && hasRoom(sheet);
  return [
    {
      label: 'table.insert',
      path: INSERT,
      focusesRow: true,
      isEnabled: canGrow,
      edit: () => insertRow(sheet, sheet.selectedIndices[0]),
    },
    {
      label: 'table.duplicate',
      path: COPY,
      focusesRow: true,
      isEnabled: canGrow,
      edit: () => duplicateRows(sheet),
    },
    {
      label: 'ui.moveUp',
      path: UP,
      isEnabled: canMoveRows(sheet, -1),
      edit: () => moveRows(sheet, -1),
    },
    {
      label: 'ui.moveDown',
      path: DOWN,
      isEnabled: canMoveRows(sheet, 1),
      edit: () => moveRows(sheet, 1),
    },
    {
      label: 'table.delete',
      path: TRASH,
      focusesRow: true,
      isEnabled: hasRows,
      edit: () => deleteRows(sheet),
    },
    {
      label: 'ui.undo',
      path: UNDO,
      mirror: true,
      isEnabled: form.canUndo,
      edit: () => form.undo(),
    },
    {
      label: 'ui.redo',
      path: REDO,
      mirror: true,
      isEnabled: form.canRedo,
      edit: () => form.redo(),
    },
  ];
}

export function renderToolbar(
  grid: Target,
  host: Host,
  importFile: (file: File | undefined) => void,
): TemplateResult {
  const { sheet } = grid;
  const { editable } = host;
  const renderTool = ({ label, path, mirror, focusesRow, isEnabled, edit }: Tool): TemplateResult =>
    iconButton({
      part: 'tool',
      label: host.say(label),
      path,
      mirror,
      disabled: !editable || !isEnabled,
      run: () => {
        if (focusesRow) grid.focusSelection();
        grid.change(edit);
      },
    });
  const addRow = (): void => {
    grid.focusSelection();
    grid.change(() => insertRow(sheet, sheet.total));
  };
  const chooseFile = (): void => {
    host.renderRoot.querySelector<HTMLInputElement>('input[type=file]')?.click();
  };
  const onFile = ({ target }: Event): void => {
    const chooser = target as HTMLInputElement;
    importFile(chooser.files?.[0]);
    // Otherwise the same file could not be chosen again.
    chooser.value = '';
  };
  return html`<div
    part="toolbar"
    role="toolbar"
    aria-label=${sheet.field.label}
    @keydown=${moveAlongToolbar}
  >
    <div>
      <button
        type="button"
        part="add button secondary"
        class="button"
        ?disabled=${!editable || !hasRoom(sheet)}
        @click=${addRow}
      >
        ${icon(PLUS)}${host.say('table.add')}
      </button>
      <button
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
    </div>
    <div>${toolsOf(sheet).map(renderTool)}</div>
    <input type="file" hidden accept=${FILE_TYPES} @change=${onFile} />
  </div>`;
}
