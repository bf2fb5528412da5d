// One tab's dealings with a stored draft that other tabs may write too. Each save has a revision of
// its own, and a tab writes only over revisions that it has read into its form or written itself.
import { throwIfFailed } from '../../support/response.js';
import type { Snapshot } from '../../engine/api/snapshot.js';
import { isPromise } from '../../support/async.js';
import { randomId } from '../random-id.js';
import type { Tab } from '../tab.js';
import { revisionOf, withRevision } from './format.js';
import { Journal, NO_REVISION, type Amendment } from './journal.js';
import { BrowserStorage, type DraftStorage } from './storage.js';

export interface Stored {
  text: string | undefined;
  amendments: Amendment[];
  /** That of the last amendment, or else of the text. */
  revision: string;
  /**
   * How it stands to what this tab expects. `outdated` is one of its own revisions, but not the
   * last.
   */
  standing: 'expected' | 'outdated' | 'others' | 'gone';
}

export interface Knowledge {
  /** The latest revisions that this tab has read or written. */
  known: string[];
  /** The one that it takes to be stored. */
  expected: string;
}

/** No write is so slow that it arrives after this many later ones. */
const MOST_KNOWN = 50;

/** Goes on at once where a step has no need to wait, since a closing tab gives no second turn. */
export const then = <T, R>(value: T | PromiseLike<T>, next: (value: T) => R): R | PromiseLike<R> =>
  isPromise(value) ? (value as PromiseLike<T>).then(next) : next(value);

export class SharedDraft {
  /** The page's own storage, if it has one. */
  #ownStorage: DraftStorage | undefined;
  readonly #key: string;
  readonly #browserStorage: DraftStorage;
  readonly #journal: Journal;
  readonly #tellOtherTabs: () => void;
  #known: string[] = [];
  #expected = NO_REVISION;
  /** The revision that the last read found. */
  #seen = NO_REVISION;
  /** The form as each revision has it that may turn out to be the stored one, oldest first. */
  #bases: [revision: string, Snapshot][] = [];
  #writes = { begun: 0, ended: 0 };
  #doubts = { raised: 0, settled: 0 };
  #hasRival = false;
  #readsAtOnce = true;
  #working: Promise<unknown> | undefined;

  constructor(tab: Tab, key: string, storage: DraftStorage | undefined, tellOtherTabs: () => void) {
    this.#ownStorage = storage;
    this.#key = key;
    this.#browserStorage = new BrowserStorage(tab);
    this.#journal = new Journal(tab, key);
    this.#tellOtherTabs = tellOtherTabs;
  }

