// The bar across the top: the views, undo, the problems, and the way in and out.
import { html, nothing, type TemplateResult } from 'lit';
import { iconButton } from '../../elements/shared/icons.js';
import type { Commands } from '../commands.js';
import type { Workbench } from '../workbench.js';
import { ExportDialog } from './export-dialog.js';
import { DOWNLOAD, HELP, OPEN, REDO, UNDO, WARNING } from './icons.js';
import { keysDialog, problemsDialog } from './list-dialogs.js';
import { OpenDialog } from './open-dialog.js';
import { textButton } from './widgets.js';

export const VIEWS = ['design', 'try', 'translate', 'json'] as const;
export type View = (typeof VIEWS)[number];

function renderTabs(
  { say, root }: Workbench,
  current: View,
  show: (view: View) => void,
): TemplateResult {
  function onKey(event: KeyboardEvent): void {
    const at = VIEWS.indexOf(current);
    const forward = (event.currentTarget as Element).matches(':dir(rtl)') ? -1 : 1;
    const targets: Record<string, number> = {
      ArrowRight: at + forward,
      ArrowLeft: at - forward,
      Home: 0,
      End: -1,
    };
    const view = event.key in targets && VIEWS.at(targets[event.key] % VIEWS.length);
    if (!view) return;
    event.preventDefault();
    show(view);
    root.getElementById(`tab-${view}`)?.focus();
  }
  const renderTab = (view: View): TemplateResult =>
    html`<button
      type="button"
      role="tab"
      id="tab-${view}"
      part="view-tab ${view === current ? 'is-selected' : ''}"
      tabindex=${view === current ? 0 : -1}
      aria-selected=${view === current}
      aria-controls="view"
      @click=${() => show(view)}
    >
      ${say(`view.${view}`)}
    </button>`;
  return html`<div role="tablist" aria-label=${say('views')} @keydown=${onKey}>
    ${VIEWS.map(renderTab)}
  </div>`;
}

export function renderToolbar(
  bench: Workbench,
  commands: Commands,
  view: View,
  show: (view: View) => void,
): TemplateResult {
  const { say, editor, problems, dialog } = bench;
  const count = problems.all.length;
  const tool = { part: 'tool', mirror: true };
  const listProblems = (): void => dialog.open(problemsDialog(bench));
  return html`<div class="toolbar" part="toolbar">
    ${renderTabs(bench, view, show)}
    <div class="tools">
      ${count ? textButton(say('problems', { count }), listProblems, { icon: WARNING, look: 'problems' }) : nothing}
      ${iconButton({ ...tool, label: say('undo'), path: UNDO, run: () => commands.undo(), disabled: !editor.canUndo })}
      ${iconButton({ ...tool, label: say('redo'), path: REDO, run: () => commands.redo(), disabled: !editor.canRedo })}
      ${iconButton({ part: 'tool', label: say('keys'), path: HELP, run: () => dialog.open(keysDialog(bench)) })}
      ${textButton(say('import'), () => dialog.open(new OpenDialog(bench, commands)), { icon: OPEN })}
      ${textButton(say('export'), () => dialog.open(new ExportDialog(bench)), { icon: DOWNLOAD, look: 'primary' })}
      <slot name="actions"></slot>
    </div>
  </div>`;
}
