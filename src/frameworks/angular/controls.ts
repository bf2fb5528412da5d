// What the binding has to know about the kind of a control, from its public properties.
import type { FieldElement } from 'formloom/elements';

/** Whether it is given no field, and so has a form to itself. */
export const isStandalone = ({ model, path }: FieldElement): boolean => !model && path == null;

/** Whether its value is chosen from options. */
export const isChoice = (element: FieldElement): boolean => 'options' in element;

/** Whether it holds other fields, as a group, a list and a matrix do. */
export function holdsFields({ field }: FieldElement): boolean {
  return !!(field?.spec.children ?? field?.spec.item);
}

/** Whether it is on or off, as a checkbox is. */
export const isOnOrOff = (element: FieldElement): boolean =>
  'checked' in element && !isChoice(element);

/** Whether it is one radio button of a group that the page lays out, and stands for one value. */
export function isLoneRadio(element: FieldElement): element is FieldElement & { checked: boolean } {
  const isRadio = 'checked' in element && isChoice(element);
  if (!isRadio || !isStandalone(element)) return false;
  return !(element as { options?: unknown }).options && !element.querySelector('option');
}

/** Whether the focus is on it or in it. */
export const hasFocus = (element: Element): boolean =>
  element.contains((element.getRootNode() as Document).activeElement ?? null);
