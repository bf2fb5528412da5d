// The field of a control that is used alone, as a native input is.
import { createForm, type Field, type NodeSpec } from '../../engine/index.js';
import { isMissing, same } from '../../support/data.js';

/** The one-field model of a control that is given none, so that it has just one way of working. */
export class Standalone {
  #field: Field | undefined;
  #spec: NodeSpec | undefined;
  /** What the page or the person has set; until then, the value follows the `value` attribute. */
  #given: { value: unknown; text?: string } | undefined;
  #initial: unknown;
  readonly #read: (given: unknown) => unknown;

  /** @param read - Gives the value that something from the page stands for. */
  constructor(read: (given: unknown) => unknown) {
    this.#read = read;
  }

  /** Gives the field for a spec, and carries the value over where the spec has changed. */
  update(spec: NodeSpec, initial: unknown, locale: () => string): Field {
    const last = this.#field;
    if (last && same(spec, this.#spec) && same(initial, this.#initial)) return last;
    if (last && (last.dirty || this.#given)) {
      this.#given = { value: last.plainValue, text: last.text };
    }
    const values = { [`${spec.key}`]: initial } as never;
    const form = createForm({ children: [spec] }, { values, showIssues: 'after-blur' });
    form.setLocale(locale(), { fallback: true });
    const field = form.root.children[0] as Field;
    if (this.#given) field.set(this.held, { source: 'program', text: this.#given.text });
    if (last?.touched) field.touch();
    last?.form.dispose();
    this.#spec = spec;
    this.#initial = initial;
    this.#field = field;
    return field;
  }

  /** The value that was set before there was a field to hold it. */
  get held(): unknown {
    return this.#read(this.#given?.value);
  }

  hold(value: unknown): void {
    this.#given = { value };
  }

  /** Has the next `update` make a new field: a part of the spec has been changed in place. */
  forgetSpec(): void {
    this.#spec = undefined;
  }

  reset(): void {
    this.#given = undefined;
    this.#field?.form.reset();
  }
}

/**
 * Sets a value for the program. A framework that writes back what it was given leaves half-typed
 * text alone.
 *
 * @param mayBeEcho - Otherwise a missing value also clears text that could not be read.
 */
export function writeValue(field: Field, value: unknown, mayBeEcho: boolean): void {
  if (field.traits.shape === 'none') return;
  const clearsText = !mayBeEcho && isMissing(value) && field.text;
  const isSame = isMissing(value) ? isMissing(field.value) : same(value, field.value);
  if (!isSame || clearsText) field.set(value, { source: 'program' });
}
