// Questions whose answer is a list of rows: dynamic panels and dynamic matrices.
import { isRecord } from '../../support/data.js';
import { readerOf } from '../expression/address.js';
import { toAmount } from '../expression/arithmetic.js';
import { findName } from '../expression/names.js';
import { call, constant } from '../expression/term.js';
import { fixedFormula, formulaIn, parseFormula, translate } from '../expression/translate.js';
import { addPlace, openField, type Formula, type Place } from '../model.js';
import { readText } from '../text/languages.js';
import { readMessage, readWords, setLabel } from '../text/wording.js';
import { addCells, addTotals } from './matrices.js';
import { addMessage, assign, type Convert, type Question } from './question.js';

const MAX_ROWS = 1000;

/** The expression or the answer that the number of rows follows. */
function countFormula({ source, field }: Question, property: string): Formula | undefined {
  const { scope } = field.place;
  const name = source.object('bindings')?.text(property);
  // A list that is bound to its own value has as many rows as it has.
  if (!name || findName(name, scope)?.field === field) {
    return formulaIn(source, `${property}Expression`, scope);
  }
  return parseFormula(`{${name}}`, 'bindings', source, scope);
}

function followCount(
  { survey, field }: Question,
  formula: Formula,
  least = 0,
  most?: number,
): void {
  survey.jobs.logic.push(() => {
    const count = translate(survey, formula, readerOf(field), (context) => {
      const amount = toAmount(context.value(formula.syntax, context));
      const enough = call('max', [amount, constant(least)]);
      return most ? call('min', [enough, constant(most)]) : enough;
    });
    const limit = count && { expression: count.text };
    assign(field.node, { minItems: limit, maxItems: limit });
  });
}

/** @param noun - What SurveyJS calls a row in the names of these properties. */
function setRows(question: Question, noun: 'Panel' | 'Row', usualCount: number): void {
  const { survey, source, field } = question;
  const { node } = field;
  const counted = `${noun.toLowerCase()}Count`;
  const most = source.limit(`max${noun}Count`);
  const least = Math.min(source.limit(`min${noun}Count`) ?? 0, most ?? MAX_ROWS, MAX_ROWS);
  const given = Math.floor(source.number(counted) ?? usualCount);
  const count = Math.min(Math.max(given, least), most ?? MAX_ROWS, MAX_ROWS);
  const plural = noun === 'Row' ? 's' : '';
  const [canAdd, canRemove] = ['Add', 'Remove'].map(
    (verb) => source.flag(`allow${verb}${noun}${plural}`) !== false,
  );
  assign(node, {
    addText: readWords(survey, source, `add${noun}Text`),
    removeText: readWords(survey, source, `remove${noun}Text`),
  });
  const formula = countFormula(question, counted);
  // Another question with the same value has set the rows already.
  if (field.askings.length > 1) return;
  const row = source.read(`default${noun}Value`, (value) => (isRecord(value) ? value : undefined));
  survey.jobs.options.push(() => {
    for (const [key, value] of Object.entries(row ?? {})) {
      const cell = field.inside?.scope.fields.get(key);
      const start = fixedFormula(value, `default${noun}Value`, source, field.place.scope);
      if (cell) cell.assignments.unshift({ value: start });
      else source.report(`"default${noun}Value" has "${key}", which is no question in it`);
    }
  });
  if (formula) return followCount(question, formula, least, most);
  // With no rows to start with, it is the application that gives them.
  const minItems = (canRemove ? least : count) || undefined;
  const maxItems = canAdd || !count ? most : count;
  if (!count && !(canAdd && canRemove)) source.report('rows can be added and removed here');
  assign(node, { minItems, maxItems });
  if (count) node.default = Array.from({ length: count }, () => ({}));
}

function setKey({ survey, source }: Question, { scope }: Place): void {
  const key = source.read('keyName', (name) => scope.fields.get(name as string));
  if (key) key.node.unique = true;
  const message = readMessage(survey, source, 'keyDuplicationError');
  for (const field of scope.fields.values()) {
    if (field.node.unique) addMessage(field, 'notUnique', message);
  }
}

export const dynamicPanel: Convert = (question) => {
  const { survey, source, field, addElements } = question;
  const { node } = field;
  node.type = 'list';
  const row = openField(survey, field, 'panel');
  setRows(question, 'Panel', 0);
  const title =
    readText(survey, source, 'templateTitle') ?? readText(survey, source, 'templateTabTitle');
  setLabel(survey, node, 'itemTitle', title, source, () => ({ node, place: row, isRow: true }));
  const state = source.oneOf('panelsState', ['default', 'collapsed', 'expanded', 'firstExpanded']);
  if (title && state && state !== 'default') node.collapsible = true;

  const hint = readText(survey, source, 'templateDescription');
  const shownIf = formulaIn(source, 'templateVisibleIf', row.scope);
  let place = row;
  if (hint || shownIf) {
    const section = { type: 'section' };
    row.children.push(section);
    place = addPlace(survey, row, section);
    place.shownIf = shownIf ? [shownIf] : [];
    setLabel(survey, section, 'hint', hint, source, () => ({ node: section, place: row }));
  }
  if (shownIf) {
    source.report('a row that "templateVisibleIf" hides stays, and only its fields hide');
  }
  addElements(source, 'templateElements', place);
  setKey(question, row);
};

export const dynamicMatrix: Convert = (question) => {
  const { survey, field } = question;
  field.node.type = 'list';
  field.needsCell = true;
  const row = openField(survey, field, 'row');
  setRows(question, 'Row', 2);
  addCells(question, row);
  setKey(question, row);
  addTotals(question);
};
