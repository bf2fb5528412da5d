// A form's events and values as RxJS streams, which complete when it is disposed.
import { Observable } from 'rxjs';
import { fromRoot, type PathLike } from '../path/path.js';
import { same } from '../support/data.js';
import { getAt } from './by-path.js';
import { EVENT_NAMES, type FormEvent, type LoadState } from './events.js';
import type { Field } from './field.js';
import { resolve } from './resolve.js';
import type { Session } from './session.js';

const stream = <T>(session: Session, start: (next: (value: T) => void) => ((() => void) | void)[]): Observable<T> =>
  new Observable((subscriber) => {
    subscriber.add(session.events.on('dispose', () => subscriber.complete()));
    for (const stop of start((value) => subscriber.next(value))) subscriber.add(stop);
    if (session.disposed) subscriber.complete();
  });

export const streamStates = (session: Session): Observable<LoadState> =>
  stream(session, (next) => [session.events.on('state', ({ state }) => next(state)), next(session.state)]);

export const streamEvents = (session: Session): Observable<FormEvent> =>
  stream(session, (next) =>
    EVENT_NAMES.map((type) => session.events.on(type, (detail) => next({ type, ...detail } as FormEvent))),
  );

export function streamValues(session: Session, path: PathLike): Observable<unknown> {
  const field = fromRoot(path).hasAnyWildcard ? undefined : (session.partOf(resolve(session, path)) as Field);
  const read = (): unknown => (field ? field.value : getAt(session, path));
  return stream(session, (next) => {
    let last = read();
    const check = (): unknown => same(last, (last = read())) || next(last);
    return [(field ?? session.form).subscribe(check), next(last)];
  });
}
