// The buttons above the grid.
import { html, type TemplateResult } from 'lit';
import { moveAlongToolbar } from '../control/roving.js';
import { DOWN, PLUS, REDO, TRASH, UNDO, UP, icon, iconButton } from '../shared/icons.js';
import type { StringKey } from '../shared/strings.js';
import type { GridCommands } from './commands.js';
import { renderFileButtons } from './file-buttons.js';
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

const hasRoom = ({ total, field }: Sheet): boolean => total < (field.spec.maxItems ?? Infinity);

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
      ${renderFileButtons(sheet, host, importFile)}
    </div>
    <div>${toolsOf(sheet).map(renderTool)}</div>
  </div>`;
}
