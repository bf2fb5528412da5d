// Undo and redo. A step is the list of swaps that one transaction made.

/**
 * Exchanges a part of the form's state with the one that it holds, so the same call undoes and
 * redoes.
 */
export type Swap = () => void;

const MAX_STEPS = 200;
const MAX_SWAPS = 1_000_000;

export class History {
  #done: Swap[][] = [];
  #undone: Swap[][] = [];
  /** The step under way. */
  #open: Swap[] = [];
  /** The swaps in `#done` and `#undone` together. */
  #size = 0;
  /** The field that the last step typed in, while more typing there would join it. */
  #typedIn: object | undefined;
  #isReplaying = false;

  /** Whether an undo or a redo is under way. */
  get isReplaying(): boolean {
    return this.#isReplaying;
  }

  get canUndo(): boolean {
    return this.#done.length + this.#open.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** Applies a change and remembers it. */
  apply(swap: Swap): void {
    swap();
    if (!this.#isReplaying) this.#open.push(swap);
  }

  /**
   * Ends the step under way.
   * @param typedIn - The field, if the step began with a keystroke in it.
   * @param joinsLast - The step is a consequence of the last one, and is undone with it.
   */
  endStep(typedIn?: object, joinsLast = false): void {
    const step = this.#open;
    if (!step.length) return;
    this.#open = [];
    if (joinsLast) return this.#joinLastStep(step);
    if (typedIn && typedIn === this.#typedIn) {
      // The first keystroke's swap already holds the value to go back to.
      this.#joinLastStep(step.slice(1));
    } else {
      this.#done.push(step);
      this.#size += step.length;
    }
    this.#typedIn = typedIn;
    this.#trim();
  }

  /** Makes the next keystroke a step of its own. */
  endTyping(): void {
    this.#typedIn = undefined;
  }

  /** Undoes or redoes one step, and tells whether there was one. */
  travel(isBack: boolean): boolean {
    this.endStep();
    this.endTyping();
    const [from, to] = isBack ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.pop();
    if (!step) return false;
    this.#isReplaying = true;
    for (const swap of isBack ? step.toReversed() : step) swap();
    this.#isReplaying = false;
    to.push(step);
    return true;
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
    this.#open = [];
    this.#size = 0;
    this.endTyping();
  }

  #joinLastStep(swaps: Swap[]): void {
    const last = this.#done.at(-1);
    if (!last) return;
    for (const swap of swaps) last.push(swap);
    this.#size += swaps.length;
  }

  /** A new step ends what could be redone, and may push the oldest out. The newest always stays. */
  #trim(): void {
    const done = this.#done;
    for (const step of this.#undone.splice(0)) this.#size -= step.length;
    while (done.length > MAX_STEPS || (this.#size > MAX_SWAPS && done.length > 1)) {
      this.#size -= done[0].length;
      done.shift();
    }
  }
}
