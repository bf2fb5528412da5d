// Turns the validators of a question into constraints and rules.
import type { Text } from '../i18n/catalogue.js';
import { own, type Values } from '../support/data.js';
import { addressOf, readerOf } from './expression/address.js';
import { toNumber } from './expression/cast.js';
import {
  FALSE,
  all,
  any,
  binary,
  call,
  constant,
  isEmpty,
  not,
  type Term,
} from './expression/term.js';
import { formulaIn, translateTest } from './expression/translate.js';
import { shapeOf, type Field, type Survey } from './model.js';
import { quote } from './problems.js';
import { addMessage, addRule, assign } from './questions/question.js';
import { EMAIL_DOMAIN } from './questions/text.js';
import type { Source } from './source.js';
import { inEnglish, readMessage } from './text/wording.js';

interface Check {
  survey: Survey;
  field: Field;
  source: Source;
  message?: Text;
  severity?: 'warning';
  /** While this holds, SurveyJS does not check the question. */
  isLocked: Term;
}

/** A validator may give the condition under which it refuses an empty answer too. */
type Validator = (check: Check) => Term | void;

const selfOf = (field: Field): Term => ({
  ...shapeOf(field),
  ...addressOf(field, new Map(), readerOf(field)),
});

function add({ field, message, severity }: Check, rule: Values, usualMessage?: string): void {
  assign(rule, { message: message ?? usualMessage, severity });
  addRule(field, rule);
}

function assert(check: Check, holds: Term, usualMessage?: string): void {
  const passes = any([check.isLocked, holds]);
  if (passes.value !== true) add(check, { assert: passes.text }, usualMessage);
}

/** Uses a field's own properties where they are free. Tells whether they were. */
function constrain(check: Check, limits: [name: string, code: string, limit?: number][]): boolean {
  const { field, message, severity } = check;
  const [least = -Infinity, most = Infinity] = limits.map(([, , limit]) => limit);
  const isTaken = limits.some(([name]) => name in field.node) || 'step' in field.node;
  if (severity || isTaken || least > most) return false;
  for (const [name, code, limit] of limits) {
    if (limit === undefined) continue;
    field.node[name] = limit;
    addMessage(field, code, message);
  }
  return true;
}

function within(term: Term, min: number | undefined, max: number | undefined): Term {
  const bound = (operator: string, limit?: number): Term[] =>
    limit === undefined ? [] : [binary(term, operator, constant(limit))];
  return all([...bound('>=', min), ...bound('<=', max)]);
}

function describeRange(min: number | undefined, max: number | undefined): string {
  if (min === undefined) return max === undefined ? '' : ` up to ${max}`;
  return max === undefined ? ` from ${min} up` : ` from ${min} to ${max}`;
}

const numeric: Validator = (check) => {
  const { survey, source, field, message } = check;
  const [min, max] = [source.number('minValue'), source.number('maxValue')];
  const limits: Parameters<typeof constrain>[1] = [
    ['min', 'rangeUnderflow', min],
    ['max', 'rangeOverflow', max],
  ];
  if (field.node.type === 'number' && constrain(check, limits)) return;
  const number = toNumber(selfOf(field));
  const holds = (min ?? max) === undefined ? not(isEmpty(number)) : within(number, min, max);
  // SurveyJS takes blank text for no answer.
  const isBlank = selfOf(field).kind === 'text' ? not(call('trim', [selfOf(field)])) : FALSE;
  assert(
    check,
    any([isBlank, holds]),
    message ? '' : inEnglish(survey, `Enter a number${describeRange(min, max)}`),
  );
};

/** For the length of text, or the count of answers. */
function limitLength(
  check: Check,
  [low, high]: string[],
  codes: string[],
  min?: number,
  max?: number,
) {
  const canHold = !check.field.isComputed && check.field.node.type !== 'radio';
  const limits: Parameters<typeof constrain>[1] = [
    [low, codes[0], min],
    [high, codes[1], max],
  ];
  if (!(min ?? max) || (canHold && constrain(check, limits))) return;
  if (min && max && min > max) return assert(check, FALSE);
  const rule = { rule: 'length' };
  assign(rule, { min, max });
  add(check, rule);
}

