// A large draft cannot be written while its tab closes, but what has changed since its last save
// can.
import type { Tab } from '../tab.js';
import {
  fromEditsOfFormat1,
  parseDraft,
  revisionOf,
  type Draft,
  type EditsOfFormat1,
} from './format.js';

export const journalKey = (key: string): string => `formloom-journal:${key}`;

/** Stands for the revision of a storage that holds no draft. */
export const NO_REVISION = '';

/**
 * An amendment is the text of a draft, with a revision of its own, to be applied on top of another.
 */
export type Amendment = string | EditsOfFormat1;

/** Amendments in `localStorage`, each under the revision that it follows. */
export class Journal {
  readonly #tab: Tab;
  readonly #key: string;

  constructor(tab: Tab, key: string) {
    this.#tab = tab;
    this.#key = journalKey(key);
  }

  /** The amendments that follow a revision one after another, each with the revision before it. */
  chainFrom(first: string): [string, Amendment][] {
    const entries = this.#read();
    const chain: [string, Amendment][] = [];
    let revision: string | undefined = first;
    while (revision !== undefined && entries.has(revision)) {
      const amendment = entries.get(revision) as Amendment;
      entries.delete(revision);
      chain.push([revision, amendment]);
      revision = typeof amendment === 'string' ? revisionOf(amendment) : undefined;
    }
    return chain;
  }

  /** Throws where there is no room. */
  add(entries: [follows: string, text: string][]): void {
    this.#write([...this.#read(), ...entries]);
  }

  /** A revision is safely stored, so only what follows that one still matters. */
  keepFrom(revision: string): void {
    this.#write(this.chainFrom(revision));
  }

  clear(): void {
    this.#write([]);
  }

  #read(): Map<string, Amendment> {
    const text = this.#tab.localStorage.getItem(this.#key);
    try {
      return new Map(Object.entries(JSON.parse(text ?? '{}')));
    } catch {
      // The draft itself is still worth having.
      return new Map();
    }
  }

  #write(entries: [string, Amendment][]): void {
    const { localStorage } = this.#tab;
    if (entries.length) {
      localStorage.setItem(this.#key, JSON.stringify(Object.fromEntries(entries)));
    } else localStorage.removeItem(this.#key);
  }
}

/** A stored draft with its amendments, in the order to apply them. It throws if any is damaged. */
export function parseWithAmendments(
  text: string | undefined,
  amendments: readonly Amendment[],
): Draft[] {
  const drafts = text === undefined ? [] : [parseDraft(text)];
  for (const amendment of amendments) {
    drafts.push(
      typeof amendment === 'string'
        ? parseDraft(amendment)
        : fromEditsOfFormat1(amendment, drafts[0]),
    );
  }
  return drafts;
}
