// Runs a node's rules. Each remembers its verdict and what it read, so it runs again only when that
// has changed.
import { isPromise } from '../../support/async.js';
import { NONE, isRecord, toArray } from '../../support/data.js';
import type { CompiledRule } from '../definition/compiled-field.js';
import { scopeOf, type Scope } from '../expression/reader.js';
import { failureOf, isError, type Finding, type RuleScope } from '../rules/rule.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';
import { environmentOf } from './environment.js';
import { NodeReader, Untracked } from './values.js';

/** One call of a rule that has yet to answer. */
interface Attempt {
  /**
   * Made only when it is needed, since most rules answer at once and never look at their signal.
   */
  controller?: AbortController;
  /** Gives up its place among the tasks. */
  leave?(): void;
}

const ruleRuns = new NodeState<RuleRun[]>();

function controllerOf(attempt: Attempt): AbortController {
  attempt.controller ??= new AbortController();
  return attempt.controller;
}

function toFinding(given: unknown, { options, firm }: CompiledRule): Finding {
  // `false` and a bare message are not in the types, but to take them for a pass would be unsafe.
  const bare = { message: typeof given === 'string' ? given : undefined };
  const found: Partial<Finding> = isRecord(given) ? given : bare;
  return {
    firm,
    ...found,
    code: options.code ?? found.code ?? 'invalid',
    message: options.message ?? found.message,
    worded: !!options.message,
    severity: options.severity ?? found.severity,
    path: found.path ?? options.path,
  };
}

function toFindings(result: unknown, rule: CompiledRule): readonly Finding[] {
  if (result == null || result === true) return NONE;
  return toArray(result).flatMap((given) => (given == null ? [] : toFinding(given, rule)));
}

/** One rule on one node: its last verdict, and the attempt under way. */
class RuleRun extends NodeReader {
  #findings: readonly Finding[] = NONE;
  #attempt: Attempt | undefined;

  constructor(
    node: FieldNode,
    readonly rule: CompiledRule,
  ) {
    super(node);
  }

  get findings(): readonly Finding[] {
    return this.#findings;
  }

  get isPending(): boolean {
    return !!this.#attempt;
  }

  /** A group's rule sees the fields inside it. */
  protected override get home(): FieldNode {
    return this.node;
  }

  override release(): void {
    super.release();
    this.#abort();
  }

  protected override execute(): boolean {
    this.#abort();
    const { tasks, host } = environmentOf(this.node);
    // Where a codec gives the data its shape, a rule sees that and not the form's own keys.
    const value = this.read(this.node, !!this.node.compiled.logic?.codec?.shapes);
    const attempt: Attempt = {};
    this.#attempt = attempt;
    if (this.rule.isSlow) {
      const task = tasks.add(
        () => this.#call(attempt, value),
        host.debounces ? this.rule.options.debounce : 0,
      );
      attempt.leave = task.end;
      task.begin();
    } else {
      this.#call(attempt, value);
    }
    return false;
  }

  #scopeFor(attempt: Attempt): RuleScope {
    // What an overtaken call goes on to read is no dependency of the call that replaced it.
    const current = (): Scope =>
      scopeOf(this.#attempt === attempt ? this : new Untracked(this.node));
    return {
      get: (path) => current().get(path),
      context: (name) => current().context(name),
      params: this.rule.params,
      get signal() {
        return controllerOf(attempt).signal;
      },
    };
  }

  #call(attempt: Attempt, value: unknown): void {
    const { node, rule } = this;
    const environment = environmentOf(node);
    const finish = (findings: readonly Finding[]): void => {
      if (this.#attempt !== attempt) return;
      this.#attempt = undefined;
      this.#findings = findings;
      attempt.leave?.();
      if (!this.isRunning) environment.resettle(node);
    };
    const fail = (error: unknown): void => {
      if (this.#attempt === attempt) environment.onError(error);
      finish([failureOf(error)]);
    };
    try {
      const result = rule.run(value, this.#scopeFor(attempt), this);
      if (!isPromise(result)) return finish(toFindings(result, rule));
      rule.isSlow = true;
      attempt.leave ??= environment.tasks.occupy();
      Promise.resolve(result)
        .then((answer) => toFindings(answer, rule))
        .then(finish, fail);
    } catch (error) {
      fail(error);
    }
  }

  #abort(): void {
    const attempt = this.#attempt;
    this.#attempt = undefined;
    this.#findings = NONE;
    if (!attempt) return;
    attempt.leave?.();
    controllerOf(attempt).abort();
  }
}

const runsFor = (
  node: FieldNode,
  rules: readonly CompiledRule[] = node.compiled.logic?.rules ?? NONE,
): RuleRun[] => rules.map((rule) => new RuleRun(node, rule));

/** The runs that a node has had so far. */
export const ruleRunsOf = (node: FieldNode): readonly RuleRun[] => ruleRuns.get(node) ?? NONE;

/** Gives one node more rules than its definition has. */
export function addRules(node: FieldNode, rules: readonly CompiledRule[]): void {
  ruleRuns.set(node, ruleRuns.ensure(node, runsFor).concat(runsFor(node, rules)));
  node.tree.schedule(node);
}

/** For a node that is about to become another field. */
export const forgetRules = (node: FieldNode): void => ruleRuns.set(node, undefined);

/**
 * Adds what a node's rules find. The slow ones run only once the others pass. Tells whether any is
 * still pending.
 */
export function runRules(node: FieldNode, found: Finding[], isMissing: boolean): boolean {
  const runs = node.compiled.logic?.rules ? ruleRuns.ensure(node, runsFor) : ruleRunsOf(node);
  if (!runs.length) return false;
  const isDue = ({ rule }: RuleRun): boolean => !isMissing || rule.checksPresence;
  let hasError = found.some(isError);
  for (const run of runs) {
    if (run.rule.isSlow || !isDue(run)) continue;
    run.refresh();
    hasError ||= run.findings.some(isError);
  }
  for (const run of runs) {
    if (!isDue(run) || (run.rule.isSlow && hasError)) run.release();
    else run.refresh();
    for (const finding of run.findings) {
      // `required` may be given both as a property and as a rule, and is said once.
      const isSaid = run.rule.checksPresence && found[0]?.code === finding.code;
      if (!isSaid) found.push(finding);
    }
  }
  return runs.some((run) => run.isPending);
}
