import { scopeOf } from '../definition/compile.js';
import type { CompiledRule } from '../definition/def.js';
import { failureOf, type Finding, type RuleScope } from '../rules/rule.js';
import { isPromise } from '../support/async.js';
import { NONE, isRecord, toArray } from '../support/data.js';
import { NodeReader } from './computation.js';
import type { Node } from './node.js';

/** One call of a rule that has yet to answer. */
interface Attempt {
  controller?: AbortController;
  cancel?(): void;
}

function toFindings(result: unknown, { options, firm }: CompiledRule): readonly Finding[] {
  if (result == null || result === true) return NONE;
  return toArray(result).flatMap((given) => {
    if (given == null) return [];
    // `false` and a bare message are not in the types, but to take them for a pass would be unsafe.
    const found = (
      isRecord(given) ? given : { message: typeof given === 'string' ? given : undefined }
    ) as Partial<Finding>;
    return {
      firm,
      ...found,
      code: options.code ?? found.code ?? 'invalid',
      message: options.message ?? found.message,
      worded: !!options.message,
      severity: options.severity ?? found.severity,
      path: found.path ?? options.path,
    };
  });
}

/** One rule on one node: its last verdict, what it read, and the attempt under way. */
export class RuleRun extends NodeReader {
  findings: readonly Finding[] = NONE;
  #attempt: Attempt | undefined;

  constructor(
    node: Node,
    readonly rule: CompiledRule,
  ) {
    super(node);
  }

  get pending(): boolean {
    return !!this.#attempt;
  }

  protected override get home(): Node {
    return this.node;
  }

  override release(): void {
    super.release();
    this.#abort();
  }

  #abort(): void {
    const attempt = this.#attempt;
    this.#attempt = undefined;
    this.findings = NONE;
    attempt?.cancel?.();
    if (attempt) (attempt.controller ??= new AbortController()).abort();
  }

  protected override execute(): boolean {
    this.#abort();
    const { node, rule } = this;
    const { tree } = node;
    const value = this.read(node, !!node.def.logic?.codec?.shapes);
    const attempt: Attempt = (this.#attempt = {});
    // What an overtaken call goes on to read is no dependency of the call that replaced it.
    const live = scopeOf(this);
    const current = (): Omit<RuleScope, 'signal' | 'params'> =>
      this.#attempt === attempt ? live : scopeOf(new Untracked(node));
    const scope: RuleScope = {
      get: (path) => current().get(path),
      context: (name) => current().context(name),
      params: rule.params,
      get signal() {
        return (attempt.controller ??= new AbortController()).signal;
      },
    };

    const finish = (findings: readonly Finding[]): void => {
      if (this.#attempt !== attempt) return;
      this.#attempt = undefined;
      this.findings = findings;
      attempt.cancel?.();
      if (!this.running) tree.update(node);
    };
    const fail = (error: unknown): void => {
      if (this.#attempt === attempt) tree.onError(error);
      finish([failureOf(error)]);
    };
    const call = (): void => {
      try {
        const result = rule.run(value, scope, this);
        if (!isPromise(result)) return finish(toFindings(result, rule));
        rule.slow = true;
        attempt.cancel ??= tree.tasks.occupy();
        Promise.resolve(result)
          .then((answer) => toFindings(answer, rule))
          .then(finish, fail);
      } catch (error) {
        fail(error);
      }
    };

    if (!rule.slow) call();
    else {
      const task = tree.tasks.add(call, tree.live ? rule.options.debounce : 0);
      attempt.cancel = task.end;
      task.begin();
    }
    return false;
  }
}

/** Reads the form without coming to depend on it. */
export class Untracked extends NodeReader {
  override track(): void {}
}
