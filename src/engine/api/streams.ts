// A form's events and values as RxJS streams, which complete when it is disposed.
import { Observable } from 'rxjs';
import { same } from '../../support/data.js';
import type { LoadState } from '../evaluate/load-states.js';
import { EVENT_NAMES, type FormEvent } from '../live/events.js';
import type { LiveForm } from '../live/live-form.js';

type Unsubscribe = () => void;

/** @param now - Gives the value that each subscriber gets first. */
function stream<T>(
  live: LiveForm,
  listen: (next: (value: T) => void) => Unsubscribe[],
  now?: () => T,
): Observable<T> {
  return new Observable((subscriber) => {
    subscriber.add(live.notifier.on('dispose', () => subscriber.complete()));
    for (const unsubscribe of listen((value) => subscriber.next(value))) {
      subscriber.add(unsubscribe);
    }
    if (now) subscriber.next(now());
    if (live.isDisposed) subscriber.complete();
  });
}

export const streamStates = (live: LiveForm): Observable<LoadState> =>
  stream(
    live,
    (next) => [live.notifier.on('state', ({ state }) => next(state))],
    () => live.loadState,
  );

export const streamEvents = (live: LiveForm): Observable<FormEvent> =>
  stream(live, (next) =>
    EVENT_NAMES.map((type) =>
      live.notifier.on(type, (detail) => next({ type, ...detail } as FormEvent)),
    ),
  );

/**
 * @param changes - The field or the form, whichever is told when what `read` gives may have
 * changed.
 */
export function streamValues(
  live: LiveForm,
  changes: { subscribe(listener: () => void): Unsubscribe },
  read: () => unknown,
): Observable<unknown> {
  const listen = (next: (value: unknown) => void): Unsubscribe[] => {
    let last = read();
    const onChange = (): void => {
      const before = last;
      last = read();
      if (!same(before, last)) next(last);
    };
    return [changes.subscribe(onChange)];
  };
  return stream(live, listen, read);
}
