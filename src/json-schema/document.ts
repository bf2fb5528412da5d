// A schema as a whole: its dialect, its references, and the place of each part for error messages.
import { dereference } from '@cfworker/json-schema';
import { DefinitionError } from '../engine/definition/compiled-field.js';
import { describe, isRecord } from '../support/data.js';
import { upperBound, type Keywords, type Schema } from './keywords.js';

/** The keywords that hold schemas by name. */
const MAPS = [
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
  'definitions',
  '$defs',
];

/** The keywords that hold one schema or a list of them. */
const APPLICATORS = [
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
];

/** Zod writes a pattern as it was given, and the `u` flag refuses such everyday escapes as `\-`. */
function compilePattern(source: string): RegExp {
  try {
    return new RegExp(source, 'u');
  } catch {
    return new RegExp(source);
  }
}

export class SchemaDocument {
  readonly root: Keywords;
  /** Up to draft 7, whatever stands beside a `$ref` is ignored. */
  readonly refsStandAlone: boolean;
  readonly #lookup: Record<string, Schema>;
  readonly #places = new Map<Keywords, string>();
  readonly #patterns = new Map<string, RegExp>();
  readonly #maxLengths = new WeakMap<Keywords, number>();

  constructor(given: unknown) {
    if (!isRecord(given)) throw new DefinitionError('the schema', 'expected an object');
    try {
      // `dereference` writes its notes into the schema, so it gets a copy.
      this.root = JSON.parse(JSON.stringify(given));
      this.refsStandAlone = /draft-0[467]/.test(`${this.root.$schema}`);
      this.#survey(this.root, '#');
      this.#lookup = dereference(this.root);
    } catch (error) {
      throw error instanceof DefinitionError
        ? error
        : new DefinitionError('the schema', describe(error));
    }
    // A reference may lead outside the standard keywords, as to OpenAPI's `components`.
    for (const schema of this.#places.keys()) {
      if (typeof schema.$ref === 'string') this.#survey(this.target(schema), schema.$ref);
    }
  }

  fail(schema: Keywords, problem: string): never {
    throw new DefinitionError(`the schema at ${this.#places.get(schema) ?? '#'}`, problem);
  }

  /** The schema that a `$ref` points to. */
  target(schema: Keywords): Schema {
    // `dereference` passes over a dependency that is named like a keyword, such as `type`.
    const address = schema.__absolute_ref__ ?? `${this.root.__absolute_uri__}${schema.$ref}`;
    const target = this.#lookup[address];
    if (target !== undefined) return target;
    const name = JSON.stringify(schema.$ref);
    return this.fail(schema, `"$ref" ${name} is not in this schema, and nothing is fetched`);
  }

  /**
   * The schemas that all apply: those given, with whatever they bring in by `$ref` and `allOf`.
   * @param within - Schemas that a reference must not lead back to.
   */
  flatten(schemas: Schema[], within: readonly Keywords[] = []): Keywords[] {
    return schemas.flatMap((schema): Keywords[] => {
      if (!isRecord(schema)) return [];
      const trail = [...within, schema];
      const target = schema.$ref === undefined ? true : this.target(schema);
      if (trail.includes(target as Keywords)) {
        this.fail(schema, `"$ref" ${JSON.stringify(schema.$ref)} leads back here without end`);
      }
      // Where a reference stands alone, a title beside it is still meant for people.
      const { title, description, nullable } = schema;
      const isAlone = schema.$ref && this.refsStandAlone;
      const part: Keywords = isAlone ? { title, description, nullable } : schema;
      return [part, ...this.flatten([target, ...(part.allOf ?? [])], trail)];
    });
  }

  pattern(source: string): RegExp {
    const pattern = this.#patterns.get(source) ?? compilePattern(source);
    this.#patterns.set(source, pattern);
    return pattern;
  }

  /** The `maxLength` of a schema and of all that it brings in. */
  maxLength(schema: Keywords): number {
    let length = this.#maxLengths.get(schema);
    if (length === undefined) {
      length = upperBound(this.flatten([schema]), 'maxLength') ?? Infinity;
      this.#maxLengths.set(schema, length);
    }
    return length;
  }

  /** Notes where each part is, and refuses now what would only fail once there is data. */
  #survey(schema: unknown, place: string): void {
    if (Array.isArray(schema)) {
      schema.forEach((part, index) => this.#survey(part, `${place}/${index}`));
      return;
    }
    if (!isRecord(schema) || this.#places.has(schema)) return;
    this.#places.set(schema, place);
    // `dereference` would resolve the reference against an `$id` that is to be ignored.
    if (this.refsStandAlone && schema.$ref && schema !== this.root) delete schema.$id;
    if (schema.$dynamicRef || schema.$recursiveRef) {
      this.fail(schema, 'a dynamic reference cannot be drawn');
    }
    try {
      if (schema.pattern !== undefined) this.pattern(schema.pattern as string);
      for (const source of Object.keys(schema.patternProperties ?? {})) this.pattern(source);
    } catch (error) {
      this.fail(schema, describe(error));
    }
    for (const name of APPLICATORS) this.#survey(schema[name], `${place}/${name}`);
    for (const name of MAPS) {
      for (const [key, part] of Object.entries(schema[name] ?? {})) {
        this.#survey(part, `${place}/${name}/${key}`);
      }
    }
  }
}
