import { scopeOf } from '../definition/compile.js';
import type { Source } from '../definition/def.js';
import type { Scope } from '../expression/reader.js';
import { isObservable, watch } from '../support/async.js';
import { same } from '../support/data.js';
import { NodeReader } from './computation.js';
import type { Node } from './node.js';
import { Untracked } from './rule-run.js';

type Read = [repeat: (scope: Scope) => unknown, value: unknown];

/** How many of a source's latest loads a row looks through for one to share. */
const SHARED = 50;

/** One call of a source. Rows that would read the same values share it, so a column loads once. */
export class Load<T> {
  state: 'loading' | 'ready' | 'error' | undefined;
  result: T | undefined;
  error: unknown;
  reads: Read[] = [];
  /** What the source read last time, which keeps unlike rows apart until this call has read for itself. */
  expected: Read[] = [];
  /** Whether the source looked at `query`, and at `value`. */
  searches = false;
  resolves = false;
  readonly users = new Set<Loader<T>>();
  #controller: AbortController | undefined;
  /** Whether the source gave an Observable, which may answer again. */
  #isStream = false;
  #isSuspended = false;

  constructor(readonly starter: Loader<T>) {}

  /** Starts again, as seen from a node that still uses it. */
  restart(): void {
    this.start(this.#anyUser);
  }

  /** Aborts the call or ends the subscription, and keeps the result. */
  suspend(): void {
    this.#isSuspended = this.state === 'loading' || (this.#isStream && this.state === 'ready');
    if (this.#isSuspended) this.#controller?.abort();
  }

  resume(): void {
    if (!this.#isSuspended) return;
    this.#isSuspended = false;
    this.#call(this.#anyUser);
  }

  start(origin: Node): void {
    this.stop();
    this.#enter('loading');
    this.#call(origin);
  }

  get #anyUser(): Node {
    return [...this.users][0].node;
  }

  #call(origin: Node): void {
    const { tree } = origin;
    const { signal } = (this.#controller = new AbortController());
    const untracked = scopeOf(new Untracked(origin));
    const record = (repeat: Read[0]): never => {
      const value = repeat(untracked);
      if (!signal.aborted) {
        this.reads.push([repeat, value]);
        this.#tell();
      }
      return value as never;
    };
    const scope = Object.defineProperties(
      {
        get: (path) => record((at) => at.get(path)),
        context: (name) => record((at) => at.context(name)),
        signal,
      } as Scope,
      {
        query: { enumerable: true, get: () => ((this.searches = true), '') },
        value: { enumerable: true, get: () => void (this.resolves = true) },
      },
    );
    const settle = (state: 'ready' | 'error', result?: T, error?: unknown): void => {
      this.#enter(state);
      [this.result, this.error, this.expected] = [result, error, []];
      task.end();
      this.#tell();
    };
    const fail = (error: unknown): void => {
      // A live form shows the failure at its field; a server has nowhere else to tell of it.
      if (!tree.live) tree.onError(error);
      settle('error', undefined, error);
    };
    const succeed = (given: unknown): void => {
      let result: T;
      try {
        result = this.starter.convert(given);
      } catch (error) {
        return fail(error);
      }
      settle('ready', result);
    };
    const ask = (): unknown => {
      const answer = this.starter.source(scope as never);
      this.#isStream = isObservable(answer);
      return answer;
    };
    const call = (): unknown => signal.aborted || watch(ask, signal, succeed, fail);
    const task = tree.tasks.add(() => (tree.scheduler ? tree.scheduler.schedule(call) : call()));
    signal.addEventListener('abort', task.end);
    this.reads = [];
    this.#tell();
    task.begin();
  }

  stop(): void {
    this.#controller?.abort();
    this.#isSuspended = false;
    this.#enter(undefined);
    this.result = this.error = undefined;
  }

  #enter(state: Load<T>['state']): void {
    const { loading, failed } = this.starter.node.tree;
    loading[state === 'loading' ? 'add' : 'delete'](this as Load<unknown>);
    failed[state === 'error' ? 'add' : 'delete'](this as Load<unknown>);
    this.state = state;
  }

  #tell(): void {
    for (const user of this.users) user.expire();
    this.starter.node.tree.commit();
  }
}

/** The loads that a node uses: of its spec, of its options, and of the option behind its answer. */
export function loadsOf({ more }: Node): Load<unknown>[] {
  const loads = [more?.deferred?.load, more?.source?.load, more?.lookup?.load];
  return loads.filter(Boolean) as Load<unknown>[];
}

/** Keeps one node on the load that fits the values its source reads. */
export class Loader<T> extends NodeReader {
  load: Load<T> | undefined;
  readonly #pool: Load<T>[];

  /** @param kind - Loaders with the same `kind` may share loads. */
  constructor(
    node: Node,
    readonly kind: object,
    readonly source: Source,
    readonly convert: (given: unknown) => T,
  ) {
    super(node);
    const { pools } = node.tree;
    if (!pools.has(kind)) pools.set(kind, []);
    this.#pool = pools.get(kind) as Load<T>[];
  }

  protected override execute(): boolean {
    const pool = this.#pool;
    const scope = scopeOf(this);
    const fits = (load: Load<T>): boolean =>
      [...load.reads, ...load.expected].every(([repeat, value]) => same(repeat(scope), value));
    try {
      if (this.load && fits(this.load)) return false;
      const shared = pool.findLast(fits);
      const last = pool.at(-1);
      const next = shared ?? new Load(this);
      if (!shared && last) {
        next.expected = (last.expected.length ? last.expected : last.reads).map(([repeat]) => [repeat, repeat(scope)]);
      }
      this.#leave();
      this.load = next;
      next.users.add(this);
      if (!shared) {
        if (pool.push(next) > SHARED) pool.shift();
        next.start(this.node);
        // Repeating what the source has just read makes it this node's dependency.
        fits(next);
      }
    } catch (error) {
      this.node.tree.onError(error);
    }
    return false;
  }

  override release(): void {
    super.release();
    this.#leave();
  }

  #leave(): void {
    const { load } = this;
    this.load = undefined;
    if (!load?.users.delete(this) || load.users.size) return;
    load.stop();
    const index = this.#pool.indexOf(load);
    if (index >= 0) this.#pool.splice(index, 1);
  }
}
