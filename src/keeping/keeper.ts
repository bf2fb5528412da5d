// Sees to it that a form's answers arrive, once. It runs the state machine, sends, and tells the
// draft what has happened.
import type { Form, SubmitHandler, Verdict } from '../engine/index.js';
import type { Watcher } from '../engine/live/events.js';
import { UnknownOutcome } from '../support/response.js';
import { describe, same } from '../support/data.js';
import { Machine, type Event } from './machine.js';
import { randomId } from './random-id.js';
import { send, type RequestOptions, type Sent } from './request.js';
import type { Tab } from './tab.js';

export interface SubmitOptions extends RequestOptions {
  handler?: SubmitHandler;
  /** In seconds. */
  timeout?: number;
  /** Makes the request, where a page from the server has its own way. */
  sender?: typeof send;
}

/** What a keeper tells the form's draft, whose code loads only where there is one. */
export interface DraftKeeping {
  noteEdit(byPerson: boolean): void;
  noteReset(isNewRecord: boolean): void;
  /**
   * The key that the answers in the form were tried with on an earlier visit, or in another tab.
   */
  readonly triedKey: string | undefined;
  /** A stored key stands only for the stored answers, so the secrets are worked into it. */
  keyToSend(storedKey: string): string;
  noteSending(): void;
  /** @param isConfirmed - The reply leaves no doubt that the server has the answers. */
  noteSent(isConfirmed: boolean): void;
  noteNotSent(): void;
}

/** What a draft needs of the form's keeper. */
export interface DraftOwner {
  readonly form: Form;
  readonly tab: Tab;
  readonly machine: Machine;
  readonly keyForRetry: string | undefined;
  /** Where a draft signs up to hear of edits and submits. */
  drafts: DraftKeeping | undefined;
}

/**
 * Seconds until a next page that has not come is given up. A download or a 204 never brings one.
 */
const NEXT_PAGE_WAIT = 60;

/** How Chromium, Firefox and Safari word a `fetch` that got no response. */
const NO_RESPONSE = /^(Failed to fetch|NetworkError|Load failed)/;

const isOutcomeUnknown = (error: unknown): boolean =>
  error instanceof UnknownOutcome ||
  (error instanceof TypeError && NO_RESPONSE.test(error.message)) ||
  (error instanceof DOMException && error.name === 'TimeoutError');

const keepers = new WeakMap<Form, Keeper>();

/**
 * A form has one keeper for life, so that nothing changes when it is drawn again, or by two
 * elements.
 */
export function keeperOf(form: Form, tab: Tab): Keeper {
  const keeper = keepers.get(form) ?? new Keeper(form, tab);
  keepers.set(form, keeper);
  return keeper;
}

export class Keeper implements Watcher, DraftOwner {
  readonly machine = new Machine();
  drafts: DraftKeeping | undefined;
  #cause: string | undefined;
  #edits = 0;
  #editsAtSubmit = 0;
  /** The answers that were last tried and not confirmed, with their `Idempotency-Key`. */
  #attempt: { key: string; values: unknown } | undefined;
  /** The values that are under way, and those that the server last took. */
  #underWay: unknown;
  #accepted: unknown;
  #sent: Sent & { timeout?: number } = {};

  constructor(
    readonly form: Form,
    readonly tab: Tab,
  ) {
    form.watch(this);
  }

  /**
   * Why the last submit has failed. The failure of one that the program made itself is the
   * program's to show.
   */
  get cause(): string | undefined {
    return this.#cause;
  }

  /** The key that a retry of the answers in the form has to carry, if they have been tried. */
  get keyForRetry(): string | undefined {
    return this.#attempt && same(this.#attempt.values, this.#values)
      ? this.#attempt.key
      : undefined;
  }

  /** How many edits the person has made. */
  get edits(): number {
    return this.#edits;
  }

  get wasEditedSinceSubmit(): boolean {
    return this.#edits > this.#editsAtSubmit;
  }

