// Shows what a file would bring in: how its columns match, and what its problems are.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { writerOf } from '../../spreadsheet/cells.js';
import { labelOf, type Column } from '../../spreadsheet/columns.js';
import { shorten, type Problem } from '../../spreadsheet/problem.js';
import { unguardFormula } from '../../spreadsheet/records.js';
import { isMissing } from '../../support/data.js';
import { isolate } from '../shared/notices.js';
import type { Speaker } from './host.js';
import type { FileResult } from './import-file.js';

const COLUMNS_SHOWN = 100;
const VALUES_SHOWN = 3;
const ROWS_SEARCHED = 1000;
const PROBLEMS_SHOWN = 8;
const MOST_PROBLEMS_SHOWN = 50;

/** The key for each column of the file, or `null` to leave it out. */
export type Matching = (string | null)[];

interface Preview {
  result: FileResult;
  /** The columns that the file may fill. */
  targets: readonly Column[];
  speaker: Speaker;
  onMatch(matching: Matching): void;
}

/** A key goes to one column only, so the one that had it loses it. */
function rematch({ columns }: FileResult, at: number, chosen: string | null): Matching {
  const matching = columns.map(({ key }) => (key === chosen ? null : key));
  matching[at] = chosen;
  return matching;
}

/** A value as the person knows it: an option by its label, a number or a date in their language. */
function inWords(value: unknown, column: Column, locale: string): string {
  const { spec, type } = column;
  const words = type.inWords && type.accepts(value, spec) && type.inWords(value, spec, locale);
  return shorten(words || unguardFormula(writerOf(column, locale)(value)));
}

/** The first values that a column would bring in; or its first cells, if it is not matched. */
function sampleOf({ result, targets, speaker }: Preview, at: number): string[] {
  const column = targets.find(({ key }) => key === result.columns[at].key);
  if (!column) return result.samples[at];
  return result.rows
    .slice(0, ROWS_SEARCHED)
    .map((row) => row[column.key])
    .filter((value) => !isMissing(value))
    .slice(0, VALUES_SHOWN)
    .map((value) => inWords(value, column, speaker.locale));
}

/** Each keeps its own direction, whichever way the page runs. */
const renderSample = (texts: string[]): unknown[] =>
  texts.map((text, index) => [index ? ' · ' : '', isolate(text)]);

function renderMatch(preview: Preview, at: number): TemplateResult {
  const { result, targets, speaker, onMatch } = preview;
  const { header, key } = result.columns[at];
  const name = (result.hasHeader && header) || speaker.say('table.column', { number: at + 1 });
  const onChange = ({ target }: Event): void => {
    // The first option leaves the column out.
    const chosen = targets[(target as HTMLSelectElement).selectedIndex - 1];
    onMatch(rematch(result, at, chosen?.key ?? null));
  };
  const renderTarget = (column: Column): TemplateResult =>
    html`<option .selected=${live(column.key === key)}>${labelOf(column, speaker.locale)}</option>`;
  return html`<label part="import-column" class="match">
    <span
      >${name}<small part="import-sample" class="muted"
        >${renderSample(sampleOf(preview, at))}</small
      ></span
    >
    <select part="select" @change=${onChange}>
      <option .selected=${live(key === null)}>${speaker.say('table.skip')}</option>
      ${targets.map(renderTarget)}
    </select>
  </label>`;
}

function renderProblems(problems: Problem[], speaker: Speaker): unknown {
  if (!problems.length) return nothing;
  // A cell is flagged in the grid too, but this is the only place that tells of the others.
  const untold = problems.filter(({ index }) => index === undefined).length;
  const shown = Math.min(Math.max(PROBLEMS_SHOWN, untold), MOST_PROBLEMS_SHOWN);
  const lines = problems.slice(0, shown).map(({ message }) => message);
  const more = problems.length - lines.length;
  if (more) lines.push(speaker.say('ui.more', { count: more }));
  return html`<div part="error-count" class="errors">
      ${speaker.say('ui.problems', { count: problems.length })}
    </div>
    <ul part="import-problems">
      ${lines.map((line) => html`<li>${line}</li>`)}
    </ul>`;
}

/** A label that waits for its row is no problem yet. Rows that are left out come before cells. */
function problemsToShow({ result, targets }: Preview): Problem[] {
  const byRow = targets.flatMap(({ key, readsByRow }) => (readsByRow ? key : []));
  const { problems } = result;
  return [
    ...problems.filter(({ index }) => index === undefined),
    ...problems.filter(({ index, column = '' }) => index !== undefined && !byRow.includes(column)),
  ];
}

export function renderMatches(preview: Preview): TemplateResult {
  const shown = preview.result.columns.slice(0, COLUMNS_SHOWN);
  return html`<div>${shown.map((_, at) => renderMatch(preview, at))}</div>`;
}

export function renderOutcome(preview: Preview): TemplateResult {
  const { result, speaker } = preview;
  const count = speaker.say('table.rows', { count: result.rows.length });
  const problems = renderProblems(problemsToShow(preview), speaker);
  return html`<div part="row-count" role="status">${count} ${problems}</div>`;
}
