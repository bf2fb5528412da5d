// The types of a definition as it is written. The options of each type of field are in that type's
// own file.
import type { Subscribable } from 'rxjs';
import type { Message, Text } from '../../i18n/catalogue.js';
import type { Eventually } from '../../support/async.js';
import type { Values } from '../../support/data.js';
import type { Condition, Scope } from '../expression/reader.js';
import type { OptionSpec } from '../rules/options.js';
import type { Rule } from '../rules/rule.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a spec holds callbacks for values of every type */

/** A limit or a default that follows other answers. */
export interface FromExpression {
  /** Gives the setting. While its result is missing, the field has none. */
  expression: string;
}

/** The option of a field beside it that something belongs to. */
export interface UnderOption {
  /** The key of the picker or the radio group. */
  field: string;
  /** The value of the option. */
  option: unknown;
}

/** Options that are other answers. */
export interface OptionsFromAnswers {
  /** An expression that gives a list of values, or of options. */
  from: string;
}

/** Options that an address gives as JSON. */
export interface OptionsFromUrl {
  /** The address. The value of each `{expression}` in it is encoded. */
  url: string;
  /** Where the list is in the reply, as in `data.towns`. Without it, the reply is the list. */
  items?: string;
  /** Where each item has its value. The default is `value`. */
  value?: string;
  /** Where each item has its label. The default is `label`. */
  label?: string;
}

/** Asks an address as the platform's `fetch` does. */
export type Fetch = (
  url: string,
  init: { signal: AbortSignal; headers: Record<string, string> },
) => PromiseLike<{ ok: boolean; status: number; json(): PromiseLike<unknown> }>;

/**
 * When the person sees a field's issues: at once, after leaving the field, from the first submit
 * on, or from each submit until the next edit.
 */
export type ShowIssues = 'always' | 'after-blur' | 'after-submit' | 'on-submit';

/**
 * Lets the application hold a value as its own type, while constraints, expressions and controls
 * see the plain one.
 */
