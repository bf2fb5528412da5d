// Runs the person's changes to rows and cells, and keeps what is shown of each: how far a long one
// is, and why one has failed.
import { finishInSlices, type Work } from '../../spreadsheet/work.js';
import { describe } from '../../support/data.js';
import { announce } from '../shared/announcer.js';
import type { TableHost } from './host.js';

/** A long one gives work that pauses. */
export type Edit = () => Work<unknown> | void;

export class Changes {
  /** What has become of the last change. */
  notice = '';
  readonly #host: TableHost;
  #progress: number | undefined;
  #job: AbortController | undefined;

  constructor(host: TableHost) {
    this.#host = host;
  }

  /** From 0 to 1 while a long change runs, and otherwise nothing. */
  get progress(): number | undefined {
    return this.#progress;
  }

  get isRunning(): boolean {
    return this.#progress !== undefined;
  }

  /** A listener for keys and presses. A long change has the grid to itself, until Escape stops it. */
  readonly guard = {
    capture: true,
    handleEvent: (event: KeyboardEvent): void => {
      if (!this.isRunning || (event.target as Element).closest('.working')) return;
      if (event.key === 'Escape') this.cancel();
      // Tab still leads out.
      if (event.key !== 'Tab') event.preventDefault();
      event.stopPropagation();
    },
  };

  /** Shows some words, and has them said. */
  tell(notice: string): void {
    this.notice = notice;
    announce(this.#host, notice);
  }

  /** Stops a long change, which takes back what it has done. */
  readonly cancel = (): void => this.#job?.abort();

  /** @param onEnd - Called at once, unless the change is a long one. */
  run(edit: Edit, onEnd: () => void): void {
    try {
      const work = edit();
      if (work && !work.next().done) {
        void this.#goOn(work).then(onEnd);
        return;
      }
    } catch (error) {
      this.tell(describe(error));
    }
    onEnd();
  }

  async #goOn(work: Work<unknown>): Promise<void> {
    this.#job = new AbortController();
    const { signal } = this.#job;
    this.#host.announce('table.working');
    this.#show(0);
    try {
      await finishInSlices(work, signal, (fraction) => this.#show(fraction));
    } catch (error) {
      work.return(undefined);
      if (!signal.aborted) this.tell(describe(error));
    }
    this.#show(undefined);
  }

  #show(progress: number | undefined): void {
    this.#progress = progress;
    this.#host.requestUpdate();
  }
}
