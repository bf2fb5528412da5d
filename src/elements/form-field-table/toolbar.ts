// The buttons above the grid.
import { html, type TemplateResult } from 'lit';
import { moveAlongToolbar } from '../control/roving.js';
import { DOWN, PLUS, REDO, TRASH, UNDO, UP, icon, iconButton } from '../shared/icons.js';
import type { StringKey } from '../shared/strings.js';
import type { GridCommands } from './commands.js';
import { renderFileButtons } from './file-buttons.js';
import { FUNNEL } from './frame.js';
import type { TableHost } from './host.js';
import {
  canMoveRows,
  deleteRows,
  duplicateRows,
  hasRoom,
  insertRow,
  moveRows,
} from './row-edits.js';
import { onShortcut } from './shortcuts.js';

type Host = Pick<TableHost, 'editable' | 'say' | 'renderRoot'>;

interface Tool {
  label: StringKey;
  path: string;
  isEnabled: boolean;
  /** Whether its icon turns round in right-to-left text. */
  mirror?: boolean;
  /** Whether focus goes to the row that it adds, or to the one after those that it deletes. */
  focusesRow?: boolean;
  /** Whether it changes nothing, and so works in a table that is read-only. It moves focus itself. */
  opensBar?: boolean;
  run(): void;
}

const INSERT = 'M4 14h16v6H4zm8-11v7M8.5 6.5h7';
const LENS = 'M11 4a7 7 0 100 14 7 7 0 000-14zm5 12 4.5 4.5';
const COPY = 'M9 9h11v11H9zM5 15H4V4h11v1';

function toolsOf(grid: GridCommands): Tool[] {
  const { sheet } = grid;
  const { form } = sheet;
  const hasRows = sheet.length > 0;
  const canGrow = hasRows && hasRoom(sheet);
  return [
    {
      label: 'table.insert',
      path: INSERT,
      focusesRow: true,
      isEnabled: canGrow,
      run: () => grid.change(() => insertRow(sheet, sheet.range.top)),
    },
    {
      label: 'table.duplicate',
      path: COPY,
      focusesRow: true,
      isEnabled: canGrow,
      run: () => grid.change(() => duplicateRows(sheet)),
    },
    {
      label: 'ui.moveUp',
      path: UP,
      isEnabled: canMoveRows(sheet, -1),
      run: () => grid.change(() => moveRows(sheet, -1)),
    },
    {
      label: 'ui.moveDown',
      path: DOWN,
      isEnabled: canMoveRows(sheet, 1),
      run: () => grid.change(() => moveRows(sheet, 1)),
    },
    {
      label: 'table.delete',
      path: TRASH,
      focusesRow: true,
      isEnabled: hasRows,
      run: () => grid.change(() => deleteRows(sheet)),
    },
    {
      label: 'table.find',
      path: LENS,
      opensBar: true,
      isEnabled: hasRows,
      run: () => grid.openBar('find'),
    },
    {
      label: 'table.arrange',
      path: FUNNEL,
      opensBar: true,
      isEnabled: sheet.total > 0,
      run: () => grid.openBar('arrange'),
    },
    {
      label: 'ui.undo',
      path: UNDO,
      mirror: true,
      isEnabled: form.canUndo,
      run: () => grid.travel('undo'),
    },
    {
      label: 'ui.redo',
      path: REDO,
      mirror: true,
      isEnabled: form.canRedo,
      run: () => grid.travel('redo'),
    },
  ];
}

export function renderToolbar(
  grid: GridCommands,
  host: Host,
  importFile: (file: File | undefined) => void,
): TemplateResult {
  const { sheet } = grid;
  const { editable } = host;
  const renderTool = ({
    label,
    path,
    mirror,
    focusesRow,
    opensBar,
    isEnabled,
    run,
  }: Tool): TemplateResult =>
    iconButton({
      part: 'tool',
      label: host.say(label),
      path,
      mirror,
      disabled: !isEnabled || !(editable || opensBar),
      run: ({ detail }) => {
        // After a click the keys go on in the grid. One who came by keys may want the tool again.
        if (focusesRow || (detail && !opensBar)) grid.focusSelection();
        run();
      },
    });
  const addRow = (): void => {
    grid.focusSelection();
    grid.change(() => insertRow(sheet));
  };
  const onKey = (event: KeyboardEvent): void => {
    if (onShortcut(grid, event)) event.preventDefault();
    else moveAlongToolbar(event);
  };
  return html`<div part="toolbar" role="toolbar" aria-label=${sheet.field.label} @keydown=${onKey}>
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
    <div>${toolsOf(grid).map(renderTool)}</div>
  </div>`;
}
