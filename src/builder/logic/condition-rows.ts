// Draws a condition as rows of field, test and value.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { literalOf } from '../../engine/expression/parse.js';
import { asRecord, lineOf } from '../document/option-lines.js';
import { printLiteral, readsIn } from '../document/reads.js';
import { LINK } from '../panes/icons.js';
import { iconToggle, select, valueOf } from '../panes/widgets.js';
import { fullNameOf } from '../types/presentation.js';
import { TODAY, takesValue, type Comparison, type Condition, type Test } from './condition.js';
import { TESTS_FOR, answerKindOf, operandFor, type Kind, type Operand } from './operands.js';
import { addButton, removeButton, sourceMenu, type Choices, type RowsContext } from './rows.js';
import { isNumberSource } from './terms.js';

/** A row, which may be waiting for a second field to be chosen. */
type Row = Comparison & { wantsField?: boolean };

const DATE_INPUTS: Record<string, string> = { time: 'time', datetime: 'datetime-local' };

export const emptyComparison = (): Comparison => ({ field: '', test: 'is', value: '' });

const comparesFields = ({ wantsField, value }: Row): boolean =>
  !!wantsField || value === TODAY || readsIn(value, 'expression').length > 0;

function valueKindOf({ test }: Row, operand: Operand | undefined): Kind {
  if (test.endsWith('Items')) return 'number';
  return operand ? answerKindOf(operand.place) : 'any';
}

function sourceOfText(text: string, kind: Kind): string {
  const isNumber = kind === 'number' || (kind === 'any' && /^-?\d+(\.\d+)?$/.test(text));
  return !text || isNumber ? text : printLiteral(text);
}

function optionsOf({ place }: Operand, { language }: RowsContext): Choices | undefined {
  const { options } = place.spec;
  if (!Array.isArray(options)) return undefined;
  return options
    .filter((option) => typeof asRecord(option).value !== 'object')
    .map((option) => [
      printLiteral(asRecord(option).value),
      lineOf(option, { tag: language, main: language }),
    ]);
}

function renderValue(
  row: Row,
  index: number,
  operand: Operand | undefined,
  context: RowsContext,
): TemplateResult {
  const { say, operands, origin, language } = context;
  const { value } = row;
  const label = say('logic.value', { number: index + 1 });
  const kind = valueKindOf(row, operand);
  const choose = (source: string, run?: string): void => {
    row.value = source;
    context.commit(run);
  };
  if (comparesFields(row)) {
    const choices = operands
      .filter(
        (other) =>
          !other.isColumn && other.source !== row.field && (kind === 'any' || other.kind === kind),
      )
      .map(({ source, place }): Choices[0] => [source, fullNameOf(place, language)]);
    if (kind === 'date') choices.unshift([TODAY, say('logic.today')]);
    return sourceMenu(context, {
      label,
      value,
      choices,
      choose,
      isSound: !!operandFor(value, origin),
    });
  }
  const options = kind === 'choice' && operand && optionsOf(operand, context);
  if (options) {
    return sourceMenu(context, { label, value, choices: options, choose, isSound: false });
  }
  const dateType = DATE_INPUTS[operand?.place.spec.mode] ?? 'date';
  const types: Partial<Record<Kind, string>> = { number: 'number', date: dateType };
  const isOfKind = !value || isNumberSource(value) === (kind === 'number');
  return html`<input
    type=${(isOfKind && types[kind]) || 'text'}
    step="any"
    aria-label=${label}
    placeholder=${say('logic.valuePrompt')}
    .value=${live(isNumberSource(value) ? value : `${literalOf(value) ?? ''}`)}
    @input=${(event: Event) => choose(sourceOfText(valueOf(event), kind), `value ${index}`)}
  />`;
}

function renderTest(row: Row, index: number, kind: Kind, context: RowsContext): TemplateResult {
  const { say } = context;
  const wordsFor = (test: Test): string => say.maybe(`test.${kind}.${test}`) ?? say(`test.${test}`);
  return select({
    label: say('logic.test', { number: index + 1 }),
    value: row.test,
    choices: [...new Set([...TESTS_FOR[kind], row.test])].map((test) => [test, wordsFor(test)]),
    choose(test) {
      const keepsValue = test.endsWith('Items') === row.test.endsWith('Items');
      Object.assign(row, { test, value: keepsValue ? row.value : '' });
      context.commit();
    },
  });
}

function renderRow(rows: Row[], index: number, context: RowsContext): TemplateResult {
  const { say, operands, origin, language } = context;
  const row = rows[index];
  const operand = operandFor(row.field, origin);
  const kind = operand?.kind ?? 'any';
  const field = sourceMenu(context, {
    label: say('logic.field', { number: index + 1 }),
    value: row.field,
    choices: operands.map(({ source, place }) => [source, fullNameOf(place, language)]),
    isSound: !!operand,
    choose(source) {
      const next = operandFor(source, origin)?.kind ?? 'any';
      // In the place of a field that has gone, the new one is most likely its successor.
      const isAlike = operand ? next === kind && kind !== 'choice' : !!row.field;
      const keepsRest = isAlike && TESTS_FOR[next].includes(row.test);
      rows[index] = keepsRest
        ? { ...row, field: source }
        : { field: source, test: TESTS_FOR[next][0], value: '' };
      context.commit();
    },
  });
  const toggle = (): void => {
    Object.assign(row, { wantsField: !comparesFields(row), value: '' });
    context.commit();
  };
  const value = html`<div class="line">
    ${renderValue(row, index, operand, context)}
    ${iconToggle(say('logic.otherField'), LINK, comparesFields(row), toggle)}
  </div>`;
  // `aria-live` is for Orca, as in screen.ts.
  return html`<div class="logic-row" aria-live="off">
    <div class="line">${field}${removeButton(rows, index, context)}</div>
    ${row.field ? html`<div class="line">${renderTest(row, index, kind, context)}</div>` : nothing}
    ${row.field && takesValue(row.test) ? value : nothing}
  </div>`;
}

export function renderCondition(condition: Condition, context: RowsContext): TemplateResult {
  const { say } = context;
  const { rows } = condition;
  const join = select({
    label: say('logic.join'),
    value: condition.join,
    choices: [
      ['&&', say('logic.all')],
      ['||', say('logic.any')],
    ],
    choose(value) {
      Object.assign(condition, { join: value });
      context.commit();
    },
  });
  return html`${rows.length > 1 ? join : nothing}
  ${rows.map((_, index) => renderRow(rows, index, context))}
  ${addButton(rows, emptyComparison(), say('logic.addCondition'), context)}`;
}
