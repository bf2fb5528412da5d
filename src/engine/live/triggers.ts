// A form's subscriptions to the Observables that make its rules run again.
import type { Subscribable } from 'rxjs';
import { watch } from '../../support/async.js';

type Trigger = [source: Subscribable<unknown>, fire: () => void];

export class Triggers {
  readonly #all: Trigger[] = [];
  readonly #onError: (error: unknown) => void;
  #listening: AbortController | undefined;

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  add(...trigger: Trigger): void {
    this.#all.push(trigger);
    this.#subscribe(...trigger);
  }

  stop(): void {
    this.#listening?.abort();
  }

  /** Subscribes again after `stop`. Each trigger fires once, for whatever it may have missed. */
  resume(): void {
    if (!this.#listening?.signal.aborted) return;
    this.#listening = undefined;
    for (const [source, fire] of [...this.#all]) {
      this.#subscribe(source, fire);
      fire();
    }
  }

  #subscribe(...[source, fire]: Trigger): void {
    this.#listening ??= new AbortController();
    watch(() => source, this.#listening.signal, fire, this.#onError, true);
  }
}
