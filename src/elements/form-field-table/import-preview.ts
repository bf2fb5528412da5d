// Shows what a file would bring in: how its columns match, and what its problems are.
import { html, nothing, type TemplateResult } from 'lit';
import { labelOf, type Column } from '../../spreadsheet/columns.js';
import { asText } from '../../spreadsheet/formats/format.js';
import type { Problem } from '../../spreadsheet/problem.js';
import type { ReadResult } from '../../spreadsheet/read.js';
import type { Speaker } from './host.js';

const COLUMNS_SHOWN = 100;
const VALUES_SHOWN = 3;
const PROBLEMS_SHOWN = 8;

/** The key for each column of the file, or `null` to leave it out. */
export type Matching = (string | null)[];

interface Preview {
  result: ReadResult;
  /** The columns that the file may fill. */
  targets: readonly Column[];
  speaker: Speaker;
  onMatch(matching: Matching): void;
}

/** A key goes to one column only, so the one that had it loses it. */
function rematch({ columns }: ReadResult, at: number, chosen: string | null): Matching {
  const matching = columns.map(({ key }) => (key === chosen ? null : key));
  matching[at] = chosen;
  return matching;
}

function sampleOf({ rows }: ReadResult, key: string | null): string {
  if (key === null) return '';
  const values = rows.slice(0, VALUES_SHOWN).map((row) => [row[key] ?? ''].flat().map(asText));
  return values.join(' · ');
}

function renderMatch({ result, targets, speaker, onMatch }: Preview, at: number): TemplateResult {
  const { header, key } = result.columns[at];
  const onChange = ({ target }: Event): void => {
    // The first option leaves the column out.
    const chosen = targets[(target as HTMLSelectElement).selectedIndex - 1];
    onMatch(rematch(result, at, chosen?.key ?? null));
  };
  const renderTarget = (column: Column): TemplateResult =>
    html`<option .selected=${column.key === key}>${labelOf(column, speaker.locale)}</option>`;
  return html`<label part="import-column" class="match">
    <span
      >${header || at + 1}<small part="import-sample" class="muted"
        >${sampleOf(result, key)}</small
      ></span
    >
    <select part="select" @change=${onChange}>
      <option .selected=${key === null}>${speaker.say('table.skip')}</option>
      ${targets.map(renderTarget)}
    </select>
  </label>`;
}

function renderProblems(problems: Problem[], speaker: Speaker): unknown {
  if (!problems.length) return nothing;
  const lines = problems.slice(0, PROBLEMS_SHOWN).map(({ message }) => message);
  const more = problems.length - lines.length;
  if (more) lines.push(speaker.say('ui.more', { count: more }));
  return html`<div part="error-count" class="errors">
      ${speaker.say('ui.problems', { count: problems.length })}
    </div>
    <ul part="import-problems">
      ${lines.map((line) => html`<li>${line}</li>`)}
    </ul>`;
}

export function renderPreview(preview: Preview): TemplateResult {
  const { result, speaker } = preview;
  const matches = result.columns.slice(0, COLUMNS_SHOWN).map((_, at) => renderMatch(preview, at));
  const count = speaker.say('table.rows', { count: result.rows.length });
  return html`<div>${matches}</div>
    <div part="row-count" role="status">${count} ${renderProblems(result.problems, speaker)}</div>`;
}
