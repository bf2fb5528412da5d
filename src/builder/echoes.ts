// Knows a definition that an application hands back late, as one does that saves it first. To open
// that would take back what has been typed since.
import { same } from '../support/data.js';

/** In milliseconds. */
const LONGEST_DELAY = 5000;

export class Echoes {
  #sent: { spec: unknown; at: number }[] = [];

  /** @param spec - One that never changes. */
  expect(spec: unknown): void {
    this.#sent = [...this.#recent(), { spec, at: Date.now() }];
  }

  has(given: unknown): boolean {
    return this.#recent().some(({ spec }) => same(given, spec));
  }

  forget(): void {
    this.#sent = [];
  }

  #recent(): { spec: unknown; at: number }[] {
    return this.#sent.filter(({ at }) => Date.now() - at < LONGEST_DELAY);
  }
}
