import type { Issue } from '../rules/rule.js';
import type { Values } from '../support/data.js';
import type { Verdict } from '../validate/validate.js';

export type ChangeSource = 'user' | 'program';
export type LoadState = 'not-initialized' | 'loading' | 'ready' | 'error';

export interface FormEvents<Value = Values, Submitted = Value> {
  change: { path: string; value: unknown; source: ChangeSource };
  state: { state: LoadState };
  /** The issues that a field shows. */
  'field-validation': { path: string; issues: readonly Issue[] };
  'form-validation': { valid: boolean };
  submit: Verdict<Value, Submitted> & { valid: true };
  'submit-failed': Verdict<Value, Submitted> & { valid: false };
}

/** An event as `events$` gives it. */
export type FormEvent<Value = Values, Submitted = Value> = {
  [Name in keyof FormEvents]: { type: Name } & FormEvents<Value, Submitted>[Name];
}[keyof FormEvents];

/** `update` follows any change at all, and `dispose` comes last. */
export interface Signals extends FormEvents {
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

/** Calls each listener that is still subscribed when its turn comes; one that throws stops no other. */
export function callAll<T>(current: () => readonly Listener<T>[], detail: T, onError: (error: unknown) => void): void {
  const listeners = current();
  for (const listener of listeners) {
    try {
      if (current() === listeners || current().includes(listener)) listener(detail);
    } catch (error) {
      onError(error);
    }
  }
}

/** Removes one subscription, where the same function may have been added twice. */
export const without = <T>(list: readonly T[], item: T): T[] => {
  const index = list.indexOf(item);
  return list.filter((_, i) => i !== index);
};

export class Emitter {
  #listeners: Partial<Record<keyof Signals, readonly Listener<never>[]>> = {};

  constructor(readonly onError: (error: unknown) => void) {}

  has(name: keyof Signals): boolean {
    return !!this.#listeners[name]?.length;
  }

  on<Name extends keyof Signals>(name: Name, listener: Listener<Signals[Name]>): () => void {
    const entry: typeof listener = (detail) => listener(detail);
    this.#listeners[name] = [...(this.#listeners[name] ?? []), entry];
    return () => void (this.#listeners[name] &&= without(this.#listeners[name], entry));
  }

  emit<Name extends keyof Signals>(name: Name, detail?: Signals[Name]): void {
    if (this.has(name)) callAll(() => this.#listeners[name] ?? [], detail as never, this.onError);
  }

  clear(): void {
    this.#listeners = {};
  }
}
