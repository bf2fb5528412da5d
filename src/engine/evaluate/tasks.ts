// Starts async work: after its debounce, and only so much at once.
import type { SchedulerLike } from 'rxjs';

export interface Task {
  begin(): void;
  /** Call it when the work is done or no longer wanted. */
  end(): void;
}

export class Tasks {
  /** While above 0, nothing waits for a debounce. */
  #hurry = 0;
  /** How many more may start. */
  #free: number;
  #isDraining = false;
  /**
   * The work that waits for its turn, from `#head` on. To shift a long array would take quadratic
   * time.
   */
  readonly #line: (() => void)[] = [];
  #head = 0;
  /** For each task that waits for its debounce, the function that ends the wait. */
  readonly #delayed = new Set<() => void>();

  /** @param scheduler - Decides where each load starts. */
  constructor(
    concurrency: number,
    readonly scheduler: SchedulerLike | undefined,
  ) {
    this.#free = Math.max(1, concurrency);
  }

  /** The work may end at once, so the task does not begin until the caller holds it. */
  add(work: () => void, delay = 0): Task {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let hasEnded = false;
    let leave: (() => void) | undefined;
    const stopWaiting = (): void => {
      clearTimeout(timer);
      this.#delayed.delete(enqueue);
    };
    const enqueue = (): void => {
      stopWaiting();
      this.#line.push(() => {
        if (hasEnded) return;
        leave = this.occupy();
        work();
      });
      this.#drain();
    };
    return {
      begin: () => {
        if (!delay || this.#hurry) return enqueue();
        timer = setTimeout(enqueue, delay);
        this.#delayed.add(enqueue);
      },
      end: () => {
        stopWaiting();
        if (hasEnded) return;
        hasEnded = true;
        leave?.();
      },
    };
  }

  /** Counts work that has started already. Call the result, once, when it ends. */
  occupy(): () => void {
    this.#free--;
    return () => {
      this.#free++;
      this.#drain();
    };
  }

  /** Skips every debounce until `work` is done. */
  async hurry<T>(work: () => Promise<T>): Promise<T> {
    this.#hurry++;
    try {
      for (const enqueue of this.#delayed) enqueue();
      return await work();
    } finally {
      this.#hurry--;
    }
  }

  /** Starts nothing more. */
  close(): void {
    this.#free = -Infinity;
  }

  #drain(): void {
    if (this.#isDraining) return;
    this.#isDraining = true;
    try {
      while (this.#free > 0 && this.#head < this.#line.length) {
        const start = this.#line[this.#head];
        this.#head++;
        start();
      }
    } finally {
      this.#isDraining = false;
    }
    if (this.#head < this.#line.length) return;
    this.#head = 0;
    this.#line.length = 0;
  }
}
