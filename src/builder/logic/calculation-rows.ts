// Draws a calculation as rows of operator and operand.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { checkbox, labelled, select, valueOf } from '../panes/widgets.js';
import { fullNameOf } from '../types/presentation.js';
import { OPERATORS, SUMMARIES, type Calculation, type Operation } from './calculation.js';
import { TODAY } from './condition.js';
import { answerKindOf, isNumeric, operandFor, type Kind, type Operand } from './operands.js';
import { addButton, removeButton, sourceMenu, type Choices, type RowsContext } from './rows.js';
import { isNumberSource } from './terms.js';

/** A row, which may be waiting for a number to be typed. */
type Row = Operation & { wantsNumber?: boolean };

/** The choice that stands for a number of one's own. */
const NUMBER = '#';
const OPERATOR_NAMES = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'over' } as const;
const PLACES = ['0', '1', '2', '3', '4'];

export const emptyOperation = (): Operation => ({ operator: '+', operand: '' });

/** The numbers that can be had from a field. */
function numbersOf(
  { source, place, kind, isColumn }: Operand,
  { say, language }: RowsContext,
): Choices {
  const name = fullNameOf(place, language);
  if (!isColumn && kind === 'items') return [[`len(${source})`, say('calc.len', { name })]];
  if (!isNumeric(place)) return [];
  if (kind !== 'several') return [[source, name]];
  return SUMMARIES.map((summary) => [`${summary}(${source})`, say(`calc.${summary}`, { name })]);
}

function renderRow(rows: Row[], index: number, context: RowsContext): TemplateResult {
  const { say, operands, origin } = context;
  const row = rows[index];
  const number = index + 1;
  const isNumber = row.wantsNumber || isNumberSource(row.operand);
  const change = (changes: object, run?: string): void => {
    Object.assign(row, changes);
    context.commit(run);
  };
  const operator = select({
    label: say('calc.operator', { number }),
    value: row.operator,
    choices: OPERATORS.map((one) => [one, say(`calc.${OPERATOR_NAMES[one]}`)]),
    choose: (value) => change({ operator: value }),
  });
  const operand = sourceMenu(context, {
    label: say('logic.field', { number }),
    value: isNumber ? NUMBER : row.operand,
    choices: [...operands.flatMap((one) => numbersOf(one, context)), [NUMBER, say('calc.number')]],
    isSound: !!operandFor(row.operand, origin),
    choose: (value) =>
      change({ wantsNumber: value === NUMBER, operand: value === NUMBER ? '' : value }),
  });
  const box = html`<input
    type="number"
    step="any"
    aria-label=${say('logic.value', { number })}
    .value=${live(row.operand)}
    @input=${(event: Event) => change({ wantsNumber: true, operand: valueOf(event) }, `value ${index}`)}
  />`;
  return html`<div class="logic-row">
    ${index ? html`<div class="line">${operator}</div>` : nothing}
    <div class="line">
      ${operand}${isNumber ? box : nothing}${removeButton(rows, index, context)}
    </div>
  </div>`;
}

/** What is no number cannot be calculated with in rows, but can be taken from another field. */
function renderCopy(calculation: Calculation, kind: Kind, context: RowsContext): TemplateResult {
  const { say, operands, origin, language } = context;
  const value = calculation.rows[0]?.operand ?? '';
  const choices = operands
    .filter(({ isColumn, place }) => !isColumn && answerKindOf(place) === kind)
    .map(({ source, place }): Choices[0] => [source, fullNameOf(place, language)]);
  if (kind === 'date') choices.unshift([TODAY, say('logic.today')]);
  const choose = (operand: string): void => {
    Object.assign(calculation, { rows: [{ operator: '+', operand }], emptyIsZero: false });
    context.commit();
  };
  const label = say('calc.copy');
  const menu = sourceMenu(context, {
    label,
    value,
    choices,
    choose,
    isSound: !!operandFor(value, origin),
  });
  return html`<div class="logic-row">${labelled(label, menu)}</div>`;
}

/** @param kind - That of the result. */
export function renderCalculation(
  calculation: Calculation,
  kind: Kind,
  context: RowsContext,
): TemplateResult {
  if (kind !== 'number') return renderCopy(calculation, kind, context);
  const { say } = context;
  const { rows, emptyIsZero, places = '' } = calculation;
  const change = (changes: Partial<Calculation>): void => {
    Object.assign(calculation, changes);
    context.commit();
  };
  const rounding = select({
    value: `${places}`,
    choices: [...new Set(['', ...PLACES, `${places}`])].map((one) => [
      one,
      one || say('calc.exact'),
    ]),
    choose: (value) => change({ places: value ? Number(value) : undefined }),
  });
  return html`${rows.map((_, index) => renderRow(rows, index, context))}
  ${addButton(rows, emptyOperation(), say('calc.addStep'), context)}
  ${labelled(say('setting.decimals'), rounding)}
  ${checkbox(say('calc.emptyIsZero'), emptyIsZero, (isOn) => change({ emptyIsZero: isOn }))}`;
}
