// The fields for text and numbers, with their formats and limits.
import type { NodeSpec } from '../../../engine/definition/spec.js';
import type { Rule } from '../../../engine/rules/rule.js';
import { own } from '../../../support/data.js';
import type { Applied } from './applied.js';
import { report, type Place } from './place.js';

const LONGEST_LINE = 255;
const OCTET = String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;

const FORMATS: Record<string, NodeSpec> = {
  email: { type: 'text', input: 'email' },
  uri: { type: 'text', input: 'url' },
  url: { type: 'text', input: 'url' },
  password: { type: 'text', input: 'password' },
  uuid: { type: 'text', pattern: '[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}' },
  ipv4: { type: 'text', pattern: String.raw`(${OCTET}\.){3}${OCTET}` },
  date: { type: 'date' },
  time: { type: 'date', mode: 'time' },
  'date-time': { type: 'date', mode: 'datetime' },
};

/** A schema's pattern may match anywhere, and a field's must match the whole text. */
const ANCHORED = /^\^([^|]*[^|\\])\$$/s;

function withPatterns(field: NodeSpec, applied: Applied, { document }: Place): NodeSpec {
  const rules: Rule[] = [];
  let { pattern } = field;
  for (const source of applied.takeAll('pattern')) {
    const { flags } = document.pattern(source);
    const whole = ANCHORED.exec(source)?.[1];
    if (whole && flags && !pattern && field.type === 'text') pattern = whole;
    else rules.push({ rule: 'regex', regex: source, flags: flags || undefined });
  }
  return { ...field, pattern, rules: rules.length ? rules : undefined };
}

export function textField(applied: Applied, place: Place): NodeSpec {
  const format = applied.takeText('format');
  const formatted = own(FORMATS, format ?? '');
  if (format && !formatted) report(place, `the format "${format}" is not checked`);
  if (formatted?.mode) report(place, `the answer has no time zone, which "${format}" asks for`);
  if (formatted?.type === 'date') return { ...formatted };
  const minLength = applied.takeLimit('minLength', Math.max) || undefined;
  const maxLength = applied.takeLimit('maxLength', Math.min);
  const type = (maxLength ?? 0) > LONGEST_LINE ? 'textarea' : 'text';
  return withPatterns({ type, ...formatted, minLength, maxLength }, applied, place);
}

/** One end of the range of a number. `sign` points from it into the range. */
const LOWER = { name: 'minimum', strict: 'exclusiveMinimum', tightest: Math.max, sign: 1 };
const UPPER = { name: 'maximum', strict: 'exclusiveMaximum', tightest: Math.min, sign: -1 };

/** Takes off the noise of binary arithmetic, by which 0.3 / 0.1 is not 3. */
const inDecimal = (value: number): number => Number(value.toPrecision(15));

/** @param unit - What every valid number is a multiple of, if anything. */
function boundOf(
  { name, strict, tightest, sign }: typeof LOWER,
  applied: Applied,
  unit: number | undefined,
): { limit?: number; rule?: Rule } {
  const inclusive = applied.takeLimit(name, tightest);
  // In draft 4, the strict keyword is a flag on the other one.
  const exclusive = applied.take(strict) === true ? inclusive : applied.takeLimit(strict, tightest);
  const limits = [inclusive, exclusive].filter((limit) => limit !== undefined);
  if (!limits.length) return {};
  const limit = tightest(...limits);
  if (unit) {
    // A field counts its steps from `min`, and a schema from zero.
    const units = inDecimal((sign * limit) / unit);
    const nearest = limit === exclusive ? Math.floor(units) + 1 : Math.ceil(units);
    return { limit: nearest === units ? limit : inDecimal(sign * nearest * unit) };
  }
  if (limit !== exclusive) return { limit };
  const [operator, words] = sign > 0 ? ['>', 'more'] : ['<', 'less'];
  const message = `Enter ${words} than ${limit}`;
  return { rule: { assert: `get('.') ${operator} ${limit}`, message } };
}

export function numberField(applied: Applied, isInteger: boolean, place: Place): NodeSpec {
  const [step, ...otherSteps] = new Set<number>(applied.takeAll('multipleOf'));
  if (otherSteps.length) report(place, 'only the first "multipleOf" is checked');
  // OpenAPI's formats for numbers say how a server stores them.
  applied.take('format');
  const unit = step ?? (isInteger ? 1 : undefined);
  const lower = boundOf(LOWER, applied, unit);
  const upper = boundOf(UPPER, applied, unit);
  const rules = [lower.rule, upper.rule].filter((rule) => rule !== undefined);
  return {
    type: 'number',
    integer: isInteger || undefined,
    min: lower.limit,
    max: upper.limit,
    step,
    rules: rules.length ? rules : undefined,
  };
}
