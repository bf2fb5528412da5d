import { compileRule } from '../definition/compile-rule.js';
import { toCompiled, type Compiled } from '../definition/compiled.js';
import { DefinitionError } from '../definition/def.js';
import { findPath } from '../definition/references.js';
import type { FormSpec } from '../definition/spec.js';
import { loadLocale } from '../messages/load.js';
import { fromRoot } from '../path/path.js';
import { isError, type Issue, type Rule } from '../rules/rule.js';
import { first, isObservable } from '../support/async.js';
import { describe, isRecord, toArray, type Values } from '../support/data.js';
import { toIssue } from '../tree/issues.js';
import { select } from '../tree/locate.js';
import type { Node } from '../tree/node.js';
import { ACTIVE, DECODED, valueOf } from '../tree/read.js';
import { Tree, type CommonOptions } from '../tree/tree.js';
import type { Definition, Infer, InferSubmitted } from './define-form.js';
import { allIssues } from './all-issues.js';

export interface ValidateOptions extends CommonOptions {
  /** Rules that only the server runs, by path pattern. */
  extraRules?: Readonly<Record<string, Rule | readonly Rule[]>>;
  /** Aborts the rules and sources under way, and rejects with its reason. */
  signal?: AbortSignal;
}

export type Verdict<Value = Values, Submitted = Value> =
  { valid: true; value: Submitted; issues: Issue[] } | { valid: false; value: Partial<Value>; issues: Issue[] };

/** Gives the nodes at or below `within` their server-only rules. */
function addExtraRules(within: Node, extraRules: ValidateOptions['extraRules'] = {}): void {
  const { tree } = within;
  for (const [pattern, rules] of Object.entries(extraRules)) {
    const path = fromRoot(pattern);
    // A misspelt pattern throws, since a rule that silently never runs would let bad data in.
    findPath(tree.root.def, path);
    const compiled = new Map<unknown, ReturnType<typeof compileRule>[]>();
    for (const node of select(tree.root, path.fragments)) {
      if (!node.isWithin(within) || node.def.logic?.load) continue;
      try {
        if (!compiled.has(node.def))
          compiled.set(
            node.def,
            toArray(rules).map((rule) => compileRule(rule, node.def, tree.registry, [])),
          );
      } catch (error) {
        throw new DefinitionError(`extraRules "${pattern}"`, describe(error));
      }
      (node.state.extraRules ??= []).push(...compiled.get(node.def)!);
      tree.queue(node);
    }
  }
}

async function resolveContext({ context = {}, signal }: ValidateOptions): Promise<object> {
  const entries = Object.entries(isObservable(context) ? ((await first(() => context, signal)) as object) : context);
  for (const entry of entries) if (isObservable(entry[1])) entry[1] = await first(() => entry[1], signal);
  return Object.fromEntries(entries);
}

async function judge(tree: Tree, compiled: Compiled, data: unknown, options: ValidateOptions): Promise<Verdict> {
  const most = tree.limits.issues;
  tree.started = true;
  tree.plant(compiled, isRecord(data) ? data : {});
  const { root } = tree;
  if (!isRecord(data)) return { valid: false, value: {}, issues: [toIssue(root, { code: 'wrongType' })] };
  tree.replaced = (node) => addExtraRules(node, options.extraRules);
  addExtraRules(root, options.extraRules);

  const isDone = (): boolean => {
    tree.flush(most);
    return !tree.flushing && (!root.tally.busy || root.tally.count > most);
  };
  if (!isDone()) {
    const done = new Promise<void>((resolve, reject) => {
      tree.commit = () => {
        try {
          if (isDone()) resolve();
        } catch (error) {
          reject(error);
        }
      };
    });
    await first(() => done, options.signal);
  }

  const issues = allIssues(root);
  const cutShort = issues.length > most || root.tally.count > most;
  if (cutShort)
    issues.splice(most, Infinity, toIssue(root, { code: 'tooLarge', kind: 'issues', params: { limit: most } }));
  const value = (cutShort ? {} : valueOf(root, ACTIVE | DECODED)) as Values;
  return { valid: !issues.some(isError), value, issues };
}

/** Checks untrusted data against a definition. Whatever the data, it resolves to a verdict. */
export function validate<const Spec extends FormSpec>(
  definition: Definition<Spec> | Spec,
  data: unknown,
  options?: ValidateOptions,
): Promise<Verdict<Infer<Spec>, InferSubmitted<Spec>>>;
export async function validate(definition: object, data: unknown, options: ValidateOptions = {}): Promise<unknown> {
  const compiled = toCompiled(definition);
  const { signal, context, locale } = options;
  if (locale) await loadLocale(locale);
  const tree = new Tree(compiled, context ? { ...options, context: await resolveContext(options) } : options, false);
  signal?.throwIfAborted();
  try {
    return await judge(tree, compiled, data, options);
  } catch (error) {
    if (signal?.aborted || error instanceof DefinitionError || (error as Error)?.name === 'PathError') throw error;
    // Only data that is not data gets here, such as an object whose getter throws.
    tree.onError(error);
    tree.plant(compiled, {});
    return { valid: false, value: {}, issues: [toIssue(tree.root, { code: 'wrongType' })] };
  } finally {
    if (tree.fault) tree.onError(tree.fault);
    tree.dispose();
    // A rule that was cut short may still read the data.
    if (!tree.hasWork) tree.fell();
  }
}