export interface Codec<Custom = any, Plain = any> {
  /** Whether a value is of the custom type. Anything else is taken to be plain already. */
  is(value: unknown): boolean;
  /** Turns a value of the custom type into the plain one. */
  encode(value: Custom): Plain;
  /** Turns a plain value into the custom type. */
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

/** Whether and how `form.serialize()` writes a field. It has no effect on a submitted value. */
export interface Represent {
  /** When the field is included. The default is `if-visible`. */
  when?: 'if-visible' | 'always' | 'never';
  /**
   * How it is written: as its `value` (the default), its `label`, an `integer`, `Y` or `N`, or `on`
   * or `off`. A function, or its name in the registry, gives an object to merge into the output.
   */
  as?:
    | 'value'
    | 'label'
    | 'integer'
    | 'yes-no'
    | 'on-off'
    | (string & {})
    | ((key: string, value: any) => Values);
}

/** What a function that loads options, suggestions or a deferred field is given. */
export interface SourceScope extends Scope {
  /** What the person has typed in a searchable field; otherwise empty. */
  readonly query: string;
  /** Set when the form asks about a stored answer that the options so far do not hold. */
  readonly value?: any;
  /** Aborts when a newer call replaces this one, or the form is disposed. */
  readonly signal: AbortSignal;
  /** @internal The form's way to ask an address, if it has one. */
  readonly fetch?: Fetch;
}

/**
 * A function that gives a field's options, as a list, a promise or an Observable. It runs again
 * when something that it read changes.
 */
export type OptionSource<T = unknown> = (
  scope: SourceScope,
) => Eventually<readonly OptionSpec<T>[]>;

/** Rewrites text as it is typed. */
export interface TextFormatter {
  /** The text as it should be shown. */
  format(text: string): string;
  /** Where a caret at `position` in `text` belongs in `format(text)`. */
  caret(text: string, position: number): number;
  /** The text without what `format` adds. */
  raw?(text: string): string;
  /** Undoes `raw`, where `format` alone would not. */
  fromRaw?(raw: string): string;
  /** The keyboard that a phone should show, as in HTML's `inputmode`. */
  inputMode?: string;
  /**
   * @internal Whether `format` leaves the text's meaning whole. Text that it would not is left as
   * it is, and flagged.
   * @param key - The character that has just been typed into text that was whole. To refuse one is
   *   no loss.
   */
  keeps?(text: string, key?: string): boolean;
}

/**
 * Sends a file as soon as it is added, and may call `progress` with a fraction from 0 to 1. If it
 * resolves to an id or an object, a record with that takes the file's place in the value.
 */
export type UploadHandler = (
  file: any,
  scope: { signal: AbortSignal; progress(fraction: number): void },
) => PromiseLike<unknown>;

export type ActionHandler = (scope: Scope & { value: any; signal: AbortSignal }) => unknown;

export interface LayoutOptions {
  /** The heading of a page or a section. */
  title?: Text;
  hint?: Text;
  /** How many columns the fields in it are laid out in, where there is room. */
  columns?: number;
  span?: number;
  /** Names, apart by spaces, that its CSS parts carry besides their own. */
  part?: string;
  visible?: Condition;
  enabled?: Condition;
  /** Shows it under an option of another field, and only while that is chosen. */
  under?: UnderOption;
}

/** The properties that every field takes, whatever its type. */
export interface FieldOptions<T = any> {
  /** The name or the question that the person reads. Without one, the key is used. */
  label?: Text;
  /** The noun that messages use in place of a label that is a question, such as "your name". */
  shortLabel?: Text;
  /** Hides the label from sight. A screen reader still says it. */
  hideLabel?: boolean;
  /** Help that is shown with the label or the title. */
  hint?: Text;
  /** Text that the control shows while it has no answer. */
  placeholder?: Text;
  /**
   * The value that it starts with in a live form, where the form's `values` give none. With
   * `{ expression }`, it follows that until it is set.
   */
  default?: unknown;
  /** Whether it needs an answer. A checkbox or a toggle must then be on. */
  required?: Condition;
  /** Whether it is shown. What is hidden keeps its answer, but is not checked or submitted. */
  visible?: Condition;
  /** Shows it under an option of another field, and only while that is chosen. */
  under?: UnderOption;
  /** Whether it can be used. What is disabled keeps its answer, but is not checked or submitted. */
  enabled?: Condition;
  /** Whether the person is kept from changing it. Its value is still submitted. */
  readonly?: Condition;
  /** An expression or a function that gives the field its value, and keeps it up to date. */
  compute?: string | ((scope: Scope) => unknown);
  /** Checks of its value, besides those that its other properties make. */
  rules?: readonly Rule<T>[];
  /** Your own wording for its issues, by their code. */
  messages?: Readonly<Record<string, Message>>;
  /** When the person sees its issues, where that differs from the rest of the form. */
  showIssues?: ShowIssues;
  /** Lets your code hold the value as its own type. Text is a name in the registry's `codecs`. */
  codec?: string | Codec;
  /** Whether and how `form.serialize()` writes it. */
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
  /** Text at the start of the box, such as a currency sign. It is no part of the value. */
  prefix?: Text;
  /** Text at the end of the box, such as a unit. It is no part of the value. */
  suffix?: Text;
}

export interface Sized {
  /** About how many characters wide its input is. Without it, the field fills its column. */
  width?: number;
}

export interface Counts {
  /** The fewest answers, files or rows that are valid. */
  minItems?: number | FromExpression;
  /** The most answers, files or rows that are valid. */
  maxItems?: number | FromExpression;
}

/** A page, a section or a field, as JSON holds it. */
export interface NodeSpec extends FieldOptions, LayoutOptions {
  /** A built-in type such as `text` or `page`, or a name in the registry's `types`. */
  type: string;
  /** The name of its answer in the form's value. Pages, sections and a list's `item` need none. */
  key?: string;
  /** What a page, a section or a group holds; for a list or a table, the fields of each row. */
  children?: readonly NodeSpec[];
  /** For a list or a table: the one field that each row is, in place of `children`. */
  item?: NodeSpec;
  /** The properties of its own type, such as `min` for a number. */
  [property: string]: any;
}

/** A whole form as plain data, which is what `defineForm` takes and a JSON definition holds. */
export interface FormSpec {
  /** The version of the format. */
  formloom?: number;
  /** Where an editor finds the JSON Schema of this format, for completion and checks. */
  $schema?: string;
  /** The heading of the form. */
  title?: Text;
  /** Help that is shown under the heading. */
  hint?: Text;
  /** Makes titles, labels, hints and options inline Markdown, in which `{expression}` is a value. */
  markup?: boolean;
  /** Markdown that takes the place of the form once it has been sent. */
  completed?: Text;
  /** How many columns its fields are laid out in, where there is room. */
  columns?: number;
  /** Its pages, sections and fields, in order. */
  children: readonly NodeSpec[];
  /** Checks that are given the value of the whole form. */
  rules?: readonly Rule[];
  /** Your own wording for the issues of every field, by their code. */
  messages?: Readonly<Record<string, Message>>;
  /** When the person sees issues. The default is `after-submit`. */
  showIssues?: ShowIssues;
  /** Whether keys that have no field are kept, where the caller does not say. */
  unknownKeys?: 'keep' | 'drop';
  /**
   * Lets your code hold the whole value as its own type. Text is a name in the registry's `codecs`.
   */
  codec?: string | Codec;
  /** Any data of your own. */
  meta?: unknown;
}
