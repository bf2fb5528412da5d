// The types of a definition as it is written. The options of each type of field are in that type's
// own file.
import type { Subscribable } from 'rxjs';
import type { Message, Text } from '../../i18n/catalogue.js';
import type { Eventually } from '../../support/async.js';
import type { Values } from '../../support/data.js';
import type { Scope } from '../expression/reader.js';
import type { OptionSpec } from '../rules/options.js';
import type { Rule } from '../rules/rule.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a spec holds callbacks for values of every type */

/** A fixed answer, an expression, or a function. */
export type Condition = boolean | string | ((scope: Scope) => unknown);

export type ShowIssues = 'always' | 'after-blur' | 'after-submit' | 'on-submit';

/**
 * Lets the application hold a value as its own type, while constraints, expressions and controls
 * see the plain one.
 */
export interface Codec<Custom = any, Plain = any> {
  /** Whether a value is of the custom type. Anything else is taken to be plain already. */
  is(value: unknown): boolean;
  encode(value: Custom): Plain;
  decode(value: Plain): Custom;
  /** @internal What it decodes is the data that a server expects, as with a JSON Schema. */
  shapes?: boolean;
  /** @internal On the root of such a form. */
  paths?: DataPaths;
}

/**
 * @internal Translates paths, where the data has another shape than the form. `plain` is the value
 * before any codec.
 */
export interface DataPaths {
  /** Gives the function from the path of a field to that of its value in the data. */
  toData(plain: unknown): (path: string) => string;
  /** Gives the function from a path in the data to the field for it, or the nearest. */
  toForm(plain: unknown): (path: string) => string;
  /** The patterns of all the fields that can hold what a pattern names in the data. */
  fieldsFor(pattern: string): string[];
}

export interface Represent {
  when?: 'if-visible' | 'always' | 'never';
  as?:
    | 'value'
    | 'label'
    | 'integer'
    | 'yes-no'
    | 'on-off'
    | (string & {})
    | ((key: string, value: any) => Values);
}

export interface SourceScope extends Scope {
  /** What the person has typed in a searchable field; otherwise empty. */
  readonly query: string;
  /** Set when the form asks about a stored answer that the options so far do not hold. */
  readonly value?: any;
  readonly signal: AbortSignal;
}

export type OptionSource<T = unknown> = (
  scope: SourceScope,
) => Eventually<readonly OptionSpec<T>[]>;

/** Rewrites text as it is typed. */
export interface TextFormatter {
  format(text: string): string;
  /** Where a caret at `position` in `text` belongs in `format(text)`. */
  caret(text: string, position: number): number;
  /** The text without what `format` adds. */
  raw?(text: string): string;
  /** Undoes `raw`, where `format` alone would not. */
  fromRaw?(raw: string): string;
  inputMode?: string;
  /**
   * @internal Whether `format` leaves the text's meaning whole. Text that it would not is left as
   * it is, and flagged.
   * @param key - The character that has just been typed into text that was whole. To refuse one is
   *   no loss.
   */
  keeps?(text: string, key?: string): boolean;
}

export type UploadHandler = (
  file: any,
  scope: { signal: AbortSignal; progress(fraction: number): void },
) => PromiseLike<unknown>;

export type ActionHandler = (scope: Scope & { value: any; signal: AbortSignal }) => unknown;

export interface LayoutOptions {
  title?: Text;
  hint?: Text;
  columns?: number;
  span?: number;
  /** Names, apart by spaces, that its CSS parts carry besides their own. */
  part?: string;
  visible?: Condition;
  enabled?: Condition;
}

export interface FieldOptions<T = any> {
  label?: Text;
  /** Hides the label from sight. A screen reader still says it. */
  hideLabel?: boolean;
  hint?: Text;
  placeholder?: Text;
  default?: unknown;
  required?: Condition;
  visible?: Condition;
  enabled?: Condition;
  readonly?: Condition;
  compute?: string | ((scope: Scope) => unknown);
  rules?: readonly Rule<T>[];
  messages?: Readonly<Record<string, Message>>;
  showIssues?: ShowIssues;
  codec?: string | Codec;
  represent?: Represent;
  /** Each emission runs the field's rules again. */
  triggers?: readonly Subscribable<unknown>[];
  /** In a list or table: no two rows may hold the same value. */
  unique?: boolean;
  /** Keeps the value out of drafts. */
  sensitive?: boolean;
  /** How many of its section's columns the field takes. */
  span?: number;
  /** Names, apart by spaces, that its CSS parts carry besides their own. */
  part?: string;
  /** Anything of the application's own, such as settings for its renderer. */
  meta?: unknown;
}

export interface Affixes {
  prefix?: Text;
  suffix?: Text;
}

export interface Sized {
  /** About how many characters wide its input is. Without it, the field fills its column. */
  width?: number;
}

export interface Counts {
  minItems?: number;
  maxItems?: number;
}

/** A page, a section or a field, as JSON holds it. */
export interface NodeSpec extends FieldOptions, LayoutOptions {
  type: string;
  key?: string;
  children?: readonly NodeSpec[];
  item?: NodeSpec;
  [property: string]: any;
}

export interface FormSpec {
  /** The version of the format. */
  formloom?: number;
  $schema?: string;
  title?: Text;
  hint?: Text;
  columns?: number;
  children: readonly NodeSpec[];
  rules?: readonly Rule[];
  messages?: Readonly<Record<string, Message>>;
  showIssues?: ShowIssues;
  /** Whether keys that have no field are kept, where the caller does not say. */
  unknownKeys?: 'keep' | 'drop';
  codec?: string | Codec;
  meta?: unknown;
}
