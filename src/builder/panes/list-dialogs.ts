// The dialogs that only list something: the problems of the form, and the keys.
import { html } from 'lit';
import type { Problem } from '../document/problems.js';
import { nameOf } from '../types/presentation.js';
import type { StringKey } from '../words.js';
import type { Workbench } from '../workbench.js';
import type { DialogContent } from './dialog.js';

export function problemsDialog(bench: Workbench): DialogContent {
  const { say, problems, languages, editor, dialog } = bench;
  const goTo = ({ entry }: Problem): void => {
    dialog.close();
    editor.select(entry.id);
    bench.focusPane('inspector');
  };
  const renderProblem = (problem: Problem): unknown =>
    html`<li>
      <button type="button" class="link" @click=${() => goTo(problem)}>
        ${nameOf(problem.entry, languages.main, say)}
      </button>
      <div lang="en" dir="ltr">${problem.message}</div>
    </li>`;
  return {
    title: say('problems', { count: problems.all.length }),
    render: () =>
      html`<ul class="findings">
        ${problems.all.map(renderProblem)}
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
