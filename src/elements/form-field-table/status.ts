// The lines under the grid: the counts, the ways to the errors, and the active cell's message.
import { html, nothing, type TemplateResult } from 'lit';
import { isError } from '../../engine/rules/rule.js';
import type { Values } from '../../support/data.js';
import { ALERT, icon } from '../shared/icons.js';
import type { StringKey } from '../shared/strings.js';
import type { Changes } from './changes.js';
import type { GridCommands } from './commands.js';
import type { Speaker } from './host.js';
import type { Sheet } from './sheet.js';

type Target = Pick<GridCommands, 'sheet' | 'showSelection' | 'focusSelection'>;

const countOfRows = ({ length: count, total }: Sheet): [StringKey, Values] => [
  count === total ? 'table.rows' : 'table.shown',
  { count, total },
];

export const announceRows = (sheet: Sheet, speaker: Speaker): void =>
  speaker.announce(...countOfRows(sheet));

function renderShowAll(grid: Target, speaker: Speaker): TemplateResult {
  const { sheet } = grid;
  const showAll = (): void => {
    sheet.view.clear();
    sheet.refresh();
    sheet.select(sheet.active);
    grid.focusSelection();
    announceRows(sheet, speaker);
  };
  return html`<button type="button" part="button link" class="link" @click=${showAll}>
    ${speaker.say('table.showAll')}
  </button>`;
}

function renderProgress({ progress, cancel }: Changes, speaker: Speaker): unknown {
  if (progress === undefined) return nothing;
  return html`<div class="working">
    <progress
      part="progress"
      aria-label=${speaker.say('table.working')}
      value=${progress}
    ></progress>
    <button type="button" part="button link" class="link" @click=${cancel}>
      ${speaker.say('ui.cancel')}
    </button>
  </div>`;
}

function renderErrors(grid: Target, speaker: Speaker, count: number): TemplateResult {
  const goToNext = (): void => {
    grid.sheet.field.showIssues();
    grid.sheet.selectNextError();
    grid.focusSelection();
  };
  return html`<span part="error-count" class="errors"
      >${icon(ALERT)}${speaker.say('table.errors', { count })}</span
    >
    <button type="button" part="button link" class="link" @click=${goToNext}>
      ${speaker.say('table.nextError')}
    </button>`;
}

function renderFilter(grid: Target, speaker: Speaker): TemplateResult {
  const { sheet } = grid;
  const onChange = ({ target }: Event): void => {
    sheet.field.showIssues();
    sheet.filter((target as HTMLInputElement).checked);
    grid.showSelection();
    announceRows(sheet, speaker);
  };
  const box = html`<input
    part="choice-input"
    type="checkbox"
    .checked=${sheet.onlyErrors}
    @change=${onChange}
  />`;
  return html`<label part="choice">${box}${speaker.say('table.onlyErrors')}</label>`;
}

/** The notice of the last change takes the place of the message. */
export function renderStatus(grid: Target, speaker: Speaker, changes: Changes): TemplateResult {
  const { notice } = changes;
  const { sheet } = grid;
  const { field } = sheet;
  // The table's own errors, such as too few rows, are shown above it.
  const count = field.errorCount - field.issues.filter(isError).length;
  const issue = sheet.activeCell?.shownIssues[0];
  // A screen reader has the message from the cell itself.
  const message = notice ? nothing : html`<span aria-hidden="true">${issue?.message}</span>`;
  return html`<div class="status" part="status">
      <span part="row-count" class="muted">${speaker.say(...countOfRows(sheet))}</span>
      ${sheet.view.isArranged ? renderShowAll(grid, speaker) : nothing}
      ${renderProgress(changes, speaker)} ${count ? renderErrors(grid, speaker, count) : nothing}
      ${count || sheet.onlyErrors ? renderFilter(grid, speaker) : nothing}
    </div>
    <div part="message" id="message" class=${issue?.severity ?? ''}>${notice}${message}</div>`;
}
