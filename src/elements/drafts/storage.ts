/** Where drafts are kept. Each method may be async, and throws or rejects when it cannot do its work. */
export interface DraftStorage {
  /** The text that was saved under a key, or `null`. */
  load(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  save(key: string, text: string): unknown;
  remove(key: string): unknown;
}

/** A longer draft goes to IndexedDB, since all of `localStorage` holds about five million characters. */
export const SMALL_DRAFT = 250_000;

/** What `localStorage` holds in place of a draft that is in IndexedDB. */
const ELSEWHERE = 'indexeddb';

export const draftKey = (key: string): string => `formloom-draft:${key}`;
export const journalKey = (key: string): string => `formloom-journal:${key}`;

function inDatabase<T>(mode: IDBTransactionMode, ask: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open('formloom', 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore('drafts');
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const database = opening.result;
      try {
        const transaction = database.transaction('drafts', mode);
        const request = ask(transaction.objectStore('drafts'));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error);
      } catch (error) {
        reject(error);
      }
      database.close();
    };
  });
}

const removeLarge = (key: string): Promise<unknown> => inDatabase('readwrite', (store) => store.delete(key));
const isLarge = (key: string): boolean => localStorage.getItem(draftKey(key)) === ELSEWHERE;

/** Small drafts are read and written without a pause, which is what lets one be saved while the tab closes. */
export const browserStorage: DraftStorage = {
  load: (key) =>
    isLarge(key)
      ? inDatabase<string | undefined>('readonly', (store) => store.get(key)).then((text) => text ?? '')
      : localStorage.getItem(draftKey(key)),
  save(key, text) {
    const wasLarge = isLarge(key);
    if (text.length > SMALL_DRAFT) {
      return inDatabase('readwrite', (store) => store.put(text, key)).then(() =>
        localStorage.setItem(draftKey(key), ELSEWHERE),
      );
    }
    localStorage.setItem(draftKey(key), text);
    return wasLarge ? removeLarge(key) : undefined;
  },
  remove(key) {
    const wasLarge = isLarge(key);
    localStorage.removeItem(draftKey(key));
    localStorage.removeItem(journalKey(key));
    return wasLarge ? removeLarge(key) : undefined;
  },
};
