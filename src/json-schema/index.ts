// The entry point `formloom/json-schema`: a form from a JSON Schema.
import { DefinitionError } from '../engine/definition/compiled-field.js';
import type { FormSpec, NodeSpec } from '../engine/definition/spec.js';
import { fromRoot } from '../engine/path/path.js';
import type { RuleFunction } from '../engine/rules/rule.js';
import { unknown } from '../support/suggest.js';
import { SchemaDocument } from './document.js';
import { draw } from './draw.js';
import { findingsOf } from './findings.js';
import { pathsOf } from './paths.js';
import type { Drawing, Shape } from './shape.js';

/** The settings of `fromJsonSchema`. */
export interface FromJsonSchemaOptions {
  /**
   * Properties to add to a field's spec, by its path in the data, with `*` for the items of an
   * array.
   */
  overrides?: Readonly<Record<string, Partial<NodeSpec>>>;
}

/** A few references can stand for millions of fields. */
const MAX_FIELDS = 20_000;

/** The properties of an override that have no bearing on which values a field takes. */
const COSMETIC = ['label', 'hint', 'placeholder', 'span', 'columns', 'messages', 'meta'];

function applyOverride(shape: Shape, override: Partial<NodeSpec>): void {
  if (override.type && override.type !== shape.spec.type) delete shape.spec.input;
  Object.assign(shape.spec, override);
  shape.isGuarded = Object.keys(override).some((name) => !COSMETIC.includes(name));
}

/** @param drawn - Takes the path of each field. */
function startDrawing(
  document: SchemaDocument,
  overrides: Map<string, Partial<NodeSpec>>,
  drawn: string[],
): Drawing {
  return {
    document,
    draw(schemas, place) {
      const path = place.path || '/';
      drawn.push(path);
      if (drawn.length > MAX_FIELDS) {
        throw new DefinitionError(
          `the schema for ${path}`,
          `a schema gives at most ${MAX_FIELDS} fields`,
        );
      }
      const shape = draw(schemas, place);
      const override = overrides.get(path);
      if (override) applyOverride(shape, override);
      return shape;
    },
    attempt(drawPart) {
      const count = drawn.length;
      try {
        return drawPart();
      } catch (error) {
        if (!(error instanceof DefinitionError) || drawn.length > MAX_FIELDS) throw error;
        drawn.length = count;
        return undefined;
      }
    },
  };
}

/**
 * Turns a JSON Schema (draft 7 or 2020-12) of an object into a spec whose valid submits
 * satisfy it.
 */
export function fromJsonSchema(
  schema: object,
  { overrides = {} }: FromJsonSchemaOptions = {},
): FormSpec {
  const document = new SchemaDocument(schema);
  const byPath = new Map(
    Object.entries(overrides).map(([path, override]) => [`${fromRoot(path)}`, override]),
  );
  const drawn: string[] = [];
  const drawing = startDrawing(document, byPath, drawn);
  const root = drawing.draw([document.root], {
    drawing,
    path: '',
    within: [],
    label: undefined,
    isOptional: false,
    isRow: false,
    isConditional: false,
    optionalAbove: undefined,
  });
  const { layout } = root;
  if (!layout || layout.isTuple || layout.members.some(({ role }) => role === 'whole')) {
    document.fail(document.root, 'the value of a form is an object');
  }
  for (const path of byPath.keys()) {
    if (!drawn.includes(path)) {
      throw new DefinitionError('the overrides', unknown('path', path, new Set(drawn)));
    }
  }

  const { label, title = label, hint, columns, children = [], codec, rules = [] } = root.spec;
  const satisfiesSchema: RuleFunction = (_, scope) => findingsOf(document, root, scope);
  return {
    title,
    hint,
    columns,
    children,
    codec: typeof codec === 'object' ? Object.assign({ paths: pathsOf(root) }, codec) : codec,
    rules: [...rules, satisfiesSchema],
    unknownKeys: 'keep',
  };
}