  /** Whether to leave the page would lose something that the server has not got. */
  get hasUnsentChanges(): boolean {
    const { form } = this;
    if (!this.#accepted) return form.dirty;
    return (
      !same(this.#accepted, this.#values) || form.issues().some(({ code }) => code === 'badInput')
    );
  }

  /**
   * Resolves to nothing where the answers could not be sent, or the next page is already on its
   * way.
   */
  async submit(options: SubmitOptions): Promise<Verdict | undefined> {
    if (this.machine.state.sending === 'leaving') return undefined;
    const sends = options.handler || options.native || options.action != null;
    try {
      return await this.form.submit(sends ? this.#handlerFor(options) : undefined);
    } catch (error) {
      this.#cause = describe(error);
      this.machine.notify();
      return undefined;
    }
  }

  edited(byPerson: boolean): void {
    if (byPerson) this.#edits++;
    this.machine.dispatch(byPerson ? 'answer' : 'change');
    this.drafts?.noteEdit(byPerson);
  }

  wasReset(isNewRecord: boolean): void {
    this.#underWay = undefined;
    this.#accepted = undefined;
    this.machine.dispatch('reset');
    this.drafts?.noteReset(isNewRecord);
  }

  submitBegan(): void {
    this.#cause = undefined;
    this.#editsAtSubmit = this.#edits;
    this.#sent = {};
    this.machine.dispatch('submit');
  }

  sending(): void {
    this.#underWay = this.#values;
    this.#attempt = {
      key: this.keyForRetry ?? this.drafts?.triedKey ?? randomId(),
      values: this.#values,
    };
    this.machine.dispatch('send');
    this.drafts?.noteSending();
  }

  replied(response: Response): void {
    this.#sent.response = response;
  }

  submitEnded(isAccepted: boolean): void {
    if (!isAccepted) {
      this.machine.dispatch('refuse');
      this.drafts?.noteNotSent();
      return;
    }
    const { depart, response, isUnheard } = this.#sent;
    // The page after a redirect may be a login page, which has not taken the answers.
    const isConfirmed = !isUnheard && !(response?.redirected && response.status === 200);
    if (isConfirmed) this.#attempt = undefined;
    this.machine.dispatch(depart ? 'leave' : 'accept');
    // What a handler has written into the form, such as the record's new id, came from the server.
    if (this.#underWay) {
      this.#accepted = this.machine.state.answers === 'sent' ? this.#values : this.#underWay;
    }
    this.drafts?.noteSent(isConfirmed);
    // The page's listeners hear of the submit first.
    if (depart) this.tab.setTimeout(() => this.#leave(depart));
  }

  submitThrew(error: unknown): void {
    this.machine.dispatch(isOutcomeUnknown(error) ? 'loseTrack' : 'fail');
    this.drafts?.noteNotSent();
  }

  get #values(): unknown {
    return this.form.root.plainValue;
  }

  #handlerFor(options: SubmitOptions): SubmitHandler {
    const { tab } = this;
    const { handler, timeout } = options;
    return (value, details) => {
      const controller = new AbortController();
      const request = async (): Promise<unknown> => {
        const key = this.#attempt?.key ?? randomId();
        const attempt = { key: this.drafts?.keyToSend(key) ?? key, signal: controller.signal };
        const sent = await (options.sender ?? send)(tab, details.plainValue, options, attempt);
        if (!attempt.signal.aborted) this.#sent = { ...sent, timeout };
        return sent.response;
      };
      const reply = handler ? handler(value, details) : request();
      if (!timeout) return reply;
      // The timer is left to run, since the body of the response has to arrive in time too.
      const expiry = new Promise((_, reject) => {
        tab.setTimeout(() => {
          reject(new UnknownOutcome(`${timeout} s`));
          controller.abort();
        }, timeout * 1000);
      });
      return Promise.race([reply, expiry]);
    };
  }

  /**
   * Goes to the next page. The form stays busy until that has come, or it is plain that it will
   * not.
   */
  #leave(depart: () => void): void {
    const { tab } = this;
    const { timeout, isUnheard } = this.#sent;
    const waiting = new AbortController();
    const { signal } = waiting;
    const end = (event: Event): void => {
      if (signal.aborted) return;
      waiting.abort();
      this.machine.dispatch(event);
    };
    const onShow = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) end('stay');
    };
    depart();
    // The person has come back to this very page, stopped the browser, or a router has taken the
    // navigation over.
    tab.addEventListener('pageshow', onShow, { signal });
    const { navigation } = tab as { navigation?: EventTarget };
    for (const type of ['navigateerror', 'navigatesuccess']) {
      navigation?.addEventListener(type, () => end('stay'), { signal });
    }
    tab.setTimeout(() => end(isUnheard ? 'loseTrack' : 'stay'), (timeout || NEXT_PAGE_WAIT) * 1000);
  }
}
