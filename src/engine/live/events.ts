// The events of a live form, and the list of listeners behind each.
import { toArray, type Values } from '../../support/data.js';
import type { LoadState } from '../evaluate/load-states.js';
import type { Issue, Verdict } from '../rules/rule.js';

/** Who made an edit: the person who fills in the form, or your code. */
export type ChangeSource = 'user' | 'program';

/** The events of a live form by name, each with what `form.on` gives to its listener. */
export interface FormEvents<Value = Values, Submitted = Value> {
  /** A value has changed. */
  change: { path: string; value: unknown; source: ChangeSource };
  /** The form's loading state has changed. */
  state: { state: LoadState };
  /** The issues that a field shows. */
  'field-validation': { path: string; issues: readonly Issue[] };
  /** The form has become valid, or invalid. */
  'form-validation': { valid: boolean };
  /** A submit was accepted. */
  submit: Verdict<Value, Submitted> & { valid: true };
  /** A submit was refused, by the form's checks or by the issues in the reply. */
  'submit-failed': Verdict<Value, Submitted> & { valid: false };
}

/** An event as `events$` gives it. */
export type FormEvent<Value = Values, Submitted = Value> = {
  [Name in keyof FormEvents]: { type: Name } & FormEvents<Value, Submitted>[Name];
}[keyof FormEvents];

/** `update` follows any change at all, and `dispose` comes last. */
export interface AllEvents extends FormEvents {
  update: undefined;
  dispose: undefined;
}

/**
 * Follows what becomes of a form's answers, for drafts and sending. It hears each thing before the
 * page's listeners do, and goes on hearing after `dispose`, since a reply may come later than that.
 */
export interface Watcher {
  /** A value, or the text that stands for one, has changed. */
  edited(byPerson: boolean): void;
  /** @param isNewRecord - The reset brought values to start from. */
  wasReset(isNewRecord: boolean): void;
  submitBegan(): void;
  /** The answers have passed their checks, and go to the handler as they are at this moment. */
  sending(): void;
  /** The handler has given a `Response`. */
  replied(response: Response): void;
  submitEnded(isAccepted: boolean): void;
  submitThrew(error: unknown): void;
}

export const EVENT_NAMES = [
  'change',
  'state',
  'field-validation',
  'form-validation',
  'submit',
  'submit-failed',
] as const;

export type Listener<T> = (detail: T) => void;

export class Listeners<T> {
  /**
   * It is replaced and never changed, so that a listener may subscribe or leave while it is being
   * called. A lone listener has no array, since a table may have one for each of its cells.
   */
  #all: Listener<T> | readonly Listener<T>[] | undefined;

  get isEmpty(): boolean {
    return !toArray(this.#all).length;
  }

  /**
   * Returns the unsubscribe, which ends this subscription alone, even of a function added twice.
   */
  add(listener: Listener<T>): () => void {
    const all = this.#all && toArray(this.#all);
    const entry = all?.includes(listener) ? (detail: T) => listener(detail) : listener;
    this.#all = all ? [...all, entry] : entry;
    let isSubscribed = true;
    return () => {
      if (isSubscribed) this.#all = toArray(this.#all).filter((other) => other !== entry);
      isSubscribed = false;
    };
  }

  /** Calls each that is still subscribed when its turn comes. One that throws stops no other. */
  call(detail: T, onError: (error: unknown) => void): void {
    const all = this.#all;
    for (const listener of toArray(all)) {
      try {
        if (this.#all === all || toArray(this.#all).includes(listener)) listener(detail);
      } catch (error) {
        onError(error);
      }
    }
  }
}
