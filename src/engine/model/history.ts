import type { Node } from '../tree/node.js';

/** Exchanges a part of the form's state with the one it holds, so the same call undoes and redoes. */
export type Swap = () => void;

const MAX_STEPS = 200;
const MAX_SWAPS = 1_000_000;

export class History {
  #done: Swap[][] = [];
  #undone: Swap[][] = [];
  #open: Swap[] = [];
  #size = 0;
  /** The field that the last step typed in, while more typing there would join it. */
  #typedIn: Node | undefined;
  #replaying = false;

  /** Whether an undo or a redo is under way. */
  get replaying(): boolean {
    return this.#replaying;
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
    if (!this.#replaying) this.#open.push(swap);
  }

  /**
   * Ends the step under way.
   * @param typedIn - The field, if the step began with a keystroke in it.
   * @param follows - The step is a consequence of the last one, and is undone with it.
   */
  close(typedIn?: Node, follows = false): void {
    const step = this.#open;
    if (!step.length) return;
    this.#open = [];
    const last = this.#done.at(-1);
    // The first keystroke's swap already holds the value to go back to.
    const joined = follows ? step : typedIn && typedIn === this.#typedIn && step.slice(1);
    if (!joined) this.#done.push(step);
    else if (last) joined.forEach((swap) => last.push(swap));
    else return;
    this.#size += (joined || step).length;
    if (follows) return;
    this.#typedIn = typedIn;
    while (this.#undone.length) this.#size -= this.#undone.pop()!.length;
    while (this.#done.length > MAX_STEPS || (this.#size > MAX_SWAPS && this.#done.length > 1)) {
      this.#size -= this.#done.shift()!.length;
    }
  }

  /** Makes the next keystroke a step of its own. */
  pause(): void {
    this.#typedIn = undefined;
  }

  travel(back: boolean): boolean {
    this.close();
    this.pause();
    const step = (back ? this.#done : this.#undone).pop();
    if (!step) return false;
    this.#replaying = true;
    for (const swap of back ? [...step].reverse() : step) swap();
    this.#replaying = false;
    (back ? this.#undone : this.#done).push(step);
    return true;
  }

  clear(): void {
    this.#size = this.#done.length = this.#undone.length = this.#open.length = 0;
    this.pause();
  }
}
