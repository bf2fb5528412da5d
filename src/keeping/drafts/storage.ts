// Where drafts are kept: the interface for a page's own storage, and the browser's.
import type { Tab } from '../tab.js';
import { revisionOf } from './format.js';

/**
 * Where drafts are kept. Each method may be async, and throws or rejects when it cannot do its
 * work.
 */
export interface DraftStorage {
  /** The text that was saved under a key, or `null`. */
  load(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  save(key: string, text: string): unknown;
  remove(key: string): unknown;
}

/**
 * A longer draft goes to IndexedDB, since all of `localStorage` holds about five million
 * characters.
 */
const SMALL_DRAFT = 250_000;

/** What `localStorage` holds in place of a draft that is in IndexedDB. */
const ELSEWHERE = 'indexeddb';

export const draftKey = (key: string): string => `formloom-draft:${key}`;

/**
 * Holds the revision that is on its way to IndexedDB. A tab may close after that has arrived, but
 * before it hears so.
 */
const writingKey = (key: string): string => `formloom-writing:${key}`;

/**
 * Small drafts are read and written without a pause, which is what lets one be saved while the tab
 * closes.
 */
export class BrowserStorage implements DraftStorage {
  readonly #tab: Tab;

  constructor(tab: Tab) {
    this.#tab = tab;
  }

  load(key: string): string | null | Promise<string | null> {
    const { localStorage } = this.#tab;
    const small = localStorage.getItem(draftKey(key));
    const writing = localStorage.getItem(writingKey(key));
    if (small !== ELSEWHERE && !writing) return small;
    return this.#ask<string | undefined>('readonly', (store) => store.get(key)).then(
      (large = '') => (small === ELSEWHERE || revisionOf(large) === writing ? large : small),
    );
  }

  save(key: string, text: string): Promise<unknown> | undefined {
    const { localStorage } = this.#tab;
    if (text.length <= SMALL_DRAFT) {
      const hasLarge = this.#hasLarge(key);
      localStorage.setItem(draftKey(key), text);
      if (hasLarge) this.#removeLarge(key);
      return undefined;
    }
    const revision = revisionOf(text);
    localStorage.setItem(writingKey(key), revision);
    return this.#ask('readwrite', (store) => store.put(text, key)).then(() => {
      // A later save, or a removal, may have overtaken this one.
      if (localStorage.getItem(writingKey(key)) !== revision) return;
      localStorage.setItem(draftKey(key), ELSEWHERE);
      localStorage.removeItem(writingKey(key));
    });
  }

  remove(key: string): void {
    if (this.#hasLarge(key)) this.#removeLarge(key);
    this.#tab.localStorage.removeItem(draftKey(key));
  }

  #hasLarge(key: string): boolean {
    const { localStorage } = this.#tab;
    return (
      localStorage.getItem(draftKey(key)) === ELSEWHERE || !!localStorage.getItem(writingKey(key))
    );
  }

  /** Nothing points to the text any more, so nothing has to wait for it to go. */
  #removeLarge(key: string): void {
    this.#tab.localStorage.removeItem(writingKey(key));
    this.#ask('readwrite', (store) => store.delete(key)).catch(console.error);
  }

  #ask<T>(
    mode: IDBTransactionMode,
    ask: (store: IDBObjectStore) => IDBRequest<T>,
  ): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const opening = this.#tab.indexedDB.open('formloom', 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore('drafts');
      opening.onerror = () => reject(opening.error);
      opening.onsuccess = () => {
        const database = opening.result;
        try {
          const transaction = database.transaction('drafts', mode);
          const request = ask(transaction.objectStore('drafts'));
          transaction.onabort = () => reject(transaction.error);
          if (mode === 'readonly') request.onsuccess = () => resolve(request.result);
          else {
            transaction.oncomplete = () => resolve(undefined);
            // Left to itself, a transaction commits only after a later turn, which a closing tab
            // does not get.
            transaction.commit();
          }
        } catch (error) {
          reject(error);
        }
        database.close();
      };
    });
  }
}
