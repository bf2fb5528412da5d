// Goes through the pages, panels and questions of a survey, and lays out a node for each.
import type { NodeSpec } from '../engine/definition/spec.js';
import { own, type Values } from '../support/data.js';
import { CONTENT, addContent, fromHtml, hasBlocks } from './content.js';
import { fixedFormula, formulaIn, parseFormula } from './expression/translate.js';
import { addField, addPlace, type Asking, type Field, type Place, type Survey } from './model.js';
import { quote } from './problems.js';
import { addCommentArea } from './questions/comments.js';
import { QUESTIONS } from './questions/index.js';
import { addMessage, labelField, type Question } from './questions/question.js';
import { askAgain } from './shared-values.js';
import type { Source } from './source.js';
import { readText } from './text/languages.js';
import { readMessage, setLabel } from './text/wording.js';
import { typeOfValidator } from './validators.js';

/** SurveyJS does nothing with these on an element that has no answer. */
const IDLE = ['title', 'description', 'requiredErrorText'];

/** In each pair of a condition and a switch, the condition wins. */
function readConditions(source: Source, place: Place): Asking {
  const either = (condition: string, flag: string, when: boolean, result: boolean) => {
    const fixed = source.flag(flag) === when && fixedFormula(result, flag, source, place.scope);
    const formula = formulaIn(source, condition, place.scope);
    if (formula) formula.holdsFor = condition === 'enableIf' ? 'allButFalse' : 'true';
    return formula ?? (fixed || undefined);
  };
  const shownIf = either('visibleIf', 'visible', false, false);
  const editableIf = either('enableIf', 'readOnly', true, false);
  return {
    source,
    place,
    shownIf: shownIf ? [shownIf] : [],
    editableIf: editableIf ? [...place.editableIf, editableIf] : place.editableIf,
    requiredIf: either('requiredIf', 'isRequired', true, true),
  };
}

function readAssignments({ source, place, assignments }: Field): void {
  const { scope } = place;
  const given = source.any('defaultValue');
  const fixed =
    typeof given === 'string' && given.startsWith('=')
      ? parseFormula(given.slice(1), 'defaultValue', source, scope)
      : given !== undefined && fixedFormula(given, 'defaultValue', source, scope);
  const start = formulaIn(source, 'defaultValueExpression', scope) ?? fixed;
  if (start) assignments.push({ value: start });
  const condition = formulaIn(source, 'setValueIf', scope);
  const value = formulaIn(source, 'setValueExpression', scope);
  if (!value || (source.has('setValueIf') && !condition)) return;
  assignments.push({ value, condition });
  source.report('"setValueExpression" is a default here, which does not replace a typed answer');
}

function addQuestion(
  survey: Survey,
  source: Source,
  type: string,
  place: Place,
  matrix?: Source,
): Field | undefined {
  const name = source.text('name')?.trim();
  const key = source.text('valueName') ?? name;
  if (!key) {
    source.dismiss('it is left out, since it has no name');
    return undefined;
  }
  const asking = readConditions(source, place);
  const earlier = place.scope.fields.get(key);
  const field = earlier ?? addField(survey, place, source, { type: 'hidden', key });
  if (name && !survey.elements.has(name.toLowerCase())) {
    survey.elements.set(name.toLowerCase(), field);
  }
  field.askings.push(asking);
  const question: Question = {
    survey,
    source,
    field,
    matrix,
    addElements: (from, property, inside) => addElements(survey, from, property, inside),
    addQuestion: (...args) => addQuestion(survey, ...args),
  };
  const convert = own(QUESTIONS, type.toLowerCase());
  if (earlier) {
    askAgain(question, type.toLowerCase());
  } else if (convert) {
    field.isQuestion = true;
    field.isNumeric = source
      .objects('validators')
      .some((one) => typeOfValidator(one) === 'numeric');
    labelField(survey, field, 'label', readText(survey, source, 'title') ?? name);
    const description = readText(survey, source, 'description');
    const isLong = hasBlocks(description);
    if (!isLong) labelField(survey, field, 'hint', description);
    if (source.oneOf('titleLocation', ['hidden'])) field.node.hideLabel = true;
    addMessage(field, 'valueMissing', readMessage(survey, source, 'requiredErrorText'));
    convert(question);
    if (!field.isComputed) readAssignments(field);
    addCommentArea(question);
    if (isLong) {
      addContent(survey, source, fromHtml(survey, description), place).shownIf = asking.shownIf;
    }
  } else {
    asking.requiredIf = undefined;
    source.dismiss(
      `the type ${quote(type)} is not known: its answer is kept, but nothing is drawn`,
    );
  }
  return field;
}

/** Adds a page or a panel. */
export function addLayout(survey: Survey, source: Source, type: string, parent: Place): Place {
  const node: NodeSpec = { type };
  parent.children.push(node);
  const place = addPlace(survey, parent, node);
  const { shownIf, editableIf, requiredIf } = readConditions(source, parent);
  Object.assign(place, { shownIf, editableIf, requiredIf });
  const name = source.text('name')?.toLowerCase();
  if (name && !survey.elements.has(name)) survey.elements.set(name, place);
  const title = readText(survey, source, 'title') ?? readText(survey, source, 'navigationTitle');
  const reader = () => ({ node, place: parent });
  setLabel(survey, node, 'title', title, source, reader);
  const description = readText(survey, source, 'description');
  if (hasBlocks(description)) addContent(survey, source, fromHtml(survey, description), place);
  else setLabel(survey, node, 'hint', description, source, reader);
  const state = type === 'section' && title && source.oneOf('state', ['collapsed', 'expanded']);
  if (state) node[state === 'collapsed' ? state : 'collapsible'] = true;
  addElements(survey, source, 'elements', place);
  return place;
}

function whereOf({ name, type }: Values, within: Source, place: Place): string {
  const kind = type === 'panel' ? 'panel' : 'question';
  if (name === undefined) return `a ${kind} in ${within.where}`;
  return `${kind} ${quote(name)}${place.scope.owner ? ` of ${place.scope.owner.source.where}` : ''}`;
}

export function addElements(survey: Survey, from: Source, property: string, place: Place): void {
  for (const source of from.objects(property, (json) => whereOf(json, from, place))) {
    const type = source.text('type')?.toLowerCase() ?? (source.has('elements') ? 'panel' : '');
    const content = own(CONTENT, type);
    if (type === 'panel' || type === 'flowpanel') addLayout(survey, source, 'section', place);
    else if (content) {
      const block = addContent(survey, source, content(survey, source), place);
      for (const name of IDLE) source.any(name);
      block.shownIf = readConditions(source, place).shownIf;
      const name = source.text('name')?.toLowerCase();
      if (name && !survey.elements.has(name)) survey.elements.set(name, block);
    } else addQuestion(survey, source, type, place);
  }
}
