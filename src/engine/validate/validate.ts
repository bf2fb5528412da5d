// The server's entry point: evaluates untrusted data, waits for its checks, and gives the verdict.
import { loadLocale } from '../../i18n/load.js';
import { first, isObservable, isPromise } from '../../support/async.js';
import { isPlain, isRecord, type Values } from '../../support/data.js';
import { TooLargeError, limitsOf } from '../../support/limits.js';
import { DefinitionError } from '../definition/compiled-field.js';
import {
  toCompiled,
  type CompiledForm,
  type Definition,
  type Infer,
  type InferSubmitted,
} from '../definition/definition.js';
import type { FormSpec } from '../definition/spec.js';
import type { EvaluatorHost } from '../evaluate/environment.js';
import { Evaluator, type CommonOptions } from '../evaluate/evaluator.js';
import { countsOf } from '../evaluate/findings.js';
import { ACTIVE, DECODED, inactivity, valueOf } from '../evaluate/values.js';
import { fromRoot } from '../path/path.js';
import { isError, type Finding, type Issue, type Verdict } from '../rules/rule.js';
import { releaseRows } from '../store/build.js';
import { pathOf } from '../store/lookup.js';
import type { FieldNode } from '../store/node.js';
import { allIssues } from './all-issues.js';
import { addExtraRules, type ExtraRules } from './extra-rules.js';
import { RowIntake } from './intake.js';

import type { Previous } from './previous.js';
import { findOversized } from './unknown-keys.js';

/** The settings that `validate` takes after the definition and the data. */
export interface ValidateOptions extends CommonOptions {
  /** Rules that only the server runs, by path pattern. */
  extraRules?: ExtraRules;
  /**
   * The stored record, from which read-only fields are taken. With `null` they take their defaults.
   */
  previous?: object | null;
  /** Aborts the rules and sources under way, and rejects with its reason. */
  signal?: AbortSignal;
}

/** An unknown key that is past a limit. */
class OversizedKeyError extends TooLargeError {
  constructor(readonly path: string) {
    super();
  }
}

/** One call of `validate`. It is to a server what `LiveForm` is to a page. */
class Validation implements EvaluatorHost {
  readonly isLive = false;
  readonly mayLoad = true;
  readonly intake: RowIntake;
  readonly #evaluator: Evaluator;
  readonly #options: ValidateOptions;
  readonly #previous: Previous | undefined;
  readonly #data: unknown;
  /** Set while it waits for async work. */
  #onProgress: (() => void) | undefined;

  constructor(
    form: CompiledForm,
    data: unknown,
    options: ValidateOptions,
    previous: Previous | undefined,
  ) {
    this.intake = new RowIntake(data, limitsOf(options.limits, false));
    this.#evaluator = new Evaluator(form, options, this);
    this.#options = options;
    this.#previous = previous;
    this.#data = data;
  }

  async run(): Promise<Verdict> {
    const evaluator = this.#evaluator;
    try {
      const data = this.#data;
      if (!isRecord(data)) return this.#refuse({ code: 'wrongType' });
      if (!isPlain(data) || isPromise(data)) {
        const refusal = (await import('./not-data.js')).refusalOf(data);
        if (refusal) return this.#refuse(refusal);
      }
      this.#checkUnknownKeys(evaluator.root, data);
      evaluator.build(data);
      this.#takeUp(evaluator.root);
      if (!this.#advance()) await first(() => this.#untilDone(), this.#options.signal);
      return this.#verdict();
    } catch (error) {
      return this.#verdictOn(error);
    } finally {
      const hasWaited = this.#onProgress || countsOf(evaluator.root).pending;
      this.#onProgress = undefined;
      const cycle = evaluator.takeCycle();
      if (cycle) evaluator.onErrorOption(cycle);
      evaluator.dispose();
      // A rule that was cut short may still read the data.
      if (!hasWaited) releaseRows(evaluator.root);
    }
  }

  onProgress(): void {
    this.#onProgress?.();
  }

  onLoaded(node: FieldNode): void {
    this.#checkUnknownKeys(node, valueOf(node, 0));
    this.#takeUp(node);
  }

  /** Applies what the server adds to the definition. */
  #takeUp(node: FieldNode): void {
    this.#previous?.applyTo(node);
    addExtraRules(node, this.#options.extraRules);
  }

  #checkUnknownKeys(node: FieldNode, data: unknown): void {
    const { keepsUnknownKeys, limits } = this.#evaluator;
    const keys = keepsUnknownKeys && findOversized(node.compiled, data, limits);
    if (keys) throw new OversizedKeyError(`${fromRoot(pathOf(node)).append(...keys)}`);
  }

