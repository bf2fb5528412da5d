// Questions that are answered by typing.
import { Fraction, remainder } from '../../support/fraction.js';
import type { Values } from '../../support/data.js';
import { addressOf, readerOf } from '../expression/address.js';
import { openField } from '../model.js';
import { isScalar } from '../source.js';
import { readMessage, readWords } from '../text/wording.js';
import { setLimits } from './limits.js';
import { setMask } from './masks.js';
import { addMessage, addRule, assign, partOf, type Convert, type Question } from './question.js';

/** SurveyJS wants a full stop in the domain, and HTML does not. */
export const EMAIL_DOMAIN = '@.+\\.[^.@]{2,}$';

const INPUTS: Record<string, Values> = {
  text: {},
  email: { input: 'email', pattern: `.+${EMAIL_DOMAIN}` },
  tel: { input: 'tel' },
  password: { input: 'password' },
  // SurveyJS takes any text here, which `input: 'url'` would not.
  url: { autocomplete: 'url', autocapitalize: 'off' },
  number: { type: 'number' },
  range: { type: 'range' },
  date: { type: 'date' },
  datetime: { type: 'date', mode: 'datetime' },
  'datetime-local': { type: 'date', mode: 'datetime' },
  time: { type: 'date', mode: 'time' },
  month: { pattern: '\\d{4}-(0[1-9]|1[0-2])', placeholder: 'YYYY-MM' },
  week: { pattern: '\\d{4}-W(0[1-9]|[1-4]\\d|5[0-3])', placeholder: 'YYYY-Www' },
  color: { pattern: '#[\\dA-Fa-f]{6}', placeholder: '#RRGGBB' },
};

/** SurveyJS counts steps from zero, and Formloom from `min`. */
function setStep({ survey, source, field }: Question): void {
  const step = source.number('step') ?? 0;
  if (source.text('step') === undefined || step <= 0) return;
  const { node } = field;
  const message = readMessage(survey, source, 'stepErrorText', 'step');
  const { min = 0 } = node;
  const isOnStep = !remainder(Fraction.of(min), Fraction.of(step)).top;
  if (node.type === 'range' || (isOnStep && !source.has('minValueExpression'))) {
    node.step = step;
    addMessage(field, 'stepMismatch', message);
    return;
  }
  const self = addressOf(field, new Map(), readerOf(field));
  const words = message ?? `Enter a multiple of ${step}`;
  addRule(field, {
    assert: `${self.text} % ${step} == 0`,
    message: JSON.parse(JSON.stringify(words).replaceAll('{step}', `${step}`)),
  });
}

function setMaxLength({ survey, source, field }: Question): void {
  const own = source.number('maxLength') ?? -1;
  const maxLength = own < 0 ? survey.source.limit('maxTextLength') : source.limit('maxLength');
  if (maxLength) assign(field.node, { maxLength, counter: true });
}

export const text: Convert = (question) => {
  const { survey, source, field } = question;
  const { node } = field;
  const input = source.oneOf('inputType', Object.keys(INPUTS)) ?? 'text';
  assign(node, { type: 'text', ...INPUTS[input] });
  if (INPUTS[input].placeholder) source.report(`a ${input} is typed as text, with no picker`);
  if (input === 'text' || input === 'tel') setMask(question);
  assign(node, {
    placeholder: readWords(survey, source, 'placeholder'),
    autocomplete: source.text('autocomplete'),
    width: source.limit('inputSize'),
  });
  if (node.type !== 'text') {
    delete node.input;
    setLimits(question, source);
    if (node.type !== 'date') setStep(question);
    return;
  }
  setMaxLength(question);
  const suggestions = new Set(source.list('dataList').filter(isScalar).map(String));
  if (suggestions.size) node.suggestions = [...suggestions];
};

export const comment: Convert = (question) => {
  const { survey, source, field } = question;
  assign(field.node, {
    type: 'textarea',
    minRows: source.limit('rows'),
    placeholder: readWords(survey, source, 'placeholder'),
  });
  setMaxLength(question);
};

export const multipleText: Convert = ({ survey, source, field, addQuestion }) => {
  const columns = source.limit('colCount');
  assign(field.node, { type: 'group', columns: columns === 1 ? undefined : columns });
  const place = openField(survey, field);
  for (const item of source.objects('items', partOf('item', source))) {
    addQuestion(item, 'text', place);
  }
};
