// The dialogs that only list something: the problems of the form, and the keys.
import { html, nothing, type TemplateResult } from 'lit';
import type { Problem } from '../document/problems.js';
import { nameOf, useName } from '../types/presentation.js';
import type { Say, StringKey } from '../words.js';
import type { Workbench } from '../workbench.js';
import type { DialogContent } from './dialog.js';

/** What `lint` has said, after the name of the setting that it is about. */
export function renderProblem({ entry, property, message }: Problem, say: Say): TemplateResult {
  const setting = property ? html`<b>${useName({ entry, property }, say)}:</b> ` : nothing;
  return html`${setting}<bdi lang="en">${message}</bdi>`;
}

export function problemsDialog(bench: Workbench): DialogContent {
  const { say, problems, languages, editor, dialog } = bench;
  const goTo = ({ entry }: Problem): void => {
    dialog.close();
    editor.select(entry.id);
    bench.focusPane('inspector');
  };
  const renderItem = (problem: Problem): unknown =>
    html`<li>
      <button type="button" class="link" @click=${() => goTo(problem)}>
        ${nameOf(problem.entry, languages.main, say)}
      </button>
      <div>${renderProblem(problem, say)}</div>
    </li>`;
  return {
    title: say('problems', { count: problems.all.length }),
    render: () =>
      html`<ul class="findings">
        ${problems.all.map(renderItem)}
      </ul>`,
  };
}

const KEYS: [keys: string, words: StringKey][] = [
  ['↑ ↓ ← →', 'keys.select'],
  ['Enter', 'keys.edit'],
  ['Esc', 'keys.back'],
  ['Alt+↑', 'action.up'],
  ['Alt+↓', 'action.down'],
  ['Alt+→', 'action.in'],
  ['Alt+←', 'action.out'],
  ['Ctrl+D', 'action.duplicate'],
  ['Ctrl+C', 'action.copy'],
  ['Ctrl+X', 'action.cut'],
  ['Ctrl+V', 'action.paste'],
  ['Delete', 'action.delete'],
  ['Ctrl+Z', 'undo'],
  ['Ctrl+Shift+Z', 'redo'],
];

export function keysDialog({ say }: Workbench): DialogContent {
  const isApple = /Mac|iP/.test(navigator.platform);
  const rows = KEYS.map(
    ([keys, words]) =>
      html`<dt>${say(words)}</dt>
        <dd><kbd dir="ltr">${isApple ? keys.replace('Ctrl', '⌘') : keys}</kbd></dd>`,
  );
  return {
    title: say('keys'),
    render: () =>
      html`<p id="dialog-text">${say('keys.text')}</p>
        <dl class="keys">${rows}</dl>`,
  };
}
