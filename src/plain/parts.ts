// Finds the parts of a live form.
import type { Field, Form, Layout } from '../engine/index.js';

export type Part = Field | Layout;

export const isField = (part: Part): part is Field => 'path' in part;

/** Whether it is answered by one control, and holds no other field. */
export const isLeaf = (part: Part): part is Field => !part.traits.shape;

/** A part and all in it, in the order of the form. */
export function* partsIn(part: Part): Generator<Part> {
  yield part;
  if (isLeaf(part)) return;
  for (const child of part.children) yield* partsIn(child);
}

/** A path that has come back in a post may lead nowhere. */
export function fieldAt(form: Form, path: string): Field | undefined {
  try {
    return form.field(path);
  } catch {
    return undefined;
  }
}
