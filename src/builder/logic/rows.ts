// What the rows of a condition and those of a calculation have in common.
import { html, type TemplateResult } from 'lit';
import { iconButton } from '../../elements/shared/icons.js';
import type { Origin } from '../document/scope.js';
import { CLOSE, PLUS } from '../panes/icons.js';
import { select, textButton } from '../panes/widgets.js';
import type { Say } from '../words.js';
import type { Operand } from './operands.js';

export interface RowsContext {
  say: Say;
  /** The form's main language. */
  language: string;
  origin: Origin;
  operands: Operand[];
  /** Writes the rows, which have been changed in place. A run of typing is one step to undo. */
  commit(run?: string): void;
  /** Moves the focus to a row once it has been drawn, or to the button that adds one. */
  focusRow(index: number): void;
}

export type Choices = [value: string, label: string][];

/** A menu of expressions. One that is not on offer is listed too, and marked if it leads nowhere. */
export function sourceMenu(
  { say }: RowsContext,
  menu: {
    label: string;
    value: string;
    choices: Choices;
    isSound: boolean;
    choose(value: string): void;
  },
): TemplateResult {
  const { value, choices, isSound } = menu;
  const isListed = !value || choices.some(([one]) => one === value);
  const extra: Choices = isListed
    ? []
    : [[value, isSound ? value : say('logic.gone', { name: value })]];
  const isInvalid = !isListed && !isSound;
  return select({ ...menu, prompt: say('choose'), choices: [...extra, ...choices], isInvalid });
}

export function removeButton(rows: unknown[], index: number, context: RowsContext): TemplateResult {
  const run = (): void => {
    rows.splice(index, 1);
    context.commit();
    context.focusRow(Math.min(index, rows.length - 1));
  };
  const label = context.say('logic.removeRow', { number: index + 1 });
  return iconButton({ label, path: CLOSE, run, part: 'remove-row' });
}

export function addButton<Row>(
  rows: Row[],
  row: Row,
  label: string,
  context: RowsContext,
): TemplateResult {
  const run = (): void => {
    rows.push(row);
    context.focusRow(rows.length - 1);
  };
  return html`<div class="add-row">${textButton(label, run, { icon: PLUS, look: 'quiet' })}</div>`;
}
