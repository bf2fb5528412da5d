// What a type of field declares. Built-in types and those of a registry are written the same way.
import type { Text } from '../../i18n/catalogue.js';
import type { OptionList } from '../rules/options.js';
import type { Finding } from '../rules/rule.js';
import type { NodeSpec } from './spec.js';

/**
 * What a property may hold: kinds joined by `|` (`'string|function'`), or a list of the allowed
 * values.
 */
export type PropertyKind = string | readonly string[];

/**
 * A page or section; an object of fields; an array of items; or something that is drawn and has no
 * value.
 */
export type Shape = 'layout' | 'group' | 'list' | 'none';

/** One native control that stands in for a type's own. */
export interface StandIn<T> {
  /** The `type` of an `<input>`, or `textarea`. The default is `text`. */
  input?: string;
  /** The text for a value. By default that is text itself, and JSON for anything else. */
  toText?(value: T, spec: NodeSpec, locale: string): string;
  /** The value that some text stands for, or `null` if it cannot be read. */
  fromText?(text: string, spec: NodeSpec, locale: string): T | null;
}

/** How `<form-builder>` presents a type. Without it, the names of the type and its properties serve. */
export interface TypeEditor {
  /** Its name in the palette. */
  label?: Text;
  /** What it is for, in a few words. */
  hint?: Text;
  /** The `d` of an SVG path, which is stroked on a 24 by 24 grid. */
  icon?: string;
  /** The properties that a new field starts with. */
  starter?: Readonly<Record<string, unknown>>;
  /** The words for each of its own properties in the inspector. */
  settings?: Readonly<Record<string, { label?: Text; hint?: Text }>>;
}

/** One entry of `types` in the registry. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a registry holds types for values of every type
export interface FieldType<T = any, Prepared = any> {
  /**
   * Its own properties. The kinds are those of `typeof`, with `array` and `count` (a whole number
   * from 0).
   */
  properties?: Readonly<Record<string, PropertyKind>>;
  /**
   * Whether a value is of this type; if not, it is a `wrongType`. Never asked about a missing
   * value.
   */
  accepts(value: unknown, spec: NodeSpec): boolean;
  /**
   * Runs once for each field of a definition. Throw to refuse the spec. The result is given to
   * `check`.
   */
  prepare?(spec: NodeSpec): Prepared;
  /** The type's own constraints. */
  check?(value: T, spec: NodeSpec, prepared: Prepared): Finding | readonly Finding[] | undefined;
  /** The value as rules see it and as it is submitted, such as text without the space around it. */
  clean?(value: T, spec: NodeSpec): T | null;
  /** Whether a value that is there satisfies `required`. */
  answered?(value: T): boolean;
  /** Whether the value is an array, so that missing is `[]`. */
  many?(spec: NodeSpec): boolean;
  /** The value that a field without a `default` starts with. */
  initial?: T;
  /** How it is answered in a page from `formloom/server`, before any script or with none. */
  standIn?: StandIn<T>;
  /** How the builder presents it. */
  editor?: TypeEditor;

  /**
   * @internal A quick test that passes only values that are there, valid and clean. Any other is
   * checked in full. Without it, `validate` takes nearly twice as long on a table.
   */
  isClearlyValid?(
    value: unknown,
    field: { spec: NodeSpec; prepared: Prepared; options: OptionList | undefined },
    longestText: number,
  ): boolean;
  /**
   * @internal Whether two values that differ are one answer to a person. Both are missing or
   * accepted.
   */
  equals?(a: T | null, b: T | null, spec: NodeSpec): boolean;
  /** @internal The value that no value stands for, where that is not "missing". */
  absent?(spec: NodeSpec): T | null;
  /** @internal An accepted value as the person reads it, where that is not its plain text. */
  inWords?(value: T, spec: NodeSpec, locale: string): string;
  /** @internal The limit that the result of an expression stands for, if it stands for one. */
  toLimit?(result: T, name: string, spec: NodeSpec): unknown;
  /** @internal Its properties that are Markdown with values, with or without `markup`. */
  templates?: readonly string[];
  /** @internal The argument of its builder that comes first, where that is not `key`. */
  leadsWith?: string;
  /** @internal For a group that makes its own fields: their specs. */
  fieldsFor?(written: NodeSpec): NodeSpec[];
  /** @internal For such a group: the built-in string that labels each field, by its key. */
  labelKeys?: Readonly<Record<string, string>>;
  /** @internal For a group: `required` asks for each of its fields, and not for any one. */
  asksEach?: boolean;
  /** @internal How it holds data, where not as one value. */
  shape?: Shape;
  /**
   * @internal How it is answered, where not by typing. This picks the wording of `valueMissing`,
   * and makes each edit an undo step of its own.
   */
  asks?: 'choice' | 'on' | 'items' | 'answer' | 'order';
  /** @internal How a value is written as text and read from it, as in a table's cell. */
  writtenAs?: 'text' | 'number' | 'date' | 'dates' | 'boolean' | 'choice';
  /** @internal Its text is HTML. */
  isHtml?: boolean;
  /** @internal Its value is a list of files. */
  holdsFiles?: boolean;
  /** @internal Has no key in the data while it has no value. */
  sparse?: boolean;
  /** @internal It is never drawn: the program gives its value. */
  unseen?: boolean;
  /** @internal How long a file has to stay before it is uploaded, in milliseconds. */
  uploadDelay?: number;
  /** @internal Its value is kept out of drafts. */
  secret?: boolean;
  /** @internal It is a step of the form, and so stands at the top. */
  isPage?: boolean;
}

/** Text, or text by language. */
export const TEXT = 'string|object';
/** A function, or its name in the registry. */
export const NAMED = 'string|function';
export const COUNTS = { minItems: 'count', maxItems: 'count' };

/** The kind of `options` in the built-in types. */
export const OPTIONS = `array|${NAMED}|object`;

export const takesOptionSources = ({ properties }: FieldType): boolean =>
  properties?.options === OPTIONS;

export const anything = (): boolean => true;

/** Throws where a lower bound is above its upper one. */
export function checkBounds(spec: NodeSpec, low: string, high: string): void {
  if (spec[low] > spec[high]) throw new Error(`"${low}" is more than "${high}"`);
}

/** The findings of the tests that failed. */
export const findings = (...found: (Finding | false | undefined)[]): Finding[] | undefined =>
  found.some(Boolean) ? (found.filter(Boolean) as Finding[]) : undefined;
