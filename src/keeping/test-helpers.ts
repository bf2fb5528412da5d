// A browser for Node: tabs that share storage and a server, on a clock that the test moves.
import { createForm } from '../engine/index.js';
import { Drafts } from './drafts/drafts.js';
import { keeperOf } from './keeper.js';

const ORIGIN = 'https://forms.test';
const turn = () => new Promise((resolve) => setImmediate(resolve));

class Clock {
  #now = 0;
  #timers = new Set();

  after(delay, run) {
    const timer = { at: this.#now + delay, run };
    this.#timers.add(timer);
    return timer;
  }

  cancel(timer) {
    this.#timers.delete(timer);
  }

  async advance(by) {
    const end = this.#now + by;
    for (;;) {
      await turn();
      const [next] = [...this.#timers].sort((a, b) => a.at - b.at);
      if (!next || next.at > end) break;
      this.#timers.delete(next);
      this.#now = next.at;
      next.run();
    }
    this.#now = end;
  }
}

function webStorage(items, onWrite = () => {}) {
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem(key, text) {
      onWrite(key, text);
      items.set(key, text);
    },
    removeItem(key) {
      if (items.delete(key)) onWrite(key);
    },
  };
}

/** Replies for `browser.reply`. `saves` tells whether the server has taken the answers. */
export const REPLIES = {
  created: { saves: true, status: 201, body: { id: 1, issues: [{ message: 'The tap drips' }] } },
  empty: { saves: true, status: 204 },
  seeOther: { saves: true, status: 200, html: '/thanks' },
  login: { saves: false, status: 200, html: '/login' },
  refused: {
    saves: false,
    status: 422,
    body: { issues: [{ path: ['name'], message: 'Not that name' }] },
  },
  broken: { saves: false, status: 500 },
  gateway: { saves: true, status: 504 },
  replyLost: { saves: true },
  requestLost: { saves: false },
};

function responseTo({ status, body, html }) {
  if (!html) return body ? Response.json(body, { status }) : new Response(null, { status });
  const response = new Response('<p>', { headers: { 'content-type': 'text/html' } });
  return Object.defineProperties(response, {
    redirected: { value: true },
    url: { value: ORIGIN + html },
  });
}

/** One visit to the page. Once it has ended, nothing calls back into it. */
class Visit extends EventTarget {
  isOver = false;
  page = 0;
  document = Object.assign(new EventTarget(), { baseURI: ORIGIN });
  navigator = { onLine: true };
  location = {
    href: ORIGIN,
    origin: ORIGIN,
    assign: (url) => (this.leftFor = new URL(url).pathname),
  };

  constructor(browser, session) {
    super();
    this.browser = browser;
    this.session = session;
    this.sessionStorage = webStorage(session, (_, text) => browser.written.push(text));
    this.localStorage = webStorage(browser.local, (key, text) => {
      if (text && browser.storageFails) throw new Error('The quota has been exceeded');
      browser.written.push(text);
      this.#tellOthers((other) =>
        other.dispatchEvent(Object.assign(new Event('storage'), { key })),
      );
    });
    const channels = new Set();
    const post = () =>
      this.#tellOthers((other) => other.channels.forEach((channel) => channel.onmessage?.()));
    this.channels = channels;
    this.BroadcastChannel = class {
      constructor() {
        channels.add(this);
      }
      postMessage() {
        post();
      }
      close() {
        channels.delete(this);
      }
    };
  }

  setTimeout = (run, delay = 0) => this.browser.clock.after(delay, () => this.isOver || run());
  clearTimeout = (timer) => this.browser.clock.cancel(timer);

  /**
   * Work that is done elsewhere after a delay, whether or not this page is still there to hear of
   * it.
   */
  #remotely(delay, work) {
    return new Promise((resolve, reject) => {
      this.browser.clock.after(delay, () => {
        try {
          const result = work();
          this.setTimeout(() => resolve(result), delay);
        } catch (error) {
          this.setTimeout(() => reject(error), delay);
        }
      });
    });
  }

  #tellOthers(tell) {
    for (const other of this.browser.visits)
      if (other !== this) other.setTimeout(() => tell(other));
  }

  #withStore(act, text) {
    const { store, storageFails, storageDelay, written } = this.browser;
    written.push(text);
    return this.#remotely(storageDelay, () => {
      if (storageFails) throw new Error('HTTP 500');
      return act(store);
    });
  }

  /** A page's own storage, on a server. */
  ownStorage = {
    load: (key) => this.#withStore((store) => store.get(key)),
    save: (key, text) => this.#withStore((store) => store.set(key, text), text),
    remove: (key) => this.#withStore((store) => store.delete(key)),
  };

  /**
   * As much of IndexedDB as drafts use. Its transactions run in the order in which they were begun.
   */
  indexedDB = {
    open: () => {
      const transaction = { commit() {} };
      const ask = (act) => {
        const request = {};
        void this.#remotely(20, () => act(this.browser.store)).then((result) => {
          Object.assign(request, { result }).onsuccess?.();
          transaction.oncomplete?.();
        });
        return request;
      };
      transaction.objectStore = () => ({
        get: (key) => ask((store) => store.get(key)),
        put: (text, key) => ask((store) => this.browser.written.push(text) && store.set(key, text)),
        delete: (key) => ask((store) => store.delete(key)),
      });
      const opening = { result: { transaction: () => transaction, close() {} } };
      this.setTimeout(() => opening.onsuccess(), 5);
      return opening;
    },
  };

  fetch = async (url, { headers, body, credentials, method }) => {
    const { reply, replyDelay, requests } = this.browser;
    const request = { url: `${url}`, method, headers, credentials, reply, visit: this, text: '' };
    requests.push(request);
    request.text = await new Response(body).text();
    return this.#remotely(replyDelay, () => {
      if (!reply.status) throw new TypeError('Failed to fetch');
      return responseTo(reply);
    });
  };

  get state() {
    return this.keeper.machine.state;
  }

  submit(options) {
    return this.keeper.submit({ action: '/orders', locale: 'en', ...options });
  }

  /**
   * Ends the visit, unless the browser asks the person first, who then stays. Tells whether it has
   * ended.
   */
  leave() {
    if (!this.dispatchEvent(new Event('beforeunload', { cancelable: true }))) return false;
    this.dispatchEvent(new Event('pagehide'));
    this.isOver = true;
    this.browser.visits.delete(this);
    return true;
  }
}

export class Browser {
  clock = new Clock();
  visits = new Set();
  local = new Map();
  /** What IndexedDB, or the page's own storage, holds. */
  store = new Map();
  /** Each text that has ever been given to a storage. */
  written = [];
  requests = [];
  storageFails = false;
  storageDelay = 50;
  reply = REPLIES.empty;
  replyDelay = 50;

  constructor({ hasOwnStorage = false } = {}) {
    this.hasOwnStorage = hasOwnStorage;
  }

  /** Opens a form with a draft in a new tab, or in the tab of an earlier visit. */
  open(definition, options, { session } = { session: new Map() }) {
    const visit = new Visit(this, session);
    this.visits.add(visit);
    visit.form = createForm(definition, options);
    visit.keeper = keeperOf(visit.form, visit);
    const view = { readPage: () => visit.page, showPage: (page) => (visit.page = page) };
    visit.drafts = new Drafts(
      visit.keeper,
      'order',
      this.hasOwnStorage ? visit.ownStorage : undefined,
      view,
    );
    return visit;
  }

  wait(milliseconds = 20_000) {
    return this.clock.advance(milliseconds);
  }
}
