export interface Task {
  begin(): void;
  /** Call it when the work is done or no longer wanted. */
  end(): void;
}

/** Starts async work: after its debounce, and only so much at once. */
export class Tasks {
  /** While above 0, nothing waits for a debounce. */
  #hurry = 0;
  #free: number;
  #draining = false;
  #line: (() => void)[] = [];
  #head = 0;
  readonly #delayed = new Set<() => void>();

  constructor(concurrency: number) {
    this.#free = Math.max(1, concurrency);
  }

  add(work: () => void, delay = 0): Task {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let ended = false;
    let leave: (() => void) | undefined;
    const undelay = (): void => {
      clearTimeout(timer);
      this.#delayed.delete(enqueue);
    };
    const enqueue = (): void => {
      undelay();
      this.#line.push(() => {
        if (ended) return;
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
        undelay();
        if (!ended) {
          ended = true;
          leave?.();
        }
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
    if (this.#draining) return;
    this.#draining = true;
    try {
      while (this.#free > 0 && this.#head < this.#line.length) this.#line[this.#head++]();
    } finally {
      this.#draining = false;
    }
    if (this.#head === this.#line.length) this.#head = this.#line.length = 0;
  }
}
