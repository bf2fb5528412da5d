import type { Subscribable } from 'rxjs';
import { watch } from '../support/async.js';

interface Trigger {
  source: Subscribable<unknown>;
  fire(): void;
  onError(error: unknown): void;
}

/** A form's subscriptions to the Observables that make its rules run again. */
export class Triggers {
  readonly #all: Trigger[] = [];
  #listening: AbortController | undefined;

  add(trigger: Trigger): void {
    this.#all.push(trigger);
    this.#subscribe(trigger);
  }

  stop(): void {
    this.#listening?.abort();
  }

  /** Subscribes again after `stop`. Each trigger fires once, for whatever it may have missed. */
  resume(): void {
    if (!this.#listening?.signal.aborted) return;
    this.#listening = undefined;
    for (const trigger of [...this.#all]) {
      this.#subscribe(trigger);
      trigger.fire();
    }
  }

  #subscribe({ source, fire, onError }: Trigger): void {
    this.#listening ??= new AbortController();
    watch(() => source, this.#listening.signal, fire, onError, true);
  }
}
