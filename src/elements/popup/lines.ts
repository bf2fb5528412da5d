// The lines of a listbox: which is active, and which are drawn. It knows nothing of the DOM.
import type { Option } from '../../engine/index.js';
import { same } from '../../support/data.js';
import { runsOf } from '../control/options.js';

/** An option, or the heading of a group. */
export interface Line {
  index: number;
  group?: string;
  option?: Option;
  /** Its place among the options, from 1. */
  position?: number;
}

/** A longer list draws only a window of lines, all of one height. */
const DRAWN_WHOLE = 200;
const WINDOW = 40;
/** How many lines of the window lie above the view. */
const OVERSCAN = 10;

export class Lines {
  readonly #lines: Line[] = [];
  #active: Line | undefined;
  #windowStart = 0;

  constructor(options: readonly Option[]) {
    const lines = this.#lines;
    let position = 0;
    for (const run of runsOf(options)) {
      const [{ group }] = run;
      if (group) lines.push({ index: lines.length, group });
      for (const option of run) {
        position++;
        lines.push({ index: lines.length, group, option, position });
      }
    }
  }

  get length(): number {
    return this.#lines.length;
  }

  get isLong(): boolean {
    return this.length > DRAWN_WHOLE;
  }

  get active(): Line | undefined {
    return this.#active;
  }

  get drawn(): readonly Line[] {
    const start = this.#windowStart;
    return this.isLong ? this.#lines.slice(start, start + WINDOW) : this.#lines;
  }

  /** How many lines lie outside the window. */
  get undrawn(): { above: number; below: number } {
    const above = this.isLong ? this.#windowStart : 0;
    return { above, below: Math.max(0, this.length - above - this.drawn.length) };
  }

  scrolledTo(firstInView: number): void {
    this.#windowStart = Math.max(0, firstInView - OVERSCAN);
  }

  activate({ value }: Option): void {
    const line = this.#lines.find(({ option }) => option && same(option.value, value));
    if (line) this.#setActive(line);
  }

  /** Goes on to an option that can be picked. A single step goes round at the ends. */
  move(step: number): void {
    const { length } = this;
    const from = this.#active?.index ?? -1;
    let index = from < 0 && step < 0 ? length - 1 : from + step;
    if (Math.abs(step) > 1) index = Math.max(0, Math.min(length - 1, index));
    for (let tried = 0; tried < length; tried++) {
      const line = this.#lines[(index + length) % length];
      if (line.option && !line.option.disabled) return this.#setActive(line);
      index += Math.sign(step);
    }
  }

  #setActive(line: Line): void {
    this.#active = line;
    this.#windowStart = Math.max(0, line.index - WINDOW / 2);
  }
}