const text: Validator = (check) => {
  const { survey, source, field, message } = check;
  const [min, max] = [source.limit('minLength'), source.limit('maxLength')];
  const { kind, options } = shapeOf(field);
  if (kind === 'text' && !options) {
    limitLength(check, ['minLength', 'maxLength'], ['tooShort', 'tooLong'], min, max);
  } else if ((min ?? max) && kind !== 'number') {
    assert(check, within(call('len', [selfOf(field)]), min, max));
  }
  if (source.flag('allowDigits') !== false) return;
  // SurveyJS looks for digits only at the end.
  add(
    check,
    { rule: 'regex', regex: '\\D$' },
    message ? '' : inEnglish(survey, 'Leave out numbers'),
  );
};

const answerCount: Validator = (check) => {
  const { source, field } = check;
  const [min, max] = [source.limit('minCount'), source.limit('maxCount')];
  if (shapeOf(field).kind !== 'list') return;
  // A list's own limits would also add and keep rows.
  if (field.inside) assert(check, within(call('len', [selfOf(field)]), min, max));
  else limitLength(check, ['minItems', 'maxItems'], ['tooFew', 'tooMany'], min, max);
};

const regex: Validator = (check) => {
  const { source } = check;
  const pattern = source.text('regex');
  const flags = source.flag('caseInsensitive') ? { flags: 'i' } : {};
  if (!pattern) return;
  try {
    new RegExp(pattern);
  } catch {
    return source.report(`${quote(pattern)} is no regular expression, and is left out`);
  }
  add(check, { rule: 'regex', regex: pattern, ...flags });
};

const email: Validator = (check) => {
  const { field, message, severity } = check;
  const { node } = field;
  if (node.input === 'email' && !severity) {
    for (const code of ['typeMismatch', 'patternMismatch']) addMessage(field, code, message);
    return;
  }
  if (shapeOf(field).kind === 'text') add(check, { rule: 'email' });
  add(check, { rule: 'regex', regex: EMAIL_DOMAIN });
};

const expression: Validator = (check) => {
  const { survey, source, field } = check;
  const formula = formulaIn(source, 'expression', field.place.scope);
  const holds = formula && translateTest(survey, formula, readerOf(field));
  if (!holds) return undefined;
  assert(check, holds);
  // A rule does not run on a missing value, and a group never is one.
  if (check.severity || shapeOf(field).kind === 'object') return undefined;
  const whenEmpty = translateTest(survey, formula, readerOf(field), field);
  return whenEmpty && not(whenEmpty);
};

const VALIDATORS = { numeric, text, answercount: answerCount, regex, email, expression };

export const typeOfValidator = (source: Source): string =>
  (source.text('type') ?? '').toLowerCase().replace(/validator$/, '');

/** Gives the conditions under which an empty answer fails, each with its message. */
export function addValidators(survey: Survey, field: Field, isLocked: Term): [Term, Text?][] {
  return field.source.objects('validators').flatMap((source): [Term, Text?][] => {
    const type = typeOfValidator(source);
    const validator = own(VALIDATORS, type);
    if (!validator) {
      source.dismiss(`the validator ${quote(type)} is not known, and is left out`);
      return [];
    }
    const message = readMessage(survey, source, 'text');
    const level = source.oneOf('notificationType', ['error', 'warning', 'info']) ?? 'error';
    const severity = level === 'error' ? undefined : 'warning';
    const refusesEmpty = validator({ survey, field, source, message, severity, isLocked });
    return refusesEmpty && refusesEmpty.value !== false ? [[refusesEmpty, message]] : [];
  });
}
