// What a rule is, and what it reports: a finding, which becomes an issue.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Subscribable } from 'rxjs';
import type { Scope } from '../expression/reader.js';
import type { Message } from '../../i18n/catalogue.js';
import type { PathLike } from '../path/path.js';
import type { Values } from '../../support/data.js';
import { TooLargeError } from '../../support/limits.js';

/** An `error` stops a submit. A `warning` is only shown. */
export type Severity = 'error' | 'warning';

/** An error or a warning about one field, with the words to show for it. */
export interface Issue {
  /** Points into the submitted data, with row indices. */
  path: string;
  /** Names the kind of problem, such as `valueMissing`. It is the same in every language. */
  code: string;
  /** What to tell the person, in the form's language. */
  message: string;
  /** Whether it stops a submit. */
  severity: Severity;
  /** The details of the problem, such as the `min` that was not reached. */
  params?: Values;
}

/** What a rule reports. It becomes an `Issue` once it has a place and words. */
export interface Finding {
  /** Names the kind of problem, and chooses among the field's `messages`. */
  code: string;
  /**
   * What to tell the person, unless the rule's settings or the field's `messages` have other words.
   */
  message?: Message;
  /** Whether it stops a submit. The default is `error`, which does. */
  severity?: Severity;
  /** Values for the placeholders of the message. */
  params?: Values;
  /** Where to put it, relative to the field that has the rule. */
  path?: PathLike;
  /**
   * @internal Such a finding is never dropped: if its field is inactive, it moves to the nearest
   * active group.
   */
  firm?: boolean;
  /** @internal Picks a variant of the built-in message. */
  kind?: string;
  /** @internal The message was chosen for this very rule, so it outranks the field's. */
  worded?: boolean;
  /** @internal Values for the message that differ from `params`. */
  shown?: (locale: string) => Values;
}

/** What a rule is given after the value, so that it can read other fields and its own settings. */
export interface RuleScope extends Scope {
  /** Aborts when the run is overtaken or the form is disposed. */
  readonly signal: AbortSignal;
  /** The other properties of `{ rule, ...params }`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each rule has its own
  readonly params: Record<string, any>;
}

/** What a rule gives: nothing if the value is fine, and otherwise one finding or several. */
export type RuleResult = Finding | readonly Finding[] | null | undefined | void;

/** A rule as a function, which may be async. It returns nothing if the value is fine. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a registry holds rules for values of every type
export type RuleFunction<T = any> = (
  value: T,
  scope: RuleScope,
) => RuleResult | PromiseLike<RuleResult>;

/** The settings that can stand beside `rule` or `assert`. */
export interface RuleOptions {
  /** The code of the issue, in place of the rule's own. */
  code?: string;
  /** What to tell the person, in place of any other message. */
  message?: Message;
  /** With `warning`, the message is shown but the form can still be submitted. */
  severity?: Severity;
  /** Where to put the issue, relative to the field that has the rule. */
  path?: string;
  /** Milliseconds without an edit before the rule runs. */
  debounce?: number;
  /** Each emission runs the field's rules again. */
  triggers?: readonly Subscribable<unknown>[];
}

/**
 * A check of a value: the name of a built-in or registered rule, a function, a Standard Schema, one
 * of those with settings, or an expression to `assert`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for RuleFunction
export type Rule<T = any> =
  | string
  | RuleFunction<T>
  | StandardSchemaV1
  | (RuleOptions & { rule: string | RuleFunction<T> | StandardSchemaV1; [param: string]: unknown })
  | (RuleOptions & { assert: string });

export const isError = (finding: { severity?: Severity }): boolean =>
  finding.severity !== 'warning';

export const RULE_FAILED: Finding = { code: 'ruleFailed' };

/** What a field says when one of its rules, conditions or calculations throws. */
export const failureOf = (error: unknown): Finding =>
  error instanceof TooLargeError ? { code: 'tooLarge' } : RULE_FAILED;

/** What `validate` and a submit give. */
export type Verdict<Value = Values, Submitted = Value> =
  | { valid: true; value: Submitted; issues: Issue[] }
  | { valid: false; value: Partial<Value>; issues: Issue[] };
