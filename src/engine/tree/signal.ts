const CLEAN = 0;
/** Something further up has changed; what it reads directly may or may not have. */
const SUSPECT = 1;
const STALE = 2;

/** Something that can be read, and so depended on. */
export class Signal {
  /** One observer is by far the most common case, and a Set for each cell would double a table's memory. */
  observers: Memo | Set<Memo> | undefined = undefined;
}

const observersOf = ({ observers }: Signal): Iterable<Memo> =>
  observers instanceof Set ? observers : observers ? [observers] : [];

/** Says that a signal has changed. Nothing runs until it is asked for. */
export function invalidate(signal: Signal | undefined): void {
  if (signal?.observers) for (const memo of observersOf(signal)) memo.expire();
}

/** Memos that have just left the clean state, and have yet to pass that on. */
const spreading: Memo[] = [];

/** The memos that are being brought up to date, each on behalf of the one before. */
export const underWay: Memo[] = [];

/**
 * A chain of memos can be longer than the call stack allows. At this depth the calls are abandoned, and the
 * outermost `refresh` takes up the memos in `underWay` one by one, innermost first.
 */
const MAX_DEPTH = 50;
const ABANDON = new Error('This read is put off, and the function will be called again');
let depth = 0;
let isAbandoning = false;

/** Call it after code of the program's, which may have caught the error that abandons it. */
export function throwIfAbandoning(): void {
  if (isAbandoning) throw ABANDON;
}

/** A result that is worked out again only when it is needed and something that it read has changed. */
export abstract class Memo extends Signal {
  /** Whether it is in `underWay`. To need it then is a cycle. */
  running = false;
  #state = STALE;
  #sources: Signal[] = [];

  /** Works the result out, and tells whether it differs from the last. */
  protected abstract execute(): boolean;

  /** Called when a clean result comes into doubt. */
  protected abstract doubted(): void;

  /** Whether `execute` may be abandoned and begun again. */
  protected get isPure(): boolean {
    return true;
  }

  track(signal: Signal): void {
    const { observers } = signal;
    if (observers instanceof Set) {
      if (observers.has(this)) return;
      observers.add(this);
    } else if (observers === this) return;
    else signal.observers = observers ? new Set([observers, this]) : this;
    this.#sources.push(signal);
  }

  expire(state = STALE): void {
    const wasClean = this.#state === CLEAN;
    this.#state = Math.max(this.#state, state);
    // A loop and not recursion, since a chain of computed values can be thousands long.
    if (!wasClean || spreading.push(this) > 1) return;
    for (const memo of spreading) {
      memo.doubted();
      if (memo.observers) for (const observer of observersOf(memo)) observer.expire(SUSPECT);
    }
    spreading.length = 0;
  }

  refresh(): void {
    if (this.#state === CLEAN) return;
    this.running = true;
    const floor = underWay.push(this) - 1;
    if (depth && this.isPure) {
      isAbandoning = depth > MAX_DEPTH;
      throwIfAbandoning();
      return this.#update();
    }
    while (underWay.length > floor) {
      isAbandoning = false;
      try {
        underWay[underWay.length - 1].#update();
      } catch (error) {
        // A memo that is still waiting meets the error again when it repeats its read.
        if (underWay.length === floor) throw error;
      }
    }
  }

  #update(): void {
    const outerDepth = depth;
    depth = this.isPure ? depth + 1 : 0;
    try {
      for (const source of this.#sources) {
        if (this.#state === STALE) break;
        if (!(source instanceof Memo)) continue;
        if (source.running) this.#state = STALE;
        else source.refresh();
      }
      if (this.#state === STALE) {
        this.#forget();
        if (this.execute()) for (const observer of observersOf(this)) observer.#state &&= STALE;
        // An array that grew by `push` has room to spare, which adds up over many rows.
        this.#sources = this.#sources.slice();
      }
      this.#state = CLEAN;
    } finally {
      depth = outerDepth;
      if (!isAbandoning) {
        this.running = false;
        underWay.pop();
      }
    }
  }

  /** Drops its dependencies. It starts afresh if it is asked for again. */
  release(): void {
    this.#forget();
    this.#state = STALE;
  }

  #forget(): void {
    for (const source of this.#sources) {
      if (source.observers === this) source.observers = undefined;
      else (source.observers as Set<Memo>).delete(this);
    }
    this.#sources = [];
  }
}
