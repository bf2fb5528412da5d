// Gives the same random answers to survey-core and to the imported form, and compares the two.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { Model, settings } from 'survey-core';
import { createForm, defineForm, validate } from '../engine/index.js';
import { lint } from '../lint/index.js';
import { fromSurveyJs } from './index.js';

/** survey-core would ask the address of a `choicesByUrl`, so it is given none. */
const withoutAddresses = (json) =>
  JSON.parse(JSON.stringify(json, (key, value) => (key === 'choicesByUrl' ? undefined : value)));
settings.web.onBeforeRequestChoices = () => assert.fail('survey-core asks an address');

export function randomFrom(seed: number) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const pick = (items) => items[Math.floor(next() * items.length)];
  return { next, pick, some: (items) => items.filter(() => next() < 0.4) };
}

const WORDS = ['Ash', 'ash', 'two words', 'x', '12', '3', '0.5', 'a@example.com', 'AB-12', 'no 7'];
const NUMBERS = [0, 1, 2, 3, 4, 5, 10, 18, 65, -2, 2.5, 120];
const DAYS = ['1950-02-11', '1999-12-15', '2012-07-04', '2024-02-20', '2060-01-01'];

function typedAnswer(question, { pick }) {
  const { inputType, maskType, maskSettings } = question;
  if (maskType === 'pattern') {
    const places = maskSettings.saveMaskedValue ? /./g : /[9a#]/g;
    return maskSettings.pattern.match(places).join('').replace(/[9#]/g, '4').replace(/a/g, 'k');
  }
  if (inputType === 'number' || inputType === 'range') return pick(NUMBERS);
  if (maskType === 'numeric' || maskType === 'currency') return pick(NUMBERS);
  if (inputType === 'date' || maskType === 'datetime') return pick(DAYS);
  if (inputType === 'datetime-local') return `${pick(DAYS)}T09:30`;
  if (inputType === 'time') return pick(['08:00', '12:30', '23:15']);
  return pick(WORDS).slice(0, question.getMaxLength() ?? undefined);
}

/** An answer that the controls of SurveyJS would let a person give. */
function answerTo(question, random) {
  const { pick, some } = random;
  const valuesOf = (items) => items.filter((item) => item.isEnabled).map((item) => item.value);
  const type = question.getType();
  if (type === 'text' || type === 'comment') return typedAnswer(question, random);
  if (type === 'boolean') return pick([question.getValueTrue(), question.getValueFalse()]);
  if (type === 'rating') return pick(question.visibleRateValues).value;
  if (type === 'slider') return question.min + question.step * pick([0, 1, 2]);
  if (type === 'matrix') {
    const column = () => pick(valuesOf(question.visibleColumns));
    const rows = random.next() < 0.5 ? question.visibleRows : some(question.visibleRows);
    const cell = () => (question.isMultiSelect ? [column()] : column());
    return Object.fromEntries(rows.map((row) => [row.name, cell()]));
  }
  if (!question.visibleChoices) return undefined;
  const choices = question.visibleChoices.filter((item) => item !== question.selectAllItem);
  if (type === 'ranking') return valuesOf(choices).sort(() => random.next() - 0.5);
  if (!['checkbox', 'tagbox'].includes(type) && !question.multiSelect)
    return pick(valuesOf(choices));
  const ticked = some(choices).slice(0, question.maxSelectedChoices || undefined);
  const alone = ticked.find((item) => item.isExclusive);
  return valuesOf(alone ? [alone] : ticked);
}

function partsOf(question) {
  if (question.getType() === 'multipletext') return question.items.map((item) => item.editor);
  if (question.panels) return question.panels.flatMap((panel) => panel.questions);
  const rows = question.getType().startsWith('matrixd') ? question.visibleRows : [];
  return rows.flatMap((row) => row.cells.map((cell) => cell.question));
}

function fillIn(question, random, rate: number): void {
  if (!question.isVisibleInSurvey && !question.parentQuestion) return;
  if (!question.isVisible || !question.isParentVisible || question.isReadOnly) return;
  if (
    !question.bindings.getNames().some((name) => question.bindings.getValueNameByPropertyName(name))
  ) {
    if (question.canAddPanel && random.next() < 0.6) question.addPanel();
    if (question.canAddRow && random.next() < 0.4) question.addRow();
  }
  for (const part of partsOf(question)) fillIn(part, random, rate);
  const answer = random.next() < rate ? answerTo(question, random) : undefined;
  // Set through the question, a number that is out of range would not reach the data.
  const isTyped = question.getType() === 'text' && !question.parentQuestion;
  if (answer !== undefined && isTyped) question.survey.setValue(question.getValueName(), answer);
  else if (answer !== undefined) question.value = answer;
  if (question.isOtherSelected && random.next() < rate) question.otherValue = 'Something else';
  if (question.showCommentArea && random.next() < rate) question.comment = 'A remark';
}

/** SurveyJS leaves out what is unanswered, and its arithmetic is binary. */
function answered(value) {
  if (value === null || value === '' || Number.isNaN(value)) return undefined;
  if (typeof value === 'number') return Number(value.toPrecision(10)) + 0;
  // A date that SurveyJS works out is a `Date`.
  if (/^\d{4}-.*Z$/.test(value)) return new Date(value).toLocaleDateString('sv');
  if (typeof value !== 'object') return value;
  const entries = Object.entries(value).map(([key, part]) => [key, answered(part)]);
  if (entries.every(([, part]) => part === undefined)) return undefined;
  if (Array.isArray(value)) return entries.map(([, part]) => part ?? {});
  return Object.fromEntries(entries.filter(([, part]) => part !== undefined));
}

const copyOf = (data) => JSON.parse(JSON.stringify(data));
const pathOf = (name: string) => `/${name.replaceAll('~', '~0').replaceAll('/', '~1')}`;
const nameIn = (path: string) =>
  path
    .split('/')[1]
    .replaceAll('~1', '/')
    .replaceAll('~0', '~')
    .replace(/-Comment$/, '');
const namesOf = (questions) => [...new Set(questions.map((one) => one.getValueName()))].sort();

async function outcomes(json, definition, random) {
  const survey = new Model(withoutAddresses(json));
  const form = createForm(definition);
  await form.initialize();
  const questions = survey
    .getAllQuestions()
    .filter((question) => question.hasInput || question.getType() === 'expression');
  // One that keeps its answer while it is never shown is a `hidden` field, which is not inactive.
  const drawn = questions.filter(
    (one) => one.visible || one.visibleIf || !one.clearIfInvisible.includes('none'),
  );
  const rate = random.pick([0.3, 0.8, 1]);
  const answers = [];
  for (const question of questions) {
    const keys = [question.getValueName(), `${question.getValueName()}-Comment`];
    const valueAt = (key: string) => copyOf(survey.getValue(key) ?? null);
    const before = keys.map(valueAt);
    fillIn(question, random, rate);
    for (const [index, key] of keys.entries()) {
      const value = valueAt(key);
      if (isDeepStrictEqual(value, before[index])) continue;
      answers.push([key, value]);
      form.field(pathOf(key)).set(value);
    }
  }
  const shown = questions.filter((question) => question.isVisibleInSurvey);
  const theirs = {
    visible: namesOf(shown),
    invalid: namesOf(shown.filter((question) => !question.validate(true))),
    data: undefined,
  };
  const { value, issues } = await form.submit();
  const errors = issues.filter(({ severity }) => severity === 'error');
  const ours = {
    visible: namesOf(drawn).filter((name) => !form.field(pathOf(name)).hidden),
    invalid: [...new Set(errors.map(({ path }) => nameIn(path)))].sort(),
    data: undefined,
  };
  if (!errors.length && !theirs.invalid.length) {
    survey.doComplete();
    [ours.data, theirs.data] = [answered(value), answered(copyOf(survey.data))];
    assert.deepEqual(
      (await validate(definition, value)).issues.filter(({ severity }) => severity === 'error'),
      [],
    );
  }
  form.dispose();
  return { ours, theirs, answers };
}

/** Imports a survey, and checks that the result is sound. */
export function imported(json) {
  const { spec, problems } = fromSurveyJs(json);
  assert.deepEqual(lint(spec), []);
  return { spec, problems, messages: problems.map(({ where, message }) => `${where}: ${message}`) };
}

export async function assertAgrees(json, runs = 25, seed = 1): Promise<void> {
  const definition = defineForm(imported(json).spec);
  const random = randomFrom(seed);
  for (let run = 0; run < runs; run++) {
    const { ours, theirs, answers } = await outcomes(json, definition, random);
    assert.deepEqual({ ...ours, answers }, { ...theirs, answers });
  }
}

/** A copy of a survey in which some values are odd, or are those of another of its properties. */
export function mutated(survey, { next, pick }) {
  const properties = [];
  JSON.stringify(survey, (key, value) => {
    if (/^[a-z]/.test(key)) properties.push([key, value]);
    return value;
  });
  const odd = [
    null,
    true,
    -1,
    0,
    2.5,
    1e21,
    '',
    ' ',
    'constructor',
    '{',
    "{a} = '",
    '*',
    [],
    [[]],
    [null],
    {},
    { a: {} },
  ];
  function change(value) {
    if (next() < 0.02) return next() < 0.6 ? pick(odd) : pick(properties)[1];
    if (Array.isArray(value)) return value.map(change);
    if (!value || typeof value !== 'object') return value;
    const entries = Object.entries(value).map(([key, part]) => [key, change(part)]);
    return Object.fromEntries(next() < 0.4 ? [...entries, pick(properties)] : entries);
  }
  return Object.fromEntries(Object.entries(survey).map(([key, part]) => [key, change(part)]));
}
