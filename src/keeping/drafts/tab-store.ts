// What one tab keeps for itself, in `sessionStorage`, which outlasts a reload and a visit to
// another page.
import type { Tab } from '../tab.js';
import type { Knowledge } from './shared-draft.js';

/** A tab's own answers, where it could not be sure that the shared storage has them. */
export interface OwnCopy extends Knowledge {
  /** The draft. Without one, the tab has sent or discarded the revisions that it knows. */
  text?: string;
  /** The storage was given it too, so only another tab's write could have lost it there. */
  isHandedOver?: boolean;
}

/** One entry. Storage that is blocked holds nothing, and one that is full takes nothing. */
export class TabEntry<T> {
  readonly #tab: Tab;
  readonly #key: string;

  constructor(tab: Tab, key: string) {
    this.#tab = tab;
    this.#key = key;
  }

  read(): T | undefined {
    try {
      return JSON.parse(this.#tab.sessionStorage.getItem(this.#key) ?? 'null') ?? undefined;
    } catch {
      return undefined;
    }
  }

  /** Tells whether it could. An older value goes in any case. */
  write(value: T | undefined): boolean {
    try {
      const { sessionStorage } = this.#tab;
      sessionStorage.removeItem(this.#key);
      if (value !== undefined) sessionStorage.setItem(this.#key, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }
}
