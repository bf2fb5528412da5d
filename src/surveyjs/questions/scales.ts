// Questions that are answered with yes or no, or with a point on a scale.
import { MOST_POINTS } from '../../engine/definition/types/rating.js';
import { localize, type Text } from '../../i18n/catalogue.js';
import { readerOf } from '../expression/address.js';
import { isScalar } from '../source.js';
import { mapText, readText } from '../text/languages.js';
import { inEnglish, readWords } from '../text/wording.js';
import { readItems, toOptions, type Item } from './items.js';
import { setLimits } from './limits.js';
import { assign, labelField, type Convert, type Question } from './question.js';

function setRadios(question: Question, items: Item[]): void {
  const { field } = question;
  const options = toOptions(question, items, () => readerOf(field));
  assign(field.node, { type: 'radio', inline: true, options });
}

/** It starts with no answer, and "no" is one, so it is two radio buttons unless it asks for a box. */
export const boolean: Convert = (question) => {
  const { survey, source, field } = question;
  const [yes = true, no = false] = ['valueTrue', 'valueFalse'].map((name) =>
    source.read(name, (value) => (isScalar(value) ? value : undefined)),
  );
  const label = readText(survey, source, 'label');
  if (!source.has('title') || field.node.hideLabel) labelField(survey, field, 'label', label);
  // A hidden title is shown beside the box, and "yes" means nothing without it.
  delete field.node.hideLabel;
  const looks = ['renderAs', 'displayMode'].map((name) => source.text(name));
  const { requiredIf, editableIf } = field.askings[0];
  const isPlain = yes === true && no === false && !editableIf.length;
  if (
    looks.includes('checkbox') &&
    isPlain &&
    (!requiredIf || requiredIf.syntax.kind === 'value')
  ) {
    assign(field.node, {
      type: 'checkbox',
      default: null,
      trueText: readWords(survey, source, 'labelTrue'),
      falseText: readWords(survey, source, 'labelFalse'),
    });
    field.requiredAs = 'anyState';
    return;
  }
  const items = [
    { value: yes, label: readText(survey, source, 'labelTrue') ?? inEnglish(survey, 'Yes') },
    { value: no, label: readText(survey, source, 'labelFalse') ?? inEnglish(survey, 'No') },
  ];
  setRadios(question, yes === no ? items.slice(1) : items);
};

function pointsOf({ source }: Question): number[] {
  const min = source.number('rateMin') ?? 1;
  const step = Math.abs(source.number('rateStep') ?? 1) || 1;
  const count = source.limit('rateCount') ?? 5;
  const max = source.number('rateMax') ?? (source.has('rateCount') ? min + (count - 1) * step : 5);
  const length = Math.max(Math.floor((max - min) / step + 1e-9) + 1, 1);
  if (length > MOST_POINTS) source.report(`its scale stops after ${MOST_POINTS} points`);
  const points = Array.from({ length: Math.min(length, MOST_POINTS) }, (_, at) => min + at * step);
  return [...new Set(points.map((point) => Number(point.toPrecision(12))))];
}

export const rating: Convert = (question) => {
  const { survey, source, field } = question;
  const points = pointsOf(question);
  const given = readItems(question, 'rateValues');
  const items: Item[] = given.length ? given : points.map((value) => ({ value }));
  const look = source.oneOf('rateType', ['labels', 'stars']);
  if (source.text('rateType') === 'smileys') source.problems.addLook('smileys');
  const [minText, maxText] = ['min', 'max'].map((end) =>
    readWords(survey, source, `${end}RateDescription`),
  );
  const min = items[0].value;
  const isRun = items.every(
    (item, at) => item.value === Number(min) + at && !item.label && !item.source?.has('visibleIf'),
  );
  if (isRun && Number.isSafeInteger(min) && items.length <= MOST_POINTS) {
    const max = items.at(-1)?.value;
    const scale = { min, max, look: look === 'stars' ? look : 'numbers', minText, maxText };
    return assign(field.node, { type: 'rating', ...scale });
  }
  const describe = (item: Item, meaning: Text | undefined): void => {
    const point = localize(item.label ?? `${item.value}`, survey.locale);
    if (meaning) item.label = mapText(meaning, (words) => `${point} (${words})`);
  };
  describe(items[0], minText);
  describe(items[items.length - 1], maxText);
  setRadios(question, items);
};

export const slider: Convert = (question) => {
  const { source, field } = question;
  const { node } = field;
  node.type = 'range';
  setLimits(question, source);
  const step = source.number('step') ?? 1;
  if (step > 0) node.step = step;
  if (source.oneOf('sliderType', ['single', 'range']) !== 'range') return;
  const item = { type: 'range' };
  for (const name of ['min', 'max', 'step']) {
    assign(item, { [name]: node[name] });
    delete node[name];
  }
  assign(node, { type: 'list', item, maxItems: 2, rules: [{ rule: 'length', length: 2 }] });
  source.report('a slider with two thumbs is a list of two sliders here');
};
