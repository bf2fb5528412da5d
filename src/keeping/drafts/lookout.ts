// Listens for the moments that matter to a draft: the page may be going, or another tab may have
// written.
import type { Tab } from '../tab.js';
import { journalKey } from './journal.js';
import { draftKey } from './storage.js';

export interface Alarms {
  /**
   * The person is about to leave. Returns whether that would lose nothing; if it would, the browser
   * asks them.
   */
  mayLeave(): boolean;
  /** The page may get no further turn. */
  mayEnd(): void;
  /** The stored draft may not be as it was. */
  mayHaveChanged(): void;
  /** Another tab has begun or ended a write. */
  otherWrites(): void;
}

export class Lookout {
  readonly #tab: Tab;
  readonly #key: string;
  readonly #alarms: Alarms;
  #listening: AbortController | undefined;
  /**
   * Storage events tell nothing of IndexedDB or of a page's own storage, so tabs also tell each
   * other.
   */
  #channel: BroadcastChannel | undefined;

  constructor(tab: Tab, key: string, alarms: Alarms) {
    this.#tab = tab;
    this.#key = key;
    this.#alarms = alarms;
  }

  start(): void {
    if (this.#listening) return;
    const tab = this.#tab;
    const { document } = tab;
    const { mayLeave, mayEnd, mayHaveChanged, otherWrites } = this.#alarms;
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    // The key is `null` where all of the storage has been cleared.
    const ourKeys = [draftKey(this.#key), journalKey(this.#key), null];
    const onBeforeUnload = (event: Event): void => {
      if (!mayLeave()) event.preventDefault();
    };
    const onVisibilityChange = (): void => {
      // A phone may end a hidden page without another word.
      if (document.hidden) mayEnd();
      else mayHaveChanged();
    };
    const onShow = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) mayHaveChanged();
    };
    const onStorage = ({ key }: StorageEvent): void => {
      if (ourKeys.includes(key)) mayHaveChanged();
    };
    tab.addEventListener('beforeunload', onBeforeUnload, options);
    tab.addEventListener('pagehide', mayEnd, options);
    tab.addEventListener('pageshow', onShow, options);
    tab.addEventListener('storage', onStorage, options);
    document.addEventListener('visibilitychange', onVisibilityChange, options);
    for (const type of ['focus', 'online']) tab.addEventListener(type, mayHaveChanged, options);
    this.#channel = this.#openChannel();
    this.#channel.onmessage = otherWrites;
  }

  stop(): void {
    this.#listening?.abort();
    this.#channel?.close();
    this.#listening = undefined;
    this.#channel = undefined;
  }

  tellOtherTabs(): void {
    const channel = this.#channel ?? this.#openChannel();
    channel.postMessage(null);
    if (channel !== this.#channel) channel.close();
  }

  #openChannel(): BroadcastChannel {
    return new this.#tab.BroadcastChannel(draftKey(this.#key));
  }
}
