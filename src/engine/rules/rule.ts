// What a rule is, and what it reports: a finding, which becomes an issue.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Subscribable } from 'rxjs';
import type { Scope } from '../expression/reader.js';
import type { Message } from '../../i18n/catalogue.js';
import type { PathLike } from '../path/path.js';
import type { Values } from '../../support/data.js';
import { TooLargeError } from '../../support/limits.js';

export type Severity = 'error' | 'warning';

export interface Issue {
  /** Points into the submitted data, with row indices. */
  path: string;
  code: string;
  message: string;
  severity: Severity;
  params?: Values;
}

/** What a rule reports. It becomes an `Issue` once it has a place and words. */
export interface Finding {
  code: string;
  message?: Message;
  severity?: Severity;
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

export interface RuleScope extends Scope {
  /** Aborts when the run is overtaken or the form is disposed. */
  readonly signal: AbortSignal;
  /** The other properties of `{ rule, ...params }`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each rule has its own
  readonly params: Record<string, any>;
}

export type RuleResult = Finding | readonly Finding[] | null | undefined | void;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a registry holds rules for values of every type
export type RuleFunction<T = any> = (
  value: T,
  scope: RuleScope,
) => RuleResult | PromiseLike<RuleResult>;

export interface RuleOptions {
  code?: string;
  message?: Message;
  severity?: Severity;
  /** Where to put the issue, relative to the field that has the rule. */
  path?: string;
  /** Milliseconds without an edit before the rule runs. */
  debounce?: number;
  /** Each emission runs the field's rules again. */
  triggers?: readonly Subscribable<unknown>[];
}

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
