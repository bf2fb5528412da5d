// Asks a type's control for a value in words, without making an element.
import type { Field } from '../../engine/index.js';
import { FieldElement } from './field-element.js';

/** The class of a field's control, whose static methods know its type. */
export function controlClassOf(
  type: string,
): Pick<typeof FieldElement, 'describe' | 'illustrate' | 'inCell' | 'prepare'> {
  const element = customElements.get(`form-field-${type}`) as
    Partial<typeof FieldElement> | undefined;
  return element?.describe ? (element as typeof FieldElement) : FieldElement;
}

/** A field's value in words; text that could not be read is shown as it was typed. */
export const describeField = (field: Field): string =>
  controlClassOf(field.type).describe(field) || (field.text ?? '');
