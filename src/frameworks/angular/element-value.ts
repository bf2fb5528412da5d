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
  readonly #boundValue: () => unknown;
  #known: Known | undefined;

  /** @param boundValue - Gives the template's `[value]`, which a lone radio button stands for. */
  constructor(element: FieldElement, boundValue: () => unknown) {
    this.#element = element;
    this.#boundValue = boundValue;
  }

  /** Whether nothing has been written to a field yet. One that is bound by `path` comes late. */
  get isUnwritten(): boolean {
    return !this.#known;
  }

  /** Sets the value. Text that stands for the same value stays, unless `dropsText`. */
  write(value: unknown, dropsText: boolean): void {
    const element = this.#element;
    const ownValue = this.#boundValue() ?? element.defaultValue;
    if (ownValue != null && isLoneRadio(element)) {
      Object.assign(element, { checked: value === ownValue });
    } else {
      element.value = value;
      // An element that is not in the page only holds the value for the next field that it makes.
      if (dropsText || !element.isConnected) element.field?.set(value, { source: 'program' });
    }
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
    // A new property or `<option>` makes a new field, with a copy of the value or with its text. A
    // lone radio button is unchecked by the one that has the answer.
    const isAlike = typeof value === 'object' || value === `${known.value}`;
    const isCopy = field !== known.field && isStandalone(element) && isAlike;
    if (isCopy || (value === null && isLoneRadio(element))) return undefined;
    if (!Object.is(value, known.value)) return 'value';
    return value === null && text !== known.text && hasFocus(element) ? 'text' : undefined;
  }
}
