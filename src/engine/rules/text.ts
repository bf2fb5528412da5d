// The built-in rules for text.
import type { Finding, RuleFunction } from './rule.js';

/** A "valid email address" as HTML defines it, for text of a few hundred characters. */
export const SHORT_EMAIL =
  /^[\w.!#$%&'*+/=?^`{|}~-]+@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.(?!$)|$))+$/i;

const textRule =
  (code: string, kind: string, test: (text: string) => boolean) =>
  (value: unknown): Finding | undefined =>
    typeof value === 'string' && test(value.trim()) ? undefined : { code, kind };

// One label at a time, since an expression over thousands of them could run out of stack.
export const email = textRule('typeMismatch', 'email', (text) => {
  const local = text.slice(0, text.indexOf('@') + 1);
  const labels = text.slice(local.length).split('.');
  return !!local && labels.every((label, i) => SHORT_EMAIL.test((i ? 'a@' : local) + label));
});

// Turning a long international host name into ASCII takes quadratic time, and DNS allows 253
// characters.
export const url = textRule(
  'typeMismatch',
  'url',
  (text) =>
    !/^[^:]*:[/\\]*[^/\\?#]{2000}/.test(text.replace(/[\t\n\r]/g, '')) && URL.canParse(text),
);

/** 7 to 15 digits, with an optional leading `+` and the usual punctuation. */
export const phone = textRule(
  'patternMismatch',
  'phone',
  (text) => /^\(?\+?[\d\s().-]{7,30}$/.test(text) && /^\d{7,15}$/.test(text.replace(/\D/g, '')),
);

/** Letters of any script, with spaces, apostrophes, hyphens, full stops, commas and middle dots. */
export const name = textRule(
  'patternMismatch',
  'name',
  (text) => /\p{L}/u.test(text) && !/[^\p{L}\p{M}\p{Zs}\p{Pd}\p{Join_C}'’‘.,·・׳״་]/u.test(text),
);

export const hours = textRule('patternMismatch', 'hours', (text) =>
  /^([01]?\d|2[0-3]):[0-5]?\d$/.test(text),
);

/** Unlike `pattern`, it may match any part, and suits any field whose answer can be written. */
export const regex: RuleFunction = (value, { params }) =>
  // Blank text is no answer, and so is left to `required`.
  !`${value}`.trim() || new RegExp(params.regex as string, params.flags as string).test(`${value}`)
    ? undefined
    : { code: 'patternMismatch' };
