// Calls the sources of options and of deferred fields. Rows that would read the same values share
// one call, so a column of a thousand pickers loads once.
import { isObservable, watch } from '../../support/async.js';
import { same } from '../../support/data.js';
import type { Source } from '../definition/compiled-field.js';
import type { SourceScope } from '../definition/spec.js';
import { scopeOf, type Scope } from '../expression/reader.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode } from '../store/node.js';
import { environmentOf } from './environment.js';
import type { LoadState } from './load-states.js';
import { NodeReader, Untracked } from './values.js';

/** Something that a source has read, in a form that another row can repeat. */
type Read = [repeat: (scope: Scope) => unknown, value: unknown];

/** How many of a source's latest loads a row looks through for one to share. */
const POOL_SIZE = 50;

/** For the root: the latest loads of each source. */
const pools = new NodeState<WeakMap<object, unknown[]>>();

/** One call of a source, and the loaders that use it. */
export class Load<T = unknown> {
  #state: LoadState | undefined;
  #result: T | undefined;
  #error: unknown;
  #reads: Read[] = [];
  /**
   * What the source read last time, which keeps unlike rows apart until this call has read for
   * itself.
   */
  #expected: Read[] = [];
  readonly #asked = { query: false, value: false };
  /** Whether the source gave an Observable, which may answer again. */
  #isStream = false;
  #isSuspended = false;
  #controller: AbortController | undefined;
  readonly #users = new Set<Loader<T>>();
  readonly #starter: Loader<T>;

  /** @param last - The source's latest load, for another row or other values. */
  constructor(starter: Loader<T>, last: Load<T> | undefined) {
    this.#starter = starter;
    if (!last) return;
    const reads = last.#expected.length ? last.#expected : last.#reads;
    this.#expected = reads.map(([repeat]) => [repeat, repeat(scopeOf(starter))]);
  }

  get state(): LoadState | undefined {
    return this.#state;
  }

  get result(): T | undefined {
    return this.#result;
  }

  get error(): unknown {
    return this.#error;
  }

  /** Whether the source has looked at `query`, and at `value`. */
  get asked(): { readonly query: boolean; readonly value: boolean } {
    return this.#asked;
  }

  /**
   * Whether the source would read the same for a loader. To ask makes those values the loader's
   * dependencies.
   */
  fits(loader: Loader<T>): boolean {
    const scope = scopeOf(loader);
    return [...this.#reads, ...this.#expected].every(([repeat, value]) =>
      same(repeat(scope), value),
    );
  }

  addUser(loader: Loader<T>): void {
    this.#users.add(loader);
  }

  /** Tells whether that was the last, and so has stopped the load. */
  removeUser(loader: Loader<T>): boolean {
    this.#users.delete(loader);
    if (this.#users.size) return false;
    this.#stop();
    return true;
  }

  restart(): void {
    this.#stop();
    this.#enter('loading');
    this.#call();
  }

  /** Aborts the call or ends the subscription, and keeps the result. */
  suspend(): void {
    this.#isSuspended = this.#state === 'loading' || (this.#isStream && this.#state === 'ready');
    if (this.#isSuspended) this.#controller?.abort();
  }

  resume(): void {
    if (!this.#isSuspended) return;
    this.#isSuspended = false;
    this.#call();
  }

  #stop(): void {
    this.#controller?.abort();
    this.#isSuspended = false;
    this.#enter(undefined);
  }

  #enter(state: LoadState | undefined, result?: T, error?: unknown): void {
    this.#state = state;
    this.#result = result;
    this.#error = error;
    environmentOf(this.#starter.node).loads.set(this, state);
  }

  #tellUsers(): void {
    for (const user of this.#users) user.expire();
    environmentOf(this.#starter.node).host.onProgress?.();
  }

  /**
   * Records what the source reads, also after an `await`. Each user then checks that it still fits.
   */
  #scopeAt(node: FieldNode, signal: AbortSignal): SourceScope {
    const untracked = scopeOf(new Untracked(node));
    const asked = this.#asked;
    const record = (repeat: Read[0]): never => {
      const value = repeat(untracked);
      if (!signal.aborted) {
        this.#reads.push([repeat, value]);
        this.#tellUsers();
      }
      return value as never;
    };
    return {
      get: (path) => record((scope) => scope.get(path)),
      context: (name) => record((scope) => scope.context(name)),
      evaluate: (expression) => record((scope) => scope.evaluate?.(expression)),
      fetch: environmentOf(node).fetch,
      signal,
      get query() {
        asked.query = true;
        return '';
      },
      get value() {
        asked.value = true;
        return undefined;
      },
    };
  }

  #call(): void {
    // The node that started it may have left, and all its users read the same.
    const [{ node }] = this.#users;
    const { host, tasks, onError } = environmentOf(node);
    this.#controller = new AbortController();
    const { signal } = this.#controller;

    const settle = (state: LoadState, result?: T, error?: unknown): void => {
      this.#enter(state, result, error);
      this.#expected = [];
      task.end();
      this.#tellUsers();
    };
    const fail = (error: unknown): void => {
      // A live form shows the failure at its field; a server has nowhere else to tell of it.
      if (!host.isLive) onError(error);
      settle('error', undefined, error);
    };
    const succeed = (given: unknown): void => {
      let result: T;
      try {
        result = this.#starter.convert(given);
      } catch (error) {
        return fail(error);
      }
      settle('ready', result);
    };
    const ask = (): unknown => {
      const answer = this.#starter.source(this.#scopeAt(node, signal));
      this.#isStream = isObservable(answer);
      return answer;
    };
    const call = (): void => {
      if (!signal.aborted) watch(ask, signal, succeed, fail);
    };

    const task = tasks.add(() => (tasks.scheduler ? tasks.scheduler.schedule(call) : call()));
    signal.addEventListener('abort', task.end);
    this.#reads = [];
    this.#tellUsers();
    task.begin();
  }
}

/** Keeps one node on the load that fits the values that its source reads. */
export class Loader<T> extends NodeReader {
  #load: Load<T> | undefined;
  readonly #pool: Load<T>[];

  /**
   * @param kind - Loaders with the same `kind` may share loads.
   * @param convert - Makes the result of what the source gives, or throws.
   */
  constructor(
    node: FieldNode,
    readonly kind: object,
    readonly source: Source,
    readonly convert: (given: unknown) => T,
  ) {
    super(node);
    const byKind = pools.ensure(node.tree.root, () => new WeakMap());
    this.#pool = (byKind.get(kind) ?? []) as Load<T>[];
    byKind.set(kind, this.#pool);
  }

  get load(): Load<T> | undefined {
    return this.#load;
  }

  override release(): void {
    super.release();
    this.#use(undefined);
  }

  protected override execute(): boolean {
    try {
      if (!this.#load?.fits(this)) this.#changeLoad();
    } catch (error) {
      environmentOf(this.node).onError(error);
    }
    return false;
  }

  #changeLoad(): void {
    const pool = this.#pool;
    const shared = pool.findLast((load) => load.fits(this));
    if (shared) return this.#use(shared);
    const load = new Load(this, pool.at(-1));
    this.#use(load);
    pool.push(load);
    if (pool.length > POOL_SIZE) pool.shift();
    load.restart();
    // To repeat what the source has just read makes it this node's dependency.
    load.fits(this);
  }

  #use(next: Load<T> | undefined): void {
    const last = this.#load;
    this.#load = next;
    const index = last?.removeUser(this) ? this.#pool.indexOf(last) : -1;
    if (index >= 0) this.#pool.splice(index, 1);
    next?.addUser(this);
  }
}
