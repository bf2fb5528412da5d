// Turns the schema of an `if` or a dependency into a condition on the answers of one object.
import { put, type Values } from '../support/data.js';
import type { SchemaDocument } from './document.js';
import { satisfies } from './evaluate.js';
import type { Schema } from './keywords.js';
import { ALWAYS, type Condition } from './shape.js';

/** A schema may refer to itself, so the search for properties has to stop somewhere. */
const MAX_DEPTH = 20;

/** The properties that a schema looks at. */
function mentioned(document: SchemaDocument, schema: Schema, depth = 0): string[] {
  if (depth >= MAX_DEPTH) return [];
  return document.flatten([schema]).flatMap((part) => {
    const inner = [part.not, part.if, part.then, part.else, part.anyOf, part.oneOf].flat();
    return [
      ...Object.keys(part.properties ?? {}),
      ...(Array.isArray(part.required) ? part.required : []),
      ...inner.flatMap((next) => mentioned(document, next, depth + 1)),
    ];
  });
}

export function whenSatisfied(document: SchemaDocument, schema: Schema): Condition {
  const reads = [...new Set(mentioned(document, schema))];
  return {
    reads,
    holds(view) {
      const answers: Values = {};
      for (const property of reads) put(answers, property, view.answer(property));
      return satisfies(document, answers, schema);
    },
  };
}

export const unless = ({ reads, holds }: Condition): Condition => ({
  reads,
  holds: (view) => !holds(view),
});

export function both(outer: Condition, inner: Condition): Condition {
  if (outer === ALWAYS) return inner;
  return {
    reads: [...outer.reads, ...inner.reads],
    holds: (view) => outer.holds(view) && inner.holds(view),
  };
}
