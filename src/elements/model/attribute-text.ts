// Has a property take what its attribute takes. Vue, React and Svelte set `required` or `min="1"`
// as a property that holds text, wherever the element has a property of that name.
import type { PropertyDeclaration } from 'lit';

/** What text stands for. Text that stands for nothing is kept, for the form to name the mistake. */
export function fromAttributeText(text: string, { type, attribute }: PropertyDeclaration): unknown {
  if (attribute === false || !type || type === String) return text;
  if (type === Boolean) return true;
  if (!text) return undefined;
  if (type === Number) return Number.isNaN(+text) ? text : +text;
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** For a setter of its own: a bare attribute arrives as empty text. */
export const isOn = (given: unknown): boolean => !!given || given === '';
