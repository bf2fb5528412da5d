// Keeps a live form's external context current, where a value of it is an Observable.
import { isObservable, watch } from '../../support/async.js';

export class ContextFeeds {
  readonly #feeds = new Map<string, AbortController>();
  readonly #apply: (name: string, value: unknown) => void;
  readonly #onError: (error: unknown) => void;

  constructor(apply: (name: string, value: unknown) => void, onError: (error: unknown) => void) {
    this.#apply = apply;
    this.#onError = onError;
  }

  /** An Observable sets the value each time that it emits, until the name is set again. */
  set(name: string, value: unknown): void {
    this.#feeds.get(name)?.abort();
    if (!isObservable(value)) return this.#apply(name, value);
    const feed = new AbortController();
    this.#feeds.set(name, feed);
    const apply = (next: unknown): void => this.#apply(name, next);
    watch(() => value, feed.signal, apply, this.#onError, true);
  }

  stop(): void {
    for (const feed of this.#feeds.values()) feed.abort();
  }
}
