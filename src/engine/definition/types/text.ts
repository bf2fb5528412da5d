import { isSafeHtml, visibleText } from '../../rules/html.js';
import { checkLength } from '../../rules/length.js';
import { email, url } from '../../rules/text.js';
import { TEXT, checkBounds, findings, type FieldType } from '../field-type.js';
import type { NodeSpec } from '../spec.js';

function answered(value: string): boolean {
  // Text that starts with a printable ASCII character needs no trimming to tell.
  const first = value.charCodeAt(0);
  return (first > 32 && first < 127) || !!value.trim();
}

interface Prepared {
  pattern: RegExp | undefined;
  /** Text of any length from `least` to `most` is valid, unless it is blank. */
  least: number;
  most: number;
}

/** HTML reads a pattern with the `v` flag, which refuses such everyday classes as `[\w-]`; `u` takes those. */
function compilePattern(pattern: string): RegExp {
  const compile = (flag: string): RegExp => new RegExp(`^(?:${new RegExp(pattern, flag).source})$`, flag);
  try {
    return compile('v');
  } catch {
    return compile('u');
  }
}

function prepare(spec: NodeSpec): Prepared {
  const { input, pattern, minLength, maxLength = 2 ** 29 } = spec;
  if (minLength > maxLength) checkBounds(spec, 'minLength', 'maxLength');
  return {
    pattern: pattern === undefined ? undefined : compilePattern(pattern),
    // Line breaks at most halve the length.
    least: minLength ? minLength * 2 - 1 : 1,
    most: input === 'email' || input === 'url' || pattern !== undefined ? 0 : maxLength,
  };
}

function shortcut(value: unknown, { least, most }: Prepared, longest: number): boolean {
  if (typeof value !== 'string') return false;
  const { length } = value;
  return length >= least && length <= most && length <= longest && answered(value);
}

const shared = { accepts: (value: unknown) => typeof value === 'string', answered, prepare, shortcut };

const LENGTHS = {
  minLength: 'count',
  maxLength: 'count',
  counter: 'boolean',
  autocomplete: 'string',
  autocapitalize: 'string',
};

export const text: FieldType<string, Prepared> = {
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
  clean: (value, { input }) => (input === 'email' || input === 'url' ? value.trim() || null : value),
  check(value, spec, { pattern }) {
    const length = checkLength(value, spec.minLength, spec.maxLength);
    if (!spec.input && !pattern) return length;
    return findings(
      spec.input === 'email' ? email(value) : spec.input === 'url' && url(value),
      pattern && !pattern.test(value) && { code: 'patternMismatch', params: { pattern: spec.pattern } },
      length,
    );
  },
};

export const textarea: FieldType<string, Prepared> = {
  ...shared,
  properties: { ...LENGTHS, minRows: 'count', maxRows: 'count' },
  check: (value, spec) => checkLength(value, spec.minLength, spec.maxLength),
};

export const richText: FieldType<string> = {
  accepts: shared.accepts,
  properties: { maxLength: 'count' },
  clean: (value) => (visibleText(value).trim() ? value : null),
  check: (value, spec) =>
    isSafeHtml(value) ? checkLength(visibleText(value), 0, spec.maxLength) : { code: 'unsafeHtml' },
};
