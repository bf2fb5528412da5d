// Says what depends on a field, before that is deleted.
import { html } from 'lit';
import type { Use } from '../document/dependents.js';
import { nameOf, useName } from '../types/presentation.js';
import type { Workbench } from '../workbench.js';
import type { DialogContent } from './dialog.js';
import { textButton } from './widgets.js';

export function deleteDialog(
  bench: Workbench,
  dependents: Use[],
  confirm: () => void,
): DialogContent {
  const { editor, say, languages, dialog } = bench;
  const items = dependents.map(
    (use) => html`<li><b>${nameOf(use.entry, languages.main, say)}</b>: ${useName(use, say)}</li>`,
  );
  const remove = (): void => {
    dialog.close();
    confirm();
  };
  return {
    title: say('delete.title', { name: nameOf(editor.selected, languages.main, say) }),
    render: () =>
      html`<div id="dialog-text">
          <p>${say('delete.text')}</p>
          <ul>
            ${items}
          </ul>
        </div>
        <div class="buttons">
          ${textButton(say('cancel'), dialog.close)}
          ${textButton(say('delete.confirm'), remove, { look: 'danger' })}
        </div>`,
  };
}
