// Dependency tracking. A `Memo` records each `Signal` that it reads. A change to a signal only
// marks its dependents; a memo runs again when it is next asked for, and only if something that it
// read has really changed.

const CLEAN = 0;
/** Something further up has changed; what it reads directly may or may not have. */
const SUSPECT = 1;
/** Something that it reads has changed. */
const STALE = 2;

/** Something that can be read, and so depended on. */
export class Signal {
  /**
   * One dependent is by far the most common case, and a Set for each cell would double a table's
   * memory.
   */
  #dependents: Memo | Set<Memo> | undefined;

  /** Says that it has changed. */
  invalidate(): void {
    if (!this.#dependents) return;
    for (const memo of this.dependents) memo.expire();
  }

  get dependents(): Iterable<Memo> {
    const dependents = this.#dependents ?? [];
    return dependents instanceof Memo ? [dependents] : dependents;
  }

  /** Tells whether it is a new one. */
  addDependent(memo: Memo): boolean {
    const known = this.#dependents;
    if (known instanceof Set) return known.size < known.add(memo).size;
    if (known === memo) return false;
    this.#dependents = known ? new Set([known, memo]) : memo;
    return true;
  }

  removeDependent(memo: Memo): void {
    if (this.#dependents instanceof Set) this.#dependents.delete(memo);
    else this.#dependents = undefined;
  }
}

/** Memos that have just left the clean state, and have yet to pass that on. */
const spreading: Memo[] = [];

/** The memos that are being brought up to date, each on behalf of the one before. */
const underWay: Memo[] = [];

/**
 * A chain of memos can be longer than the call stack allows. At this depth the calls are abandoned,
 * and the outermost `refresh` takes up the memos in `underWay` one by one, innermost first.
 */
const MAX_DEPTH = 50;
const ABANDON = new Error('This read is put off, and the function will be called again');
let depth = 0;
let isAbandoning = false;

/** Call it after code of the program's, which may have caught the error that abandons it. */
export function throwIfAbandoning(): void {
  if (isAbandoning) throw ABANDON;
}

/** The memos that need each other in a circle, where a running one is needed again. */
export const cycleFrom = (memo: Memo): Memo[] => underWay.slice(underWay.indexOf(memo));

/**
 * A result that is worked out again only when it is needed and something that it read has changed.
 */
export abstract class Memo extends Signal {
  #state = STALE;
  #isRunning = false;
  #sources: Signal[] = [];

  /** Works the result out, and tells whether it differs from the last. */
  protected abstract execute(): boolean;

  /** Called when a clean result comes into doubt. */
  protected onDoubt(): void {}

  /** Whether `execute` may be abandoned and begun again. */
  protected get isPure(): boolean {
    return true;
  }

  /** Whether it is in `underWay`. To need it then is a cycle. */
  get isRunning(): boolean {
    return this.#isRunning;
  }

  /** Makes it depend on a signal, until it next runs. */
  track(signal: Signal): void {
    if (signal.addDependent(this)) this.#sources.push(signal);
  }

  /** Puts its result in doubt, and with it those of all that depend on it. */
  expire(state = STALE): void {
    const wasClean = this.#state === CLEAN;
    this.#state = Math.max(this.#state, state);
    if (!wasClean) return;
    // The first memo to get here runs the loop for all, since a chain is too long for recursion.
    spreading.push(this);
    if (spreading.length > 1) return;
    for (const memo of spreading) {
      memo.onDoubt();
      for (const dependent of memo.dependents) dependent.expire(SUSPECT);
    }
    spreading.length = 0;
  }

  /** Brings its result up to date. */
  refresh(): void {
    if (this.#state === CLEAN) return;
    const floor = underWay.length;
    underWay.push(this);
    this.#isRunning = true;
    if (depth && this.isPure) {
      isAbandoning = depth > MAX_DEPTH;
      throwIfAbandoning();
      this.#update();
      return;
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

  /** Drops its dependencies. It starts afresh if it is asked for again. */
  release(): void {
    this.#forgetSources();
    this.#state = STALE;
  }

  #update(): void {
    const outerDepth = depth;
    depth = this.isPure ? depth + 1 : 0;
    try {
      this.#refreshSources();
      if (this.#state === STALE) this.#run();
      this.#state = CLEAN;
    } finally {
      depth = outerDepth;
      if (!isAbandoning) {
        this.#isRunning = false;
        underWay.pop();
      }
    }
  }

  /** Finds out whether a suspect memo is stale. A source whose result changes marks it so. */
  #refreshSources(): void {
    for (const source of this.#sources) {
      if (this.#state === STALE) return;
      if (!(source instanceof Memo)) continue;
      if (source.#isRunning) this.#state = STALE;
      else source.refresh();
    }
  }

  #run(): void {
    this.#forgetSources();
    if (this.execute()) {
      for (const dependent of this.dependents) {
        if (dependent.#state === SUSPECT) dependent.#state = STALE;
      }
    }
    // An array that grew by `push` has room for seventeen, which adds up over many rows.
    this.#sources = this.#sources.slice();
  }

  #forgetSources(): void {
    for (const source of this.#sources) source.removeDependent(this);
    this.#sources = [];
  }
}
