// Where a form's answers stand between the person, the draft and the server. Every change of state
// is a line of these tables, or of the one in drafts/saving.ts; an event that has no line in a
// state changes nothing there.
import { same } from '../support/data.js';

/** The way of a submit. */
export type Sending =
  | 'idle'
  /** The rules run. */
  | 'checking'
  /** The request is under way. */
  | 'sending'
  /** The server has not taken the answers. */
  | 'failed'
  /** The server may or may not have taken them. */
  | 'unknown'
  /** The browser is on its way to the next page. */
  | 'leaving';

/** Whether the answers in the form are those that the server has. */
export type Delivery = 'unsent' | 'underWay' | 'sent';

/** How the stored draft stands to the form. */
export type Saving =
  | 'off'
  | 'loading'
  /** The storage has never been read, so nothing may be written over what it holds. */
  | 'unreachable'
  | 'saved'
  | 'unsaved'
  /** Unsaved, and the last write failed. */
  | 'failing'
  /** Another tab has written it. */
  | 'conflict'
  /** Another tab has submitted or discarded it. */
  | 'removed'
  | 'damaged';

export interface State {
  sending: Sending;
  answers: Delivery;
  saving: Saving;
}

/** `answer` is an edit by the person, and `change` anything else that a draft would hold. */
type FormEvent = 'answer' | 'change' | 'reset';
type SubmitEvent =
  'submit' | 'send' | 'accept' | 'refuse' | 'fail' | 'loseTrack' | 'leave' | 'stay';
type DraftEvent = 'open' | 'close' | 'load' | 'write' | 'choose' | 'storageFails';
/**
 * What a look at the storage has found: another tab's draft, none any more, or none that can be
 * read.
 */
type StorageEvent = 'findOthers' | 'findGone' | 'findDamaged';
export type Event = FormEvent | SubmitEvent | DraftEvent | StorageEvent;

export type Table<Name extends string> = Record<Name, Partial<Record<Event, Name>>>;

const SENDING: Table<Sending> = {
  idle: { submit: 'checking' },
  checking: { send: 'sending', refuse: 'idle', fail: 'failed' },
  sending: {
    accept: 'idle',
    refuse: 'idle',
    fail: 'failed',
    loseTrack: 'unknown',
    leave: 'leaving',
  },
  failed: { submit: 'checking', reset: 'idle' },
  unknown: { submit: 'checking', reset: 'idle' },
  leaving: { stay: 'idle', loseTrack: 'unknown' },
};

const UNSENT_AGAIN = { answer: 'unsent', reset: 'unsent' } as const;

const ANSWERS: Table<Delivery> = {
  unsent: { send: 'underWay' },
  underWay: {
    ...UNSENT_AGAIN,
    accept: 'sent',
    leave: 'sent',
    refuse: 'unsent',
    fail: 'unsent',
    loseTrack: 'unsent',
  },
  sent: UNSENT_AGAIN,
};

type NextSaving = (saving: Saving, event: Event) => Saving;

export class Machine {
  #state: State = { sending: 'idle', answers: 'unsent', saving: 'off' };
  #nextSaving: NextSaving | undefined;
  readonly #listeners = new Set<() => void>();

  get state(): State {
    return this.#state;
  }

  /** While this holds, a further submit is the same intent, and makes no request of its own. */
  get isBusy(): boolean {
    return !SENDING[this.#state.sending].submit;
  }

  /** Until a draft has called this, `saving` stays `off`. */
  trackSaving(next: NextSaving): void {
    this.#nextSaving = next;
  }

  dispatch(event: Event): void {
    const before = this.#state;
    const { sending, answers, saving } = before;
    this.#state = {
      sending: SENDING[sending][event] ?? sending,
      answers: ANSWERS[answers][event] ?? answers,
      saving: this.#nextSaving?.(saving, event) ?? saving,
    };
    if (!same(before, this.#state)) this.notify();
  }

  /** Calls `listener` when the state, or anything else that the person is told, has changed. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  notify(): void {
    for (const listener of this.#listeners) listener();
  }
}
