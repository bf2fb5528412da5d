// Where in a schema the import is, and what all its places share.
import type { NodeSpec } from '../../../engine/definition/spec.js';
import { printFragment } from '../../../engine/path/fragment.js';
import { SchemaDocument } from '../../../json-schema/document.js';
import type { Keywords, Schema } from '../../../json-schema/keywords.js';
import type { OpenProblem } from '../opened.js';
import type { Applied } from './applied.js';

/** Stands in the place of a schema that is in another file, and holds its address. */
const ELSEWHERE = '$elsewhere';

/** A reference to another file costs one field its meaning, and not the whole schema. */
export class LenientDocument extends SchemaDocument {
  override target(schema: Keywords): Schema {
    try {
      return super.target(schema);
    } catch {
      return { [ELSEWHERE]: schema.$ref };
    }
  }
}

export interface Place {
  document: SchemaDocument;
  problems: OpenProblem[];
  /** Makes the field for a value, or nothing where it can have none. */
  fieldFor(schemas: Schema[], place: Place): NodeSpec | undefined;
  /** The pattern of the path in the data. It is empty for the form. */
  path: string;
  /** The schemas around this one, to which a reference must not lead back. */
  within: Keywords[];
}

export const placeOf = (place: Place, property: string): Place => ({
  ...place,
  path: `${place.path}/${printFragment(property)}`,
});

export function report({ problems, path }: Place, message: string): void {
  problems.push({ where: path ? `field ${path}` : 'the form', message });
}

export function reportUnused({ unused }: Applied, place: Place): void {
  for (const [name, value] of unused) {
    if (name === ELSEWHERE) report(place, `"${value}" is not in this file, so it is left out`);
    else report(place, `"${name}" is not carried over`);
  }
}
