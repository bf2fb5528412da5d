// The `actions` option: functions that run, inside the same transaction, when a field is edited.
import { isPromise } from '../../support/async.js';
import { toArray } from '../../support/data.js';
import { environmentOf } from '../evaluate/environment.js';
import { DECODED, valueOf } from '../evaluate/values.js';
import { fromRoot } from '../path/path.js';
import { fits, pathOf } from '../store/lookup.js';
import type { FieldNode } from '../store/node.js';
import type { ChangeSource } from './events.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a pattern may fit fields of several types */
/** The function of an action. It is given the new value, the form and the edited field's path. */
type Run<F> = (value: any, form: F, path: string) => unknown;

/** Runs for the user's edits; `{ run, source }` asks for others. */
export type Action<F = any> = Run<F> | { run: Run<F>; source?: ChangeSource | 'any' };
/** What to run when a field is edited, by the field's path or by a pattern. */
export type ActionMap<F = any> = Readonly<Record<string, Action<F> | readonly Action<F>[]>>;

/** Gives the function that runs the actions for an edit. `form` is what they are handed. */
export function compileActions(
  actions: ActionMap,
  form: unknown,
): (node: FieldNode, source: ChangeSource) => void {
  const entries = Object.entries(actions).flatMap(([pattern, given]) => {
    const { fragments } = fromRoot(pattern);
    return toArray(given).map((action) => ({
      fragments,
      ...(typeof action === 'function' ? { run: action } : action),
    }));
  });
  return (node, source) => {
    const { onError } = environmentOf(node);
    for (const { fragments, run, source: wanted = 'user' } of entries) {
      if ((wanted !== 'any' && wanted !== source) || !fits(node, fragments)) continue;
      try {
        const result = run(valueOf(node, DECODED), form, pathOf(node));
        if (isPromise(result)) result.then(undefined, onError);
      } catch (error) {
        onError(error);
      }
    }
  };
}
