// The server's entry point: builds a tree from untrusted data, waits for its checks, and gives the verdict.
import { toCompiled, type Compiled } from '../definition/compiled.js';
import { DefinitionError } from '../definition/def.js';
import type { FormSpec } from '../definition/spec.js';
import { loadLocale } from '../messages/load.js';
import { fromRoot } from '../path/path.js';
import { isError, type Finding, type Issue } from '../rules/rule.js';
import { first, isObservable } from '../support/async.js';
import type { Values } from '../support/data.js';
import { TooLargeError } from '../support/limits.js';
import { issueAt, toIssue } from '../tree/issues.js';
import { pathOf } from '../tree/locate.js';
import type { Node } from '../tree/node.js';
import { ACTIVE, DECODED, inactivity, valueOf } from '../tree/read.js';
import { Tree, type CommonOptions } from '../tree/tree.js';
import { allIssues } from './all-issues.js';
import type { Definition, Infer, InferSubmitted } from './define-form.js';
import { addExtraRules, type ExtraRules } from './extra-rules.js';
import { RowIntake } from './intake.js';
import { refusalOf } from './not-data.js';
import type { Previous } from './previous.js';
import { findOversized } from './unknown-keys.js';

export interface ValidateOptions extends CommonOptions {
  /** Rules that only the server runs, by path pattern. */
  extraRules?: ExtraRules;
  /** The stored record, from which read-only fields are taken. With `null` they take their defaults. */
  previous?: object | null;
  /** Aborts the rules and sources under way, and rejects with its reason. */
  signal?: AbortSignal;
}

export type Verdict<Value = Values, Submitted = Value> =
  { valid: true; value: Submitted; issues: Issue[] } | { valid: false; value: Partial<Value>; issues: Issue[] };

/** An unknown key that is past a limit. */
class OversizedKeyError extends TooLargeError {
  constructor(readonly path: string) {
    super();
  }
}

async function resolveContext({ context = {}, signal }: ValidateOptions): Promise<object> {
  const entries = Object.entries(isObservable(context) ? ((await first(() => context, signal)) as object) : context);
  for (const entry of entries) if (isObservable(entry[1])) entry[1] = await first(() => entry[1], signal);
  return Object.fromEntries(entries);
}

/** The verdict on data that was not read through. */
function refuse(compiled: Compiled, options: ValidateOptions, finding: Finding, path = '/'): Verdict {
  const tree = new Tree(compiled, options, false);
  tree.plant(compiled, {});
  return { valid: false, value: {}, issues: [issueAt(tree, compiled.root, path, finding)] };
}

function checkUnknownKeys({ def, tree }: Pick<Node, 'def' | 'tree'>, data: unknown, path: string): void {
  const keys = findOversized(def, data, tree.limits);
  if (keys) throw new OversizedKeyError(`${fromRoot(path).append(...keys)}`);
}

/** Builds the tree, with what the server adds to the definition. */
function setUp(tree: Tree, compiled: Compiled, data: unknown, options: ValidateOptions, previous?: Previous): void {
  const takeUp = (node: Node): void => {
    previous?.applyTo(node);
    addExtraRules(node, options.extraRules);
  };
  tree.replaced = (node) => {
    if (tree.keepUnknown) checkUnknownKeys(node, valueOf(node, 0), pathOf(node));
    takeUp(node);
  };
  if (tree.keepUnknown) checkUnknownKeys({ def: compiled.root, tree }, data, '/');
  tree.started = true;
  tree.plant(compiled, data);
  takeUp(tree.root);
}

/** Runs the checks until all have ended, or have found more than is reported. Gives a promise only if it has to wait. */
function runChecks(tree: Tree, signal: AbortSignal | undefined): Promise<void> | undefined {
  const { root, limits } = tree;
  const isDone = (): boolean => {
    tree.flush(limits.issues);
    return !tree.flushing && (!root.tally.busy || root.tally.count > limits.issues);
  };
  if (isDone()) return undefined;
  const done = new Promise<void>((resolve, reject) => {
    tree.commit = () => {
      try {
        if (isDone()) resolve();
      } catch (error) {
        reject(error);
      }
    };
  });
  return first(() => done, signal);
}

function verdictOf({ root, limits }: Tree, intake: RowIntake): Verdict {
  // The error that ended the work may have been caught on its way, by a rule or a condition.
  if (intake.isExhausted) throw new TooLargeError();
  const limit = limits.issues;
  const issues = allIssues(root);
  if (issues.length > limit || root.tally.count > limit || intake.cutShort.some((list) => !inactivity(list))) {
    const tooMany = toIssue(root, { code: 'tooLarge', kind: 'issues', params: { limit } });
    return { valid: false, value: {}, issues: [...issues.slice(0, limit), tooMany] };
  }
  return { valid: !issues.some(isError), value: valueOf(root, ACTIVE | DECODED) as Values, issues };
}

/** Checks untrusted data against a definition. Whatever the data, it resolves to a verdict. */
export function validate<const Spec extends FormSpec>(
  definition: Definition<Spec> | Spec,
  data: unknown,
  options?: ValidateOptions,
): Promise<Verdict<Infer<Spec>, InferSubmitted<Spec>>>;
export async function validate(definition: object, data: unknown, given: ValidateOptions = {}): Promise<unknown> {
  const compiled = toCompiled(definition);
  const { signal, context, locale, previous } = given;
  if (locale) await loadLocale(locale);
  const options = context ? { ...given, context: await resolveContext(given) } : given;
  // A page that uses the engine never needs this code.
  const stored = previous === undefined ? undefined : new (await import('./previous.js')).Previous(compiled, options);
  const tree = new Tree(compiled, options, false);
  const intake = new RowIntake(data, tree.limits);
  tree.intake = intake;
  signal?.throwIfAborted();
  try {
    const refusal = refusalOf(data);
    if (refusal) return refuse(compiled, options, refusal);
    setUp(tree, compiled, data, options, stored);
    const checking = runChecks(tree, signal);
    if (checking) await checking;
    return verdictOf(tree, intake);
  } catch (error) {
    if (signal?.aborted || error instanceof DefinitionError || (error as Error)?.name === 'PathError') throw error;
    const path = error instanceof OversizedKeyError ? error.path : '/';
    if (error instanceof TooLargeError) return refuse(compiled, options, { code: 'tooLarge' }, path);
    // Only data that is not data gets here, such as an object whose getter throws.
    tree.onError(error);
    return refuse(compiled, options, { code: 'wrongType' });
  } finally {
    if (tree.fault) tree.onError(tree.fault);
    tree.dispose();
    // A rule that was cut short may still read the data.
    if (tree.root && !tree.hasWork) tree.fell();
  }
}