  get knowledge(): Knowledge {
    return { known: this.#known, expected: this.#expected };
  }

  get hasOwnStorage(): boolean {
    return !!this.#ownStorage;
  }

  useStorage(storage: DraftStorage | undefined): void {
    this.#ownStorage = storage;
  }

  /** Takes up what this tab knew on its last visit. */
  recall({ known, expected }: Knowledge): void {
    this.#known = known;
    this.#expected = expected;
  }

  /**
   * Whether a read and a write would both be done before this turn ends, as far as the last ones
   * tell.
   */
  get isImmediate(): boolean {
    return this.#readsAtOnce && !this.#working;
  }

  get isWorking(): boolean {
    return !!this.#working;
  }

  /** Whether there is reason to think that another tab has written since the last read. */
  get isInDoubt(): boolean {
    return this.#doubts.raised > this.#doubts.settled;
  }

  /**
   * Whether another tab has written since this one took the draft on. Its write may still be on its
   * way.
   */
  get hasRival(): boolean {
    return this.#hasRival;
  }

  noteRival(): void {
    this.#hasRival = true;
  }

  doubt(): void {
    this.#doubts.raised++;
  }

  /**
   * Runs one piece of work with the storage at a time; with `isUrgent` at once, though later work
   * waits for it.
   */
  run(task: () => unknown, onEnd: (hasFailed: boolean) => void, isUrgent = false): void {
    const before = this.#working;
    let result: unknown;
    try {
      result = before && !isUrgent ? before.then(task) : task();
    } catch {
      return onEnd(true);
    }
    if (!isPromise(result)) return onEnd(false);
    const working = Promise.allSettled([result, before]).then(([{ status }]) => {
      if (this.#working === working) this.#working = undefined;
      onEnd(status === 'rejected');
    });
    this.#working = working;
  }

  read(): Stored | PromiseLike<Stored> {
    const { raised } = this.#doubts;
    const { ended } = this.#writes;
    const loading = this.#storage.load(this.#key);
    this.#readsAtOnce = !isPromise(loading);
    return then(loading, (loaded): Stored => {
      this.#doubts.settled = raised;
      const text = loaded ?? undefined;
      const first = text === undefined ? NO_REVISION : revisionOf(text);
      const amendments = this.#ownStorage
        ? []
        : this.#journal.chainFrom(first).map(([, amendment]) => amendment);
      const last = amendments.at(-1);
      const revision = typeof last === 'string' ? revisionOf(last) : first;
      this.#seen = revision;
      return {
        text,
        amendments,
        revision,
        standing: this.#standingOf(revision, this.#writes.begun > ended),
      };
    });
  }

  /**
   * Takes what the last read found for this tab's own, to be written over.
   *
   * @param base - The form, if it now holds just what is stored.
   */
  adopt(base?: Snapshot): void {
    this.#hasRival = false;
    this.#expected = this.#seen;
    this.#know(this.#seen);
    this.#bases = base ? [[this.#seen, base]] : [];
  }

  /** After this, nothing can be amended until the next write. */
  forgetBases(): void {
    this.#bases = [];
  }

  /** Writes a draft, or removes it where there is none. `base` is the form as that leaves it. */
  write(body: string | undefined, base: Snapshot): unknown {
    const revision = body === undefined ? NO_REVISION : randomId();
    const turn = this.#beginWrite(revision);
    const entry: [string, Snapshot] = [revision, base];
    this.#bases.push(entry);
    const confirm = (result: unknown): void => {
      const isAlreadyGone = body === undefined && (result as Response | undefined)?.status === 404;
      if (!isAlreadyGone) throwIfFailed(result);
      if (turn === this.#writes.begun) this.#expected = revision;
      this.#bases = this.#bases.slice(Math.max(0, this.#bases.indexOf(entry)));
      if (!this.#ownStorage && body !== undefined) this.#journal.keepFrom(revision);
      this.#tellOtherTabs();
    };
    const end = (): void => {
      this.#writes.ended++;
    };
    let result: unknown;
    try {
      if (!this.#ownStorage && body === undefined) this.#journal.clear();
      const storage = this.#storage;
      result =
        body === undefined
          ? storage.remove(this.#key)
          : storage.save(this.#key, withRevision(body, revision));
      if (!isPromise(result)) return confirm(result);
      this.#tellOtherTabs();
      return Promise.resolve(result).then(confirm).finally(end);
    } finally {
      if (!isPromise(result)) end();
    }
  }

  /**
   * Journals the change since each revision that may turn out to be the stored one. Tells whether
   * it could.
   *
   * @param bodySince - Gives the draft that leads from a snapshot to `now`.
   */
  amend(now: Snapshot, bodySince: (base: Snapshot) => string): boolean {
    if (this.#ownStorage || !this.#bases.length) return false;
    const revision = randomId();
    try {
      this.#journal.add(
        this.#bases.map(([follows, base]) => [follows, withRevision(bodySince(base), revision)]),
      );
    } catch {
      return false;
    }
    this.#beginWrite(revision);
    this.#writes.ended++;
    this.#expected = revision;
    this.#bases = [[revision, now]];
    this.#tellOtherTabs();
    return true;
  }

  get #storage(): DraftStorage {
    return this.#ownStorage ?? this.#browserStorage;
  }

  /** A write counts as known from its start: it may arrive although no word of that comes back. */
  #beginWrite(revision: string): number {
    this.#know(revision);
    this.#writes.begun++;
    return this.#writes.begun;
  }

  #know(revision: string): void {
    if (revision !== NO_REVISION) this.#known = [...this.#known.slice(-MOST_KNOWN), revision];
  }

  /** @param hasRaced - One of this tab's writes was under way during the read. */
  #standingOf(revision: string, hasRaced: boolean): Stored['standing'] {
    if (revision === this.#expected) return 'expected';
    if (revision === NO_REVISION) return hasRaced ? 'outdated' : 'gone';
    return this.#known.includes(revision) ? 'outdated' : 'others';
  }
}
