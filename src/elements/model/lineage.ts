// Where a part stands in its form.
import type { Field, Layout } from '../../engine/index.js';

type Part = Field | Layout;

/** A part with those that hold it, the outermost first. */
export const lineageOf = (part: Part | undefined): Part[] =>
  part ? [...lineageOf(part.parent), part] : [];

/** The page's own `<h1>` is 1, so the title of a form is 2. */
export const FORM_LEVEL = 2;

/** The level of the headings inside a part: each title on the way to it adds one. */
export function levelIn(part: Field | Layout | undefined): number {
  if (!part) return FORM_LEVEL;
  return levelIn(part.parent) + (part.spec.title ? 1 : 0);
}
