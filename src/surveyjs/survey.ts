// Imports a whole survey, step by step.
import type { NodeSpec } from '../engine/definition/spec.js';
import type { Values } from '../support/data.js';
import { setFieldConditions, setPanelRequired, setPlaceConditions } from './conditions.js';
import { addElements, addLayout } from './elements.js';
import { hideEmptyPlaces } from './empty-places.js';
import { Untranslatable } from './expression/parse.js';
import { fixedFormula } from './expression/translate.js';
import { keepHiddenAnswers } from './hidden-answers.js';
import { refuse } from './input.js';
import { newSurvey, type Field, type Survey } from './model.js';
import { THE_SURVEY, quote, type Problems } from './problems.js';
import { addCalculatedValues } from './questions/results.js';
import { placeSharedField } from './shared-values.js';
import { Source } from './source.js';
import { readText, toLanguageTag } from './text/languages.js';
import { needsMarkup, setLabel, toMarkdown, writerFor } from './text/wording.js';
import { addTriggers } from './triggers.js';
import { setValue } from './values.js';

function readSettings(survey: Survey): void {
  const { source, root } = survey;
  const { node } = root;
  const reader = () => ({ node, place: root });
  setLabel(survey, node, 'title', readText(survey, source, 'title'), source, reader);
  setLabel(survey, node, 'hint', readText(survey, source, 'description'), source, reader);
  if (source.flag('readOnly') || source.oneOf('mode', ['display'])) {
    root.editableIf = [fixedFormula(false, 'readOnly', source, root.scope)];
  }
  const checks = ['onNextPage', 'onComplete', 'onValueChanged', 'onValueChanging'];
  if (source.oneOf('checkErrorsMode', checks)?.startsWith('onValue')) {
    node.showIssues = 'after-blur';
  }
  for (const name of ['maxTextLength', 'maxCommentLength']) source.number(name);
  const thanks = readText(survey, source, 'completedHtml');
  if (source.flag('showCompletePage') === false || !thanks) return;
  survey.jobs.texts.push(() => {
    node.completed = toMarkdown(thanks, writerFor(survey, source, reader())) || undefined;
  });
}

function addPages(survey: Survey): void {
  const { source, root } = survey;
  const whereOf = ({ name }: Values, index: number): string => `page ${quote(name ?? index + 1)}`;
  const pages = source.objects('pages', whereOf);
  // One page needs no steps.
  for (const page of pages) addLayout(survey, page, pages.length > 1 ? 'page' : 'section', root);
  if (!pages.length) addElements(survey, source, 'elements', root);
  if (!root.children.length) source.report('it has no pages and no questions');
}

function noteDependencies({ places, fields, dependencies }: Survey): void {
  for (const { node, parent } of places) if (parent) dependencies.nest(node, parent.node);
  for (const { node, place } of fields) dependencies.nest(node, place.node);
  const parts = [...fields, ...places.map(({ node, parent }) => ({ node, place: parent }))];
  for (const { node, place } of parts) {
    const choice = node.under && place?.scope.fields.get(node.under.field);
    if (choice) dependencies.tryReading(node, 'gate', choice.node);
  }
}

/** A calculated value becomes a field only when something cannot do without, as may the next. */
function settleVariables(survey: Survey, waiting: Set<Field>): void {
  for (let isDone = false; !isDone;) {
    const needed = [...waiting].filter(({ isVirtual }) => !isVirtual);
    for (const field of needed) {
      waiting.delete(field);
      setValue(survey, field);
    }
    isDone = !needed.length;
  }
}

function writeLogic(survey: Survey): void {
  const { jobs, fields, places, root } = survey;
  const variables = new Set(fields.filter(({ isVirtual }) => isVirtual));
  const asked = fields.filter((field) => !variables.has(field));
  for (const job of jobs.logic) job();
  for (const place of places) setPlaceConditions(survey, place);
  for (const field of asked.filter(({ isComputed }) => isComputed)) setValue(survey, field);
  for (const field of asked) setFieldConditions(survey, field);
  for (const place of places) setPanelRequired(survey, place);
  for (const field of asked.filter(({ isComputed }) => !isComputed)) setValue(survey, field);
  for (const job of jobs.texts) job();
  const waiting = new Set(variables);
  settleVariables(survey, waiting);
  for (const job of jobs.finish) job();
  keepHiddenAnswers(survey);
  hideEmptyPlaces(survey);
  for (const { node, source, key, isRead } of waiting) {
    root.children.splice(root.children.indexOf(node), 1);
    if (!isRead) source.report(`${quote(key)} is left out: it is neither read nor submitted`);
  }
}

/** A single page with nothing of its own need not be a section. */
function childrenOf({ root }: Survey): NodeSpec[] {
  const [first, ...rest] = root.children;
  const isBare = first?.type === 'section' && Object.keys(first).length === 2;
  return isBare ? [...(first.children ?? []), ...rest] : root.children;
}

export function importSurvey(json: Values, problems: Problems): NodeSpec {
  const source = new Source(json, THE_SURVEY, problems);
  const locale = source.read('locale', (code) =>
    toLanguageTag(code === 'default' ? 'en' : `${code}`),
  );
  if (locale && locale !== 'en') source.report(`set lang="${locale}" to show it in its language`);
  const survey = newSurvey(source, locale ?? 'en', needsMarkup(json));
  readSettings(survey);
  addPages(survey);
  addCalculatedValues(survey);
  addTriggers(survey);
  for (const field of survey.fields) if (field.askings.length > 1) placeSharedField(survey, field);
  for (const job of survey.jobs.options) job();
  noteDependencies(survey);
  try {
    writeLogic(survey);
  } catch (error) {
    // One expression that is too long is only a problem. This is several that had to be joined.
    if (error instanceof Untranslatable) refuse('the conditions of one question are too long');
    throw error;
  }
  source.reportUnused();
  const markup = survey.hasMarkup || undefined;
  return { formloom: 1, ...survey.root.node, markup, children: childrenOf(survey) };
}
