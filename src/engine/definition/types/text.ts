// One line of text, and several.
import { checkLength } from '../../rules/length.js';
import type { OptionSpec } from '../../rules/options.js';
import { SHORT_EMAIL, email, url } from '../../rules/text.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';
import { TEXT, checkBounds, findings, type FieldType } from '../field-type.js';
import type { Affixes, NodeSpec, OptionSource, Sized, TextFormatter } from '../spec.js';

declare module '../infer.js' {
  interface FieldValues {
    /** One line of text. */
    text: string;
    /** Text that may have line breaks. */
    textarea: string;
  }
}

interface Lengths extends Sized {
  /** The fewest characters that a valid answer has. */
  minLength?: number;
  /** The most characters that a valid answer has. Longer text is reported, and never cut off. */
  maxLength?: number;
  /** Shows a character count. */
  counter?: boolean;
  /** What the browser may fill in, as in HTML's `autocomplete`. */
  autocomplete?: string;
  /** Which letters a phone's keyboard makes capitals, as in HTML's `autocapitalize`. */
  autocapitalize?: string;
}

/** The properties of a `text` field, besides those of every field. */
interface TextOptions extends Lengths, Affixes {
  /** The kind of text, which chooses a phone's keyboard. `email` and `url` are checked too. */
  input?: 'text' | 'email' | 'url' | 'tel' | 'password' | 'search';
  /** A regular expression that the whole text must match. */
  pattern?: string;
  /** Rewrites the text as it is typed: a mask, a formatter, or the name of one. */
  formatter?: string | { mask: string } | TextFormatter;
  /** Stores the text without what the formatter adds. */
  raw?: boolean;
  /**
   * What to offer as the person types, given like a picker's `options`. Any text is still valid.
   */
  suggestions?: string | readonly OptionSpec<string>[] | OptionSource<string>;
  /** Milliseconds between the last key and a remote search for suggestions. */
  debounce?: number;
}

/** The properties of a `textarea` field, besides those of every field. */
interface TextareaOptions extends Lengths {
  /** The fewest lines that the box shows. */
  minRows?: number;
  /** The most lines that the box grows to, before it scrolls. */
  maxRows?: number;
}

interface Prepared {
  pattern: RegExp | undefined;
  /**
   * Text that is not blank is valid if its length is from `least` to `most`, and it matches
   * `format`.
   */
  least: number;
  most: number;
  format: RegExp | undefined;
}

/** Text that is too long by up to this much still has its other faults named, as in HTML. */
const NEAR_LIMIT = 20;
/** A regular expression can run out of stack on longer text, which only the full check reports. */
const SAFE_TO_MATCH = 254;
/** Longer than any string, and still a small integer to the JavaScript engine. */
const NO_LIMIT = 2 ** 29;

function answered(value: string): boolean {
  // Text that starts with a printable ASCII character needs no trimming to tell.
  const first = value.charCodeAt(0);
  return (first > 32 && first < 127) || !!value.trim();
}

/**
 * HTML reads a pattern with the `v` flag, which refuses such everyday classes as `[\w-]`; `u` takes
 * those.
 */
function compilePattern(pattern: string): RegExp {
  const compile = (flag: string): RegExp =>
    new RegExp(`^(?:${new RegExp(pattern, flag).source})$`, flag);
  try {
    return compile('v');
  } catch {
    return compile('u');
  }
}

function prepare(spec: NodeSpec): Prepared {
  const { input, minLength, maxLength = NO_LIMIT } = spec;
  checkBounds(spec, 'minLength', 'maxLength');
  const pattern = spec.pattern === undefined ? undefined : compilePattern(spec.pattern);
  const format = input === 'email' ? SHORT_EMAIL : pattern;
  // Line breaks at most halve the length.
  const least = minLength ? minLength * 2 - 1 : 1;
  const most = format ? Math.min(maxLength, SAFE_TO_MATCH) : maxLength;
  const needsFullCheck = input === 'url' || (pattern && pattern !== format);
  return { pattern, format, least, most: needsFullCheck ? 0 : most };
}

const plainText: FieldType<string, Prepared> = {
  properties: {
    minLength: 'count',
    maxLength: 'count',
    counter: 'boolean',
    autocomplete: 'string',
    autocapitalize: 'string',
    width: 'count',
  },
  accepts: (value) => typeof value === 'string',
  answered,
  prepare,
  isClearlyValid(value, { prepared: { least, most, format } }, longest) {
    if (typeof value !== 'string') return false;
    const { length } = value;
    const fits = length >= least && length <= most && length <= longest;
    return fits && answered(value) && (format === undefined || format.test(value));
  },
  writtenAs: 'text',
};

/** A box for one line of text, such as a name or an email address. Its value is a string. */
export const text: Builder<'text', OptionsOf<TextOptions, string>> = declareType('text', {
  ...plainText,
  properties: {
    ...plainText.properties,
    input: ['text', 'email', 'url', 'tel', 'password', 'search'],
    pattern: 'string',
    formatter: TEXT,
    raw: 'boolean',
    suggestions: 'array|string|function',
    debounce: 'count',
    prefix: TEXT,
    suffix: TEXT,
  },
  clean: (value: string, { input }) =>
    input === 'email' || input === 'url' ? value.trim() || null : value,
  inWords: (value: string, { input }) => (input === 'password' ? '••••••••' : value),
  check(value: string, spec, { pattern }: Prepared) {
    const length = checkLength(value, spec.minLength, spec.maxLength);
    // A pattern can take very long on long text, and that is what `maxLength` guards against.
    if (length && value.length > spec.maxLength + NEAR_LIMIT) return length;
    return findings(
      spec.input === 'email' && email(value),
      spec.input === 'url' && url(value),
      pattern &&
        !pattern.test(value) && { code: 'patternMismatch', params: { pattern: spec.pattern } },
      length,
    );
  },
});

/**
 * A box for several lines of plain text, which grows as the person types. Its value is a string.
 */
export const textarea: Builder<'textarea', OptionsOf<TextareaOptions, string>> = declareType(
  'textarea',
  {
    ...plainText,
    properties: { ...plainText.properties, minRows: 'count', maxRows: 'count' },
    // A browser gives each line break back as `\n`, however it was loaded.
    equals: (a, b) => a?.replace(/\r\n?/g, '\n') === b?.replace(/\r\n?/g, '\n'),
    check: (value, spec) => checkLength(value, spec.minLength, spec.maxLength),
  },
);
