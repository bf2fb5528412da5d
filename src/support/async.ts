// One way to take a value, a promise or an Observable.
import type { Subscribable } from 'rxjs';

/** A value now, later, or again and again. */
export type Eventually<T> = T | PromiseLike<T> | Subscribable<T>;

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export const isObservable = (value: unknown): value is Subscribable<unknown> =>
  typeof (value as Subscribable<unknown> | undefined)?.subscribe === 'function';

/** Passes on whatever `produce` gives, throws, resolves to or emits, until `signal` aborts. */
export function watch<T>(
  produce: () => Eventually<T>,
  signal: AbortSignal,
  onValue: (value: T) => void,
  onError: (error: unknown) => void,
  mayStaySilent = false,
): void {
  let answered = mayStaySilent;
  const next = (value: unknown): void => {
    answered = true;
    if (!signal.aborted) onValue(value as T);
  };
  const error = (cause: unknown): void => {
    if (!signal.aborted) onError(cause);
  };
  let result: Eventually<T>;
  try {
    result = produce();
  } catch (cause) {
    return error(cause);
  }
  if (isPromise(result)) result.then(next, error);
  else if (isObservable(result)) {
    const complete = (): void => {
      if (!answered) error(new Error('The Observable completed without a value'));
    };
    const subscription = result.subscribe({ next, error, complete });
    if (signal.aborted) subscription.unsubscribe();
    else signal.addEventListener('abort', () => subscription.unsubscribe());
  } else next(result);
}

/** The first value that `produce` gives. Rejects when `signal` aborts. */
export function first<T>(produce: () => Eventually<T>, signal?: AbortSignal): Promise<T> {
  const done = new AbortController();
  return new Promise<T>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: done.signal });
    watch(produce, done.signal, resolve, reject);
  }).finally(() => done.abort());
}
