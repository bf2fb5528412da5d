// Which of a form's loads are under way, and which have failed.

/** How far options and deferred fields have loaded: not begun, under way, done or failed. */
export type LoadState = 'not-initialized' | 'loading' | 'ready' | 'error';

interface Restartable {
  restart(): void;
}

export class LoadStates {
  readonly #loading = new Set<Restartable>();
  readonly #failed = new Set<Restartable>();

  get isLoading(): boolean {
    return this.#loading.size > 0;
  }

  get hasFailed(): boolean {
    return this.#failed.size > 0;
  }

  set(load: Restartable, state: LoadState | undefined): void {
    this.#loading.delete(load);
    this.#failed.delete(load);
    if (state === 'loading') this.#loading.add(load);
    if (state === 'error') this.#failed.add(load);
  }

  restartFailed(): void {
    for (const load of [...this.#failed]) load.restart();
  }
}
