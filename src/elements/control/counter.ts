// The character count. A screen reader says each change to the description of the focused input,
// so the count in that stands still, and is announced only near the limit, when the typing pauses.
import type { Field } from '../../engine/index.js';
import { textLength } from '../../engine/rules/length.js';
import { announce } from '../shared/announcer.js';
import { say } from '../shared/strings.js';

/** In milliseconds. */
const PAUSE = 1000;
/** The share of the limit from which the count is announced. */
const NEAR = 0.8;

const lengthOf = ({ plainValue }: Field): number =>
  typeof plainValue === 'string' ? textLength(plainValue) : 0;

export function countOf(field: Field): string {
  const count = lengthOf(field);
  const max = field.spec.maxLength;
  return max === undefined ? `${count}` : say('ui.characters', field.form.locale, { count, max });
}

export class Counter {
  readonly #host: Element;
  #described: string | undefined;
  #last: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: Element) {
    this.#host = host;
    host.addEventListener('focusout', () => {
      clearTimeout(this.#timer);
      this.#described = this.#last;
    });
  }

  /** Gives the words for the description. Call it at each render. */
  describe(field: Field): string | undefined {
    const { maxLength } = field.spec;
    if (maxLength === undefined) return undefined;
    const words = countOf(field);
    if (!this.#host.matches(':focus-within')) {
      this.#described = words;
    } else if (words !== this.#last) {
      clearTimeout(this.#timer);
      const isNear = lengthOf(field) >= maxLength * NEAR;
      if (isNear) this.#timer = setTimeout(() => announce(this.#host, words), PAUSE);
    }
    this.#last = words;
    return this.#described;
  }
}
