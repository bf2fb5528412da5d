import type { Field, Layout } from '../../engine/index.js';
import { ancestry } from '../shared/dom.js';
import type { ModelElement } from './model-element.js';

const drawnBy = new WeakMap<Field | Layout, ModelElement[]>();

/** Notes that an element draws a part of the model. Returns the undo. */
export function register(part: Field | Layout, element: ModelElement): () => void {
  drawnBy.set(part, [element, ...(drawnBy.get(part) ?? [])]);
  return () =>
    drawnBy.set(
      part,
      drawnBy.get(part)!.filter((other) => other !== element),
    );
}

/**
 * Of the elements that draw a part, the one that shares the closest ancestor with `near`; of
 * equals, the innermost.
 */
function closest(part: Field | Layout, near: Element): ModelElement | undefined {
  const around = [...ancestry(near)];
  const distance = (element: Element): number => {
    const line = [...ancestry(element)];
    return around.indexOf(line.find((at) => around.includes(at))!) - line.length / 1000;
  };
  return [...(drawnBy.get(part) ?? [])].sort((a, b) => distance(a) - distance(b))[0];
}

/**
 * Brings a field into view and focuses it. From the outside in, each element on the way gets to
 * prepare: the root turns to the page, a table scrolls to the row.
 */
export async function revealField(field: Field, near: Element): Promise<void> {
  const way: (Field | Layout)[] = [];
  for (let part: Field | Layout | undefined = field; part; part = part.parent) way.unshift(part);
  for (const part of way) {
    await closest(part, near)?.updateComplete;
    // A `<form-field>` has now drawn its control, which is closer still.
    const element = closest(part, near);
    await element?.updateComplete;
    if (await element?.reveal(field)) return;
  }
}
