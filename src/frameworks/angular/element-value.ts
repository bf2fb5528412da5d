// Writes an element's value for Angular, and notices what has changed it since.
import type { Field } from 'formloom';
import type { FieldElement } from 'formloom/elements';
import { hasFocus, isLoneRadio, isStandalone } from './controls.js';

/** What a field held when Angular last wrote it or was told of it. */
interface Known {
  field: Field;
  value: unknown;
  text: string | undefined;
}

/** The value of one element, as far as its `FormControl` knows it. */
export class ElementValue {
  readonly #element: FieldElement;
  #known: Known | undefined;

  constructor(element: FieldElement) {
    this.#element = element;
  }

  /** Whether nothing has been written to a field yet. One that is bound by `path` comes late. */
  get isUnwritten(): boolean {
    return !this.#known;
  }

  /** Sets the value. Text that stands for the same value stays, unless `dropsText`. */
  write(value: unknown, dropsText: boolean): void {
    const element = this.#element;
    const given = isLoneRadio(element) && value !== element.defaultValue ? null : value;
    element.value = given;
    // An element that is not in the page only holds the value for the next field that it makes.
    if (dropsText || !element.isConnected) element.field?.set(given, { source: 'program' });
    this.remember();
  }

  /** Notes that Angular knows what the element holds now. */
  remember(): void {
    const { field } = this.#element;
    this.#known = field && { field, value: field.value, text: field.text };
  }

  /** What has changed since `remember`. Text that cannot be read changes no value. */
  get change(): 'value' | 'text' | undefined {
    const element = this.#element;
    const { field } = element;
    const known = this.#known;
    if (!field || !known) return undefined;
    const { value, text } = field;
    // A new property makes a new field, with a copy of the value. A lone radio button is unchecked
    // by the one that has the answer.
    const isCopy = field !== known.field && isStandalone(element) && typeof value === 'object';
    if (isCopy || (value === null && isLoneRadio(element))) return undefined;
    if (!Object.is(value, known.value)) return 'value';
    return value === null && text !== known.text && hasFocus(element) ? 'text' : undefined;
  }
}
