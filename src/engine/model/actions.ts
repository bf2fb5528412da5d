import { fromRoot } from '../path/path.js';
import type { PathFragment } from '../path/fragment.js';
import { isPromise } from '../support/async.js';
import { toArray } from '../support/data.js';
import { fits, pathOf } from '../tree/locate.js';
import type { Node } from '../tree/node.js';
import { DECODED, valueOf } from '../tree/read.js';
import type { ChangeSource } from './events.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a pattern may fit fields of several types */
type Run<F> = (value: any, form: F, path: string) => unknown;

/** Runs for the user's edits; `{ run, source }` asks for others. */
export type Action<F = any> = Run<F> | { run: Run<F>; source?: ChangeSource | 'any' };
export type ActionMap<F = any> = Readonly<Record<string, Action<F> | readonly Action<F>[]>>;

/** A change, with the change whose action or listener made it. */
export interface Edit {
  node: Node;
  source: ChangeSource;
  cause: Edit | undefined;
  depth: number;
}

export const MAX_CHAIN = 1000;

export function loopError(edit: Edit): Error {
  const paths = new Set<string>();
  for (let at: Edit | undefined = edit; at && at.depth > MAX_CHAIN / 2; at = at.cause) paths.add(pathOf(at.node));
  return new Error(`A loop of actions or listeners keeps changing ${[...paths].sort().slice(0, 20).join(', ')}`);
}

export class Actions {
  readonly #entries: [readonly PathFragment[], Exclude<Action, Run<unknown>>][];

  constructor(actions: ActionMap = {}) {
    this.#entries = Object.entries(actions).flatMap(([pattern, given]) =>
      toArray(given).map((action): [readonly PathFragment[], Exclude<Action, Run<unknown>>] => [
        fromRoot(pattern).fragments,
        typeof action === 'function' ? { run: action } : action,
      ]),
    );
  }

  run({ node, source }: Edit, form: unknown): void {
    if (!this.#entries.length) return;
    const { onError } = node.tree;
    for (const [pattern, { run, source: wanted = 'user' }] of this.#entries) {
      if ((wanted !== 'any' && wanted !== source) || !fits(node, pattern)) continue;
      try {
        const result = run(valueOf(node, DECODED), form, pathOf(node));
        if (isPromise(result)) result.then(undefined, onError);
      } catch (error) {
        onError(error);
      }
    }
  }
}
