// Matrices: one of choices, one of cells with fixed rows, and the totals of columns.
import type { Values } from '../../support/data.js';
import { addressOf, readerOf, type Reader } from '../expression/address.js';
import { valueSyntax, type Syntax } from '../expression/parse.js';
import { all, any, call, isEmpty, listOf, not } from '../expression/term.js';
import { formulaIn } from '../expression/translate.js';
import { addField, openField, type Field, type Formula, type Place } from '../model.js';
import { quote } from '../problems.js';
import type { Source } from '../source.js';
import { readText } from '../text/languages.js';
import { inEnglish, readMessage } from '../text/wording.js';
import { readFormat } from './results.js';
import { conditionsOf, readItems, toOptions } from './items.js';
import { addRule, assign, labelField, partOf, type Convert, type Question } from './question.js';

/** More cells than this side by side would be too narrow. */
const MAX_COLUMNS = 4;
/** The rule that compares rows grows by the square of their number. */
const MAX_COMPARED = 15;

/** Adds a field for each row that the matrix lists. */
function addRows(question: Question, settings: Values): Field[] {
  const { survey, source, field } = question;
  const place = openField(survey, field);
  const shownIf = conditionsOf(question, 'visibleIf', 'rowsVisibleIf');
  const enabledIf = conditionsOf(question, 'enableIf');
  return readItems(question, 'rows').flatMap((item) => {
    const key = `${item.value}`;
    if (place.scope.fields.has(key)) return [];
    const row = addField(survey, place, item.source ?? source, { type: 'group', key, ...settings });
    const editableIf = [...place.editableIf, ...enabledIf(item)];
    row.askings.push({ source, place, shownIf: shownIf(item), editableIf });
    labelField(survey, row, 'label', item.label ?? key);
    return row;
  });
}

/** `unique` is for the rows of a list, so fixed rows get a rule that compares each with the rest. */
function forbidRepeats({ survey, source, field }: Question, cells: Field[]): void {
  if (cells.length > MAX_COMPARED) return source.report('its rows may repeat an answer');
  const message = readMessage(survey, source, 'keyDuplicationError');
  survey.jobs.logic.push(() => {
    const values = cells.map((cell) => addressOf(cell, new Map(), readerOf(field)));
    const areNew = values
      .slice(1)
      .map((value, at) =>
        any([isEmpty(value), not(call('includes', [listOf(values.slice(0, at + 1)), value]))]),
      );
    if (areNew.length) addRule(field, { assert: all(areNew).text, code: 'notUnique', message });
  });
}

export const matrix: Convert = (question) => {
  const { survey, source, field } = question;
  const { node } = field;
  const multiple = source.oneOf('cellType', ['radio', 'checkbox']) === 'checkbox' || undefined;
  // The conditions of options are worked out by each row.
  const reader = (): Reader => ({ node, place: field.inside as Place });
  const options = toOptions(question, readItems(question, 'columns'), reader, 'columns');
  assign(node, { type: 'matrix', options, multiple });
  const rows = addRows(question, { type: multiple ? 'picker' : 'radio', options, multiple });
  delete node.children;
  field.requiredAs = 'anyRow';
  if (!multiple && source.flag('eachRowUnique')) forbidRepeats(question, rows);
  const needsEach = source.flag('eachRowRequired');
  for (const { askings } of needsEach ? rows : []) {
    askings[0].requiredIf = {
      syntax: valueSyntax(true),
      scope: field.place.scope,
      source,
      title: '',
    };
  }
  survey.jobs.finish.push(() => {
    const asksAll = rows.length && rows.every((row) => row.node.required === true);
    if (asksAll) node.required = true;
    node.rows = rows.map(({ key, node: { label, visible, required, readonly } }) => {
      if (readonly !== node.readonly && readonly) {
        source.report(`its row ${quote(key)} is never locked`);
      }
      const row = { value: key };
      assign(row, { label, visible, required: asksAll ? undefined : required });
      return row;
    });
  });
};

const columnsOf = (source: Source): Source[] => source.objects('columns', partOf('column', source));

/** Adds the cells of one row, and what the survey shows under them. */
export function addCells({ source, field, addQuestion, addElements }: Question, row: Place): void {
  const columns = columnsOf(source);
  const usual = source.text('cellType') ?? 'dropdown';
  const shownIf = formulaIn(source, 'columnsVisibleIf', field.place.scope);
  if (columns.length > 1) row.node.columns = Math.min(columns.length, MAX_COLUMNS);
  for (const column of columns) {
    const type = column.text('cellType') ?? 'default';
    const cell = addQuestion(column, type === 'default' ? usual : type, row, source);
    if (cell && shownIf) {
      cell.askings[0].shownIf.push({ ...shownIf, constants: { item: cell.key } });
    }
    if (cell && row.node.type === 'list' && column.flag('isUnique')) cell.node.unique = true;
  }
  source.any('choices');
  addElements(source, 'detailElements', row);
}

function totalOf(column: Source, { field, source }: Question, place: Place): Formula | undefined {
  const type = column.oneOf('totalType', ['sum', 'count', 'min', 'max', 'avg']);
  const args: Syntax[] = [{ kind: 'name', name: field.key }, valueSyntax(column.text('name'))];
  const syntax: Syntax = { kind: 'call', name: `${type}InArray`, args };
  const own = formulaIn(column, 'totalExpression', place.scope);
  return own ?? (type && { syntax, scope: field.place.scope, source, title: 'the total' });
}

/** SurveyJS stores the totals beside the matrix, as `<name>-total`. */
export function addTotals(question: Question): void {
  const { survey, source, field } = question;
  const label = readText(survey, source, 'totalText');
  const columns = columnsOf(source).filter(
    (column) => column.has('totalExpression') || (column.text('totalType') ?? 'none') !== 'none',
  );
  const key = `${field.key}-total`;
  if (!columns.length || field.place.scope.fields.has(key)) return;
  const totals = addField(survey, field.place, source, { type: 'group', key });
  totals.askings.push({ ...field.askings[0], requiredIf: undefined, editableIf: [] });
  labelField(survey, totals, 'label', label ?? inEnglish(survey, 'Total'));
  const place = openField(survey, totals, 'row');
  if (columns.length > 1) totals.node.columns = Math.min(columns.length, MAX_COLUMNS);
  for (const column of columns) {
    const [name, value] = [column.text('name'), totalOf(column, question, place)];
    if (!name || !value || place.scope.fields.has(name)) continue;
    const total = addField(survey, place, column, { type: 'number', key: name });
    labelField(survey, total, 'label', readText(survey, column, 'title'));
    assign(total.node, { format: readFormat(column, 'total') });
    total.assignments.push({ value });
    total.isComputed = true;
  }
}

export const matrixDropdown: Convert = (question) => {
  const { survey, source, field } = question;
  field.node.type = 'group';
  const rows = addRows(question, {});
  for (const row of rows) addCells(question, openField(survey, row, 'row'));
  for (const column of columnsOf(source).filter((one) => one.flag('isUnique'))) {
    const key = column.text('name') ?? '';
    forbidRepeats(
      question,
      rows.flatMap(({ inside }) => inside?.scope.fields.get(key) ?? []),
    );
  }
  if (!field.inside?.children.length) source.dismiss('it has no rows');
  addTotals(question);
};
