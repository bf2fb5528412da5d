// Keeps the problems of the definition, which it looks for in a pause of the typing.
import type { Entry, Outline } from './document/outline.js';
import { problemsOf, type Problem } from './document/problems.js';

/** In milliseconds. */
const PAUSE = 250;

export class Linter {
  /** Their entries may be of an earlier version. */
  all: readonly Problem[] = [];
  #byEntry = new Map<number, Problem[]>();
  #outline: Outline | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  of({ id }: Entry): readonly Problem[] {
    return this.#byEntry.get(id) ?? [];
  }

  follow(outline: Outline): void {
    if (outline === this.#outline) return;
    this.#outline = outline;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.checkNow(), PAUSE);
  }

  checkNow(): void {
    clearTimeout(this.#timer);
    const found = this.#outline ? problemsOf(this.#outline) : [];
    if (!found.length && !this.all.length) return;
    this.all = found;
    this.#byEntry = new Map();
    for (const problem of found) {
      this.#byEntry.set(problem.entry.id, [...this.of(problem.entry), problem]);
    }
    this.#onChange();
  }
}
