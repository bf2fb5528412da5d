import { html, nothing, render, type TemplateResult } from 'lit';
import type { Field, NodeSpec } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { describeField } from '../control/describe.js';
import { setAttributes, syncChildren } from '../shared/dom.js';
import { ALERT, CHECK, WARNING, icon } from '../shared/icons.js';
import { isBoolean, type Position, type Sheet } from './sheet.js';

/** Rows drawn beyond each edge of the view, so that a scroll seldom shows a gap. */
const OVERSCAN = 6;

export const isNumeric = ({ type }: NodeSpec): boolean => type === 'number' || type === 'range';

function renderValue(cell: Field): unknown {
  const value = cell.plainValue;
  const words = describeField(cell);
  if (!isBoolean(cell) || (value !== null && typeof value !== 'boolean') || cell.text)
    return html`<span dir="auto">${words}</span>`;
  return html`<div class="box">${value ? icon(CHECK) : nothing}</div>
    <span class="unseen">${words}</span>`;
}

/**
 * Draws the rows in view, and the active one wherever it is, so that focus and typing survive a
 * scroll. All have one height.
 */
export class Rows {
  readonly body = Object.assign(document.createElement('div'), {
    className: 'rows',
    role: 'rowgroup',
  });
  height = 40;
  #drawn = new Map<number, HTMLElement>();
  readonly #positions = new WeakMap<Element, number>();

  /** The cell that an element is in; a row's number counts as column -1. */
  positionOf(target: Element): Position | undefined {
    const cell = target.closest?.('.rows > * > *');
    const row = cell ? this.#positions.get(cell.parentElement!) : undefined;
    return row === undefined
      ? undefined
      : { row, column: [...cell!.parentElement!.children].indexOf(cell!) - 1 };
  }

  elementAt(sheet: Sheet, { row, column }: Position): HTMLElement | undefined {
    return this.#drawn.get(sheet.idOf(row))?.children[column + 1] as HTMLElement | undefined;
  }

  /** @param editor - The control that stands in the active cell. */
  draw(sheet: Sheet, scrollTop: number, viewHeight: number, editor: HTMLElement | undefined): void {
    const { height, body } = this;
    const { length, active } = sheet;
    body.style.height = `${length * height}px`;
    body.hidden = !length;
    const count = Math.ceil(viewHeight / height) + 2 * OVERSCAN;
    const first = Math.max(0, Math.min(Math.floor(scrollTop / height) - OVERSCAN, length - count));
    const rows = Array.from({ length: Math.min(count, length - first) }, (_, i) => first + i);
    if (length && !rows.includes(active.row))
      rows[active.row < first ? 'unshift' : 'push'](active.row);

    const before = this.#drawn;
    const ids = new Set(rows.map((row) => sheet.idOf(row)));
    const spare = [...before].filter(([id]) => !ids.has(id)).map(([, element]) => element);
    let reused = 0;
    this.#drawn = new Map();
    const elements = rows.map((row) => {
      const element =
        before.get(sheet.idOf(row)) ?? spare[reused++] ?? document.createElement('div');
      this.#drawn.set(sheet.idOf(row), element);
      this.#positions.set(element, row);
      setAttributes(element, { role: 'row', part: 'row', 'aria-rowindex': row + 2 });
      element.style.top = `${row * height}px`;
      render(this.#renderRow(sheet, row, editor), element);
      return element;
    });
    // After a jump the rows are refilled where they stand. Otherwise the reused ones move, never
    // one that may have focus.
    if (elements.some((element, i) => body.children[i] !== element))
      for (const element of spare) element.remove();
    syncChildren(body, elements);
  }

  #renderRow(sheet: Sheet, row: number, editor: HTMLElement | undefined): TemplateResult {
    const index = sheet.indexOf(row);
    const { active, range } = sheet;
    const cells = sheet.columns.map((column, i) => {
      const cell = sheet.cell(index, i);
      const isActive = row === active.row && i === active.column;
      const isSelected =
        row >= range.top && row <= range.bottom && i >= range.left && i <= range.right;
      const issues = cell.shownIssues;
      const invalid = issues.some(isError);
      const locked = cell.readonly || cell.disabled || cell.hidden;
      const classes = [
        isNumeric(column) && 'numeric',
        isActive && 'active',
        locked && 'locked',
        cell.disabled && 'off',
      ]
        .filter(Boolean)
        .join(' ');
      const message = issues.map((issue) => issue.message).join('. ');
      const content = cell.hidden
        ? nothing
        : [renderValue(cell), message ? icon(invalid ? ALERT : WARNING) : nothing];
      return html`<div
        part="cell"
        role="gridcell"
        class=${classes}
        tabindex=${isActive && !editor ? 0 : -1}
        aria-selected=${isSelected}
        aria-invalid=${invalid ? 'true' : nothing}
        aria-readonly=${locked ? 'true' : nothing}
        title=${message || nothing}
      >
        ${isActive && editor ? editor : content}
      </div>`;
    });
    return html`<div role="rowheader">${index + 1}</div>
      ${cells}`;
  }
}
