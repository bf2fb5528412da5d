// Finds the element that draws a field, and brings it into view: for the links of the summary and
// the review, and for `focusField`.
import type { Field, Layout } from '../../engine/index.js';
import { ancestry } from '../shared/dom.js';
import { lineageOf } from './lineage.js';

type Part = Field | Layout;

export interface RevealTarget extends Element {
  readonly updateComplete: Promise<unknown>;
  /** Gets ready for `field`, which it is or holds, to be shown. Tells whether it has focused it. */
  reveal(field: Field): boolean | Promise<boolean>;
}

/** The elements that draw each part, the latest first. A model may be drawn in several places. */
const targets = new WeakMap<Part, RevealTarget[]>();

const targetsOf = (part: Part): RevealTarget[] => targets.get(part) ?? [];

/** Notes that an element draws a part of the model. Returns the undo. */
export function addRevealTarget(part: Part, element: RevealTarget): () => void {
  targets.set(part, [element, ...targetsOf(part)]);
  return () => {
    const others = targetsOf(part).filter((other) => other !== element);
    targets.set(part, others);
  };
}

/**
 * Of the elements that draw a part, the one that shares the closest ancestor with `near`; of
 * equals, the innermost.
 */
function closest(part: Part, near: Element): RevealTarget | undefined {
  const around = [...ancestry(near)];
  const ranked = targetsOf(part).map((element) => {
    const ancestors = [...ancestry(element)];
    const distance = around.findIndex((ancestor) => ancestors.includes(ancestor));
    return { element, distance, depth: ancestors.length };
  });
  ranked.sort((a, b) => a.distance - b.distance || b.depth - a.depth);
  return ranked[0]?.element;
}

/**
 * Brings a field into view and focuses it. From the outside in, each element on the way gets to
 * prepare: the root turns to the page, a table scrolls to the row.
 */
export async function revealField(field: Field, near: Element): Promise<void> {
  for (const part of lineageOf(field)) {
    await closest(part, near)?.updateComplete;
    // A `<form-field>` has now drawn its control, which is closer still.
    const element = closest(part, near);
    await element?.updateComplete;
    const isFocused = await element?.reveal(field);
    if (isFocused) return;
  }
}
