import { isSafeHtml, visibleText } from '../../rules/html.js';
import { checkLength } from '../../rules/length.js';
import { email, url } from '../../rules/text.js';
import { TEXT, checkBounds, findings, type FieldType, type Shortcut } from '../field-type.js';
import type { NodeSpec } from '../spec.js';

function answered(value: string): boolean {
  // Text that starts with a printable ASCII character needs no trimming to tell.
  const first = value.charCodeAt(0);
  return (first > 32 && first < 127) || !!value.trim();
}

function shortcut({ input, pattern, minLength = 0, maxLength = 2 ** 29 }: NodeSpec): Shortcut | undefined {
  if (input === 'email' || input === 'url' || pattern !== undefined) return undefined;
  // Line breaks at most halve the length.
  const least = Math.max(1, minLength * 2 - 1);
  return (value, longest) =>
    typeof value === 'string' &&
    value.length >= least &&
    value.length <= maxLength &&
    value.length <= longest &&
    answered(value);
}

const shared = { accepts: (value: unknown) => typeof value === 'string', answered, shortcut };

const LENGTHS = {
  minLength: 'count',
  maxLength: 'count',
  counter: 'boolean',
  autocomplete: 'string',
  autocapitalize: 'string',
};

/** HTML reads a pattern with the `v` flag, which refuses such everyday classes as `[\w-]`; `u` takes those. */
function compilePattern(pattern: string): RegExp {
  const compile = (flag: string): RegExp => new RegExp(`^(?:${new RegExp(pattern, flag).source})$`, flag);
  try {
    return compile('v');
  } catch {
    return compile('u');
  }
}

export const text: FieldType<string, RegExp | undefined> = {
  ...shared,
  properties: {
    ...LENGTHS,
    input: ['text', 'email', 'url', 'tel', 'password', 'search'],
    pattern: 'string',
    formatter: TEXT,
    raw: 'boolean',
    suggestions: 'array|string|function',
    debounce: 'count',
    prefix: TEXT,
    suffix: TEXT,
  },
  prepare(spec) {
    checkBounds(spec, 'minLength', 'maxLength');
    return spec.pattern === undefined ? undefined : compilePattern(spec.pattern);
  },
  clean: (value, { input }) => (input === 'email' || input === 'url' ? value.trim() || null : value),
  check(value, spec, pattern) {
    const length = checkLength(value, spec.minLength, spec.maxLength);
    if (!spec.input && !pattern) return length;
    return findings(
      spec.input === 'email' ? email(value) : spec.input === 'url' && url(value),
      pattern && !pattern.test(value) && { code: 'patternMismatch', params: { pattern: spec.pattern } },
      length,
    );
  },
};

export const textarea: FieldType<string> = {
  ...shared,
  properties: { ...LENGTHS, minRows: 'count', maxRows: 'count' },
  prepare: (spec) => checkBounds(spec, 'minLength', 'maxLength'),
  check: (value, spec) => checkLength(value, spec.minLength, spec.maxLength),
};

export const richText: FieldType<string> = {
  accepts: shared.accepts,
  properties: { maxLength: 'count' },
  clean: (value) => (visibleText(value).trim() ? value : null),
  check: (value, spec) =>
    isSafeHtml(value) ? checkLength(visibleText(value), 0, spec.maxLength) : { code: 'unsafeHtml' },
};
