import { isSafeHtml, visibleText } from '../../rules/html.js';
import { checkLength } from '../../rules/length.js';
import { SHORT_EMAIL, email, url } from '../../rules/text.js';
import type { Def } from '../def.js';
import { TEXT, checkBounds, findings, type FieldType } from '../field-type.js';
import type { NodeSpec } from '../spec.js';

function answered(value: string): boolean {
  // Text that starts with a printable ASCII character needs no trimming to tell.
  const first = value.charCodeAt(0);
  return (first > 32 && first < 127) || !!value.trim();
}

/** Text that is too long by up to this much still has its other faults named, as in HTML. */
const NEAR_LIMIT = 20;

interface Prepared {
  pattern: RegExp | undefined;
  /** Text that is not blank is valid if its length is from `least` to `most`, and it matches `format`. */
  least: number;
  most: number;
  format: RegExp | undefined;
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
  const { input, minLength, maxLength = 2 ** 29 } = spec;
  if (minLength > maxLength) checkBounds(spec, 'minLength', 'maxLength');
  const pattern = spec.pattern === undefined ? undefined : compilePattern(spec.pattern);
  const format = input === 'email' ? SHORT_EMAIL : pattern;
  return {
    pattern,
    format,
    // Line breaks at most halve the length.
    least: minLength ? minLength * 2 - 1 : 1,
    // A regular expression can run out of stack on long text, which only the full check reports.
    most: input === 'url' || (pattern && pattern !== format) ? 0 : format ? Math.min(maxLength, 254) : maxLength,
  };
}

function shortcut(value: unknown, { prepared }: Def, longest: number): boolean {
  if (typeof value !== 'string') return false;
  const { least, most, format } = prepared as Prepared;
  const { length } = value;
  return (
    length >= least &&
    length <= most &&
    length <= longest &&
    answered(value) &&
    (format === undefined || format.test(value))
  );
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
    // A pattern can take very long on long text, and that is what `maxLength` guards against.
    if ((!spec.input && !pattern) || (length && value.length > spec.maxLength + NEAR_LIMIT)) return length;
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
  // A browser gives each line break back as `\n`, however it was loaded.
  equals: (a, b) => a?.replace(/\r\n?/g, '\n') === b?.replace(/\r\n?/g, '\n'),
  check: (value, spec) => checkLength(value, spec.minLength, spec.maxLength),
};

export const richText: FieldType<string> = {
  accepts: shared.accepts,
  properties: { maxLength: 'count' },
  clean: (value) => (visibleText(value).trim() ? value : null),
  check: (value, spec) =>
    isSafeHtml(value) ? checkLength(visibleText(value), 0, spec.maxLength) : { code: 'unsafeHtml' },
};
