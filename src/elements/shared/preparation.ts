// Holds an element's render back while code that it needs is loading.

export class Preparation {
  readonly #load: () => Promise<unknown> | undefined;
  #failure: unknown;
  #isWaiting = false;

  /** @param load - Starts to load the code, and gives nothing once that is there. */
  constructor(load: () => Promise<unknown> | undefined) {
    this.#load = load;
  }

  /** Why the last attempt failed. While there is a failure, nothing is loaded or waited for. */
  get failure(): unknown {
    return this.#failure;
  }

  /** Whether a render is being held back. */
  get isWaiting(): boolean {
    return this.#isWaiting;
  }

  /** Starts to load what is missing. Gives nothing if the element can render now. */
  start(): Promise<unknown> | undefined {
    return this.#failure ? undefined : this.#load();
  }

  /**
   * As `start`, for the element's `scheduleUpdate`. It never rejects: the render shows a failure.
   */
  wait(): Promise<unknown> | undefined {
    const loading = this.start();
    this.#isWaiting = !!loading;
    return loading?.catch((error: unknown) => this.fail(error));
  }

  fail(error: unknown): void {
    this.#failure = error;
  }

  /** Lets the next update try again. */
  reset(): void {
    this.#failure = undefined;
  }
}