  /**
   * Runs the checks that can run. Tells whether all have ended, or have found more than is
   * reported.
   */
  #advance(): boolean {
    const evaluator = this.#evaluator;
    const most = evaluator.limits.issues;
    evaluator.flush(most);
    const { pending, total } = countsOf(evaluator.root);
    return !evaluator.isFlushing && (!pending || total > most);
  }

  #untilDone(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#onProgress = () => {
        try {
          if (this.#advance()) resolve();
        } catch (error) {
          reject(error);
        }
      };
    });
  }

  #verdict(): Verdict {
    // The error that ended the work may have been caught on its way, by a rule or a condition.
    if (this.intake.isExhausted) throw new TooLargeError();
    const { root, limits } = this.#evaluator;
    const limit = limits.issues;
    const issues = allIssues(root);
    const hasUnreadRows = this.intake.cutShort.some((list) => !inactivity(list));
    if (issues.length > limit || countsOf(root).total > limit || hasUnreadRows) {
      return this.#refuse(
        { code: 'tooLarge', kind: 'issues', params: { limit } },
        '/',
        issues.slice(0, limit),
      );
    }
    return {
      valid: !issues.some(isError),
      value: valueOf(root, ACTIVE | DECODED) as Values,
      issues,
    };
  }

  /** Throws again what is the program's mistake, and not the sender's. */
  #verdictOn(error: unknown): Verdict {
    const isMistake =
      error instanceof DefinitionError || (error as Error | undefined)?.name === 'PathError';
    if (isMistake || this.#options.signal?.aborted) throw error;
    if (error instanceof OversizedKeyError) return this.#refuse({ code: 'tooLarge' }, error.path);
    if (error instanceof TooLargeError) return this.#refuse({ code: 'tooLarge' });
    // Only data that is not data gets here, such as an object whose getter throws.
    this.#evaluator.onError(error);
    return this.#refuse({ code: 'wrongType' });
  }

  /** The verdict on data that was not read through. */
  #refuse(finding: Finding, path = '/', earlier: Issue[] = []): Verdict {
    const { wording, root } = this.#evaluator;
    return {
      valid: false,
      value: {},
      issues: [...earlier, wording.issueAt(root.compiled, path, finding)],
    };
  }
}

/** The context with each Observable in it replaced by its first value. */
async function resolveContext(context: object, signal: AbortSignal | undefined): Promise<object> {
  const all = isObservable(context) ? await first(() => context, signal) : context;
  const entries = Object.entries(all as object);
  for (const entry of entries) {
    if (isObservable(entry[1])) entry[1] = await first(() => entry[1], signal);
  }
  return Object.fromEntries(entries);
}

/** Checks untrusted data against a definition. Whatever the data, it resolves to a verdict. */
export function validate<const Spec extends FormSpec>(
  definition: Definition<Spec> | Spec,
  data: unknown,
  options?: ValidateOptions,
): Promise<Verdict<Infer<Spec>, InferSubmitted<Spec>>>;
export async function validate(
  definition: object,
  data: unknown,
  given: ValidateOptions = {},
): Promise<unknown> {
  const form = toCompiled(definition);
  const { signal, context, locale } = given;
  if (locale) await loadLocale(locale);
  const options = context ? { ...given, context: await resolveContext(context, signal) } : given;
  // A page that uses the engine never needs this code.
  const module = given.previous === undefined ? undefined : await import('./previous.js');
  signal?.throwIfAborted();
  return new Validation(form, data, options, module && new module.Previous(form, options)).run();
}
