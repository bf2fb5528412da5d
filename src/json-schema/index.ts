import { DefinitionError } from '../engine/definition/def.js';
import type { FormSpec, NodeSpec } from '../engine/definition/spec.js';
import { fromRoot } from '../engine/path/path.js';
import type { RuleFunction } from '../engine/rules/rule.js';
import { unknown } from '../engine/support/suggest.js';
import { draw } from './draw.js';
import { findingsOf } from './findings.js';
import { SchemaDocument } from './resolve.js';
import type { Place } from './shape.js';

export interface FromJsonSchemaOptions {
  /** Properties to add to a field's spec, by its path in the data, with `*` for the items of an array. */
  overrides?: Readonly<Record<string, Partial<NodeSpec>>>;
}

/** A few references can stand for millions of fields. */
const MAX_FIELDS = 20_000;

/** Turns a JSON Schema (draft 7 or 2020-12) of an object into a spec whose valid submits satisfy it. */
export function fromJsonSchema(schema: object, { overrides = {} }: FromJsonSchemaOptions = {}): FormSpec {
  const document = new SchemaDocument(schema);
  const looks = new Map(Object.entries(overrides).map(([path, look]) => [`${fromRoot(path)}`, look]));
  const drawn = new Set<string>();
  let count = 0;
  const drawWithLook: Place['draw'] = (schemas, place) => {
    if (++count > MAX_FIELDS)
      throw new DefinitionError(`the schema for ${place.path}`, `a schema gives at most ${MAX_FIELDS} fields`);
    const shape = draw(schemas, place);
    const look = looks.get(place.path || '/');
    drawn.add(place.path || '/');
    if (look?.type && look.type !== shape.spec.type) delete shape.spec.input;
    Object.assign(shape.spec, look);
    return shape;
  };

  const root = drawWithLook([document.root], {
    document,
    path: '',
    within: [],
    optional: false,
    label: undefined,
    draw: drawWithLook,
  });
  if (!root.choices || root.members!.some(({ property }) => property === undefined))
    document.fail(document.root, 'the value of a form is an object');
  for (const path of looks.keys())
    if (!drawn.has(path)) throw new DefinitionError('the overrides', unknown('path', path, drawn));

  const { label, title = label, hint, columns, children, codec, rules = [] } = root.spec;
  const satisfiesSchema: RuleFunction = (_, scope) => findingsOf(document, root, scope);
  return { title, hint, columns, children: children!, codec, rules: [...rules, satisfiesSchema], unknownKeys: 'keep' };
}
