// The masks of a text question. One for numbers or dates becomes a field of that type.
import type { Source } from '../source.js';
import { setLimits } from './limits.js';
import { addMessage, assign, type Question } from './question.js';
import { inEnglish } from '../text/wording.js';

/** For each kind of place in a SurveyJS mask: Formloom's sign for it, and what it takes. */
const SLOTS = new Map([
  ['9', ['0', '\\d']],
  ['a', ['A', '[A-Za-z]']],
  ['#', ['*', '[A-Za-z\\d]']],
]);

function patternMask({ survey, source, field }: Question, settings: Source): void {
  const signs = settings.text('pattern')?.match(/\\?./gsu) ?? [];
  const keepsLiterals = settings.flag('saveMaskedValue');
  if (!signs.some((sign) => SLOTS.has(sign))) {
    if (signs.length) source.report('its mask is left out, since it has no place to type');
    return;
  }
  const literal = (sign: string): string => sign.replace(/^\\(?=.)/s, '');
  const mask = signs.map(
    (sign) => SLOTS.get(sign)?.[0] ?? literal(sign).replace(/[0A*\\]/, '\\$&'),
  );
  const parts = signs.map(
    (sign) =>
      SLOTS.get(sign)?.[1] ??
      (keepsLiterals ? literal(sign).replace(/[$()*+.?[\\\]^{|}/]/, '\\$&') : ''),
  );
  const pattern = parts
    .join('')
    .replace(
      /(?<!\\)(\\d|\[A-Za-z(?:\\d)?\])\1+/g,
      (run, one) => `${one}{${run.length / one.length}}`,
    );
  assign(field.node, {
    formatter: { mask: mask.join('') },
    raw: keepsLiterals ? undefined : true,
    pattern,
  });
  const example = signs.map((sign) => (SLOTS.has(sign) ? '_' : literal(sign))).join('');
  if (survey.locale.startsWith('en') && !/[{}]/.test(example)) {
    addMessage(field, 'patternMismatch', inEnglish(survey, `Fill in all of ${example}`));
  }
}

function numberMask(question: Question, settings: Source): void {
  const { node } = question.field;
  const places = Math.min(Math.max(Math.floor(settings.number('precision') ?? 2), 0), 20);
  assign(node, {
    type: 'number',
    liveGrouping: true,
    integer: places ? undefined : true,
    format: { maximumFractionDigits: places },
    min: settings.flag('allowNegativeValues') === false ? 0 : undefined,
    prefix: (settings.text('prefix') ?? settings.text('currencySymbol'))?.trim(),
    suffix: settings.text('suffix')?.trim(),
  });
  setLimits(question, settings);
  // The form's language decides these.
  for (const name of ['decimalSeparator', 'thousandsSeparator', 'currencyPattern']) {
    if (settings.any(name)) settings.problems.addLook(name);
  }
}

function dateMask(question: Question, settings: Source): void {
  const pattern = settings.text('pattern') ?? settings.text('patternPreset') ?? 'date';
  const [hasDay, hasTime] = [/[dy]|Date/.test(pattern), /[hH]|Time/.test(pattern)];
  const timed = hasDay ? 'datetime' : 'time';
  assign(question.field.node, { type: 'date', mode: hasTime ? timed : undefined });
  if (/[my]{2}/.test(pattern) && !pattern.includes('d')) {
    settings.report(`its mask "${pattern}" asks for a whole date here`);
  } else settings.problems.addLook('the patterns of date masks');
  setLimits(question, settings);
}

const MASKS = {
  pattern: patternMask,
  numeric: numberMask,
  currency: numberMask,
  datetime: dateMask,
};

export function setMask(question: Question): void {
  const { source } = question;
  const type = source.oneOf('maskType', ['pattern', 'numeric', 'currency', 'datetime']);
  if (!type) return;
  const settings = source.object('maskSettings') ?? source.part({});
  MASKS[type](question, settings);
  if (type !== 'pattern' && settings.flag('saveMaskedValue')) {
    source.report('its answer is stored as a number or an ISO date, and not as the mask shows it');
  }
}
