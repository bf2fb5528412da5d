// Draws the cells of one row.
import { html, nothing, type TemplateResult } from 'lit';
import type { Field } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { givenParts, partsOf, withStates } from '../shared/parts.js';
import { joinSentences } from '../shared/announcer.js';
import { isPrinting } from '../shared/printing.js';
import { ALERT, CHECK, WARNING, icon } from '../shared/icons.js';
import { hasEditContext } from './edit-context.js';
import type { ColumnView } from './column-view.js';
import { isEditable, isSamePosition, type Position, type Range, type Sheet } from './sheet.js';

/** All that rows are drawn from. */
export interface Scene {
  sheet: Sheet;
  views: readonly ColumnView[];
  /** The control that stands in the active cell. */
  editorElement: HTMLElement | undefined;
  /** What describes the active cell, besides its messages. */
  about: string;
  /** Whether the selection has a handle to fill by. */
  hasHandle: boolean;
}

export const classNames = (classes: Record<string, boolean>): string =>
  Object.keys(classes)
    .filter((name) => classes[name])
    .join(' ');

const isInside = ({ row, column }: Position, { top, bottom, left, right }: Range): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

/** Where an input method writes. A cell's own text cannot be edited, so it has no place for a caret. */
const COMPOSITION = html`<div class="composition" aria-hidden="true"></div>`;

const HANDLE = html`<div part="fill-handle" class="handle" aria-hidden="true"></div>`;

function renderValue(cell: Field, view: ColumnView): TemplateResult {
  const value = cell.plainValue;
  const words = view.wordsOf(cell);
  // A box would hide unreadable text, or a value of the wrong type.
  const fitsBox = !cell.text && (value === null || typeof value === 'boolean');
  if (!view.isBoolean || !fitsBox) return html`<span dir="auto">${words}</span>`;
  return html`<div part=${withStates('cell-tick', { selected: value })} class="box">
      ${value ? icon(CHECK) : nothing}
    </div>
    <span class="unseen">${words}</span>`;
}

function renderContent(cell: Field, view: ColumnView): unknown {
  if (cell.hidden) return nothing;
  const issues = cell.shownIssues;
  const sign = issues.some(isError) ? ALERT : WARNING;
  return [renderValue(cell, view), issues.length ? icon(sign) : nothing];
}

function renderCell(scene: Scene, position: Position): TemplateResult {
  const { sheet, views, editorElement, about } = scene;
  const view = views[position.column];
  const cell = sheet.cell(sheet.indexOf(position.row), position.column);
  const issues = cell.shownIssues;
  const active = isSamePosition(position, sheet.active);
  const locked = !isEditable(cell);
  const editor = active ? editorElement : undefined;
  const isOpen = !!editor && !editor.hidden;
  const takesText = !!editor && !isOpen && !view.isBoolean;
  const messages = issues.map(({ message }) => message);
  const { range } = sheet;
  const selected = isInside(position, range);
  const isLast = position.row === range.bottom && position.column === range.right;
  const invalid = issues.some(isError);
  const states = {
    selected,
    active,
    invalid,
    warning: !issues.every(isError),
    disabled: cell.disabled,
    readonly: cell.readonly,
  };
  return html`<div
    part=${withStates(`cell${view.partNames}`, states)}
    role="gridcell"
    class=${classNames({ numeric: view.isNumeric, active, locked, off: cell.disabled })}
    tabindex=${active && !isOpen ? 0 : -1}
    contenteditable=${takesText && !hasEditContext ? 'true' : nothing}
    aria-description=${(active && joinSentences([...messages, about])) || nothing}
    aria-selected=${selected}
    aria-invalid=${invalid ? 'true' : nothing}
    aria-readonly=${locked ? 'true' : nothing}
    title=${(!active && joinSentences(messages)) || nothing}
  >
    ${takesText ? COMPOSITION : nothing}${isOpen && !isPrinting() ? nothing : renderContent(cell, view)}${editor ?? nothing}${isLast && scene.hasHandle ? HANDLE : nothing}
  </div>`;
}

/** The `part` of a row. Rows are counted as they are seen, from 1, so the second is even. */
export function partOfRow({ sheet, views }: Scene, row: number): string {
  const { top, bottom } = sheet.range;
  const cells = views.map((_, column) => sheet.cell(sheet.indexOf(row), column));
  const names = givenParts(sheet.field, partsOf('form-field-table'));
  return withStates(['row', ...names].join(' '), {
    even: row % 2 === 1,
    selected: row >= top && row <= bottom,
    active: row === sheet.active.row,
    current: row === sheet.active.row,
    invalid: cells.some(({ shownIssues }) => shownIssues.some(isError)),
    disabled: cells.every(({ disabled }) => disabled),
  });
}

export function renderRow(scene: Scene, row: number): TemplateResult {
  const cells = scene.views.map((_, column) => renderCell(scene, { row, column }));
  return html`<div part="row-header" role="rowheader">${scene.sheet.indexOf(row) + 1}</div>
    ${cells}`;
}
