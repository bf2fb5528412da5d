import { dereference, validate, type OutputUnit, type SchemaDraft } from '@cfworker/json-schema';
import { DefinitionError } from '../engine/definition/def.js';
import { describe, isRecord, type Values } from '../engine/support/data.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a schema is open-ended JSON
export type Keywords = Record<string, any>;
export type Schema = boolean | Keywords;

/** The keywords that hold schemas by name, and those that hold one schema or a list. */
const MAPS = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies', 'definitions', '$defs'];
const PLACES = [
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'items',
  'prefixItems',
  'contains',
  'additionalProperties',
  'additionalItems',
  'propertyNames',
];

/** The validator asks `key in object`, which would find `constructor` on any ordinary object. */
function bare(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => bare(item ?? null));
  if (!isRecord(value)) return value;
  const copy: Values = Object.create(null);
  for (const [key, part] of Object.entries(value)) if (part !== undefined) copy[key] = bare(part);
  return copy;
}

/** A schema with its local references, and the validator for its parts. */
export class SchemaDocument {
  readonly root: Keywords;
  readonly #draft: SchemaDraft;
  readonly #lookup: Record<string, Schema>;
  readonly #places = new Map<Keywords, string>();

  constructor(given: unknown) {
    if (!isRecord(given)) throw new DefinitionError('the schema', 'expected an object');
    try {
      // The validator writes its notes into the schema, so it gets a copy.
      this.root = JSON.parse(JSON.stringify(given));
      this.#lookup = dereference(this.root);
    } catch (error) {
      throw new DefinitionError('the schema', describe(error));
    }
    const dialect = `${this.root.$schema}`;
    this.#draft = dialect.includes('draft-04') ? '4' : /draft-0[67]/.test(dialect) ? '7' : '2020-12';
    this.#survey(this.root, '#');
  }

  fail(schema: Keywords, problem: string): never {
    throw new DefinitionError(`the schema at ${this.#places.get(schema) ?? '#'}`, problem);
  }

  target(schema: Keywords): Schema {
    const target = this.#lookup[schema.__absolute_ref__ ?? schema.$ref];
    return (
      target ?? this.fail(schema, `"$ref" ${JSON.stringify(schema.$ref)} is not in this schema, and nothing is fetched`)
    );
  }

  /** The schemas that all apply: those given, with whatever they bring in by `$ref` and `allOf`. */
  flatten(schemas: Schema[], within: readonly Keywords[] = []): Keywords[] {
    return schemas.flatMap((schema): Keywords[] => {
      if (!isRecord(schema)) return [];
      const trail = [...within, schema];
      const target = schema.$ref === undefined ? true : this.target(schema);
      if (trail.includes(target as Keywords))
        this.fail(schema, `"$ref" ${JSON.stringify(schema.$ref)} leads back here without end`);
      // Draft 7 ignores what stands beside a reference, but a title there is still meant for people.
      const own =
        schema.$ref && this.#draft !== '2020-12' ? { title: schema.title, description: schema.description } : schema;
      return [own, ...this.flatten([target, ...((own as Keywords).allOf ?? [])], trail)];
    });
  }

  errors(value: unknown, schema: Schema = this.root): OutputUnit[] {
    const { valid, errors } = validate(bare(value), schema, this.#draft, this.#lookup, false);
    return valid ? [] : errors;
  }

  /** The value of the keyword at a location that the validator has reported. */
  keywordAt(location: string): unknown {
    return decodePointer(location).reduce<Keywords | undefined>(
      (at, key) => (key === '$ref' && typeof at?.$ref === 'string' ? this.target(at) : at?.[key]),
      this.root,
    );
  }

  /** Notes where each part is, and refuses now what the validator would only throw on later. */
  #survey(schema: unknown, place: string): void {
    if (Array.isArray(schema)) return schema.forEach((part, index) => this.#survey(part, `${place}/${index}`));
    if (!isRecord(schema)) return;
    this.#places.set(schema, place);
    if (typeof schema.$ref === 'string') this.target(schema);
    if (schema.$dynamicRef || schema.$recursiveRef) this.fail(schema, 'a dynamic reference cannot be drawn');
    try {
      for (const pattern of [schema.pattern ?? '', ...Object.keys(schema.patternProperties ?? {})])
        new RegExp(pattern as string, 'u');
    } catch (error) {
      this.fail(schema, describe(error));
    }
    for (const keyword of PLACES) this.#survey(schema[keyword], `${place}/${keyword}`);
    for (const keyword of MAPS) {
      for (const [name, part] of Object.entries(schema[keyword] ?? {}))
        this.#survey(part, `${place}/${keyword}/${name}`);
    }
  }
}

export const decodePointer = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((part) => decodeURI(part).replaceAll('~1', '/').replaceAll('~0', '~'));

/** The first value that any of the schemas gives a keyword. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for Keywords
export const keyword = (parts: Keywords[], name: string): any => parts.find((part) => part[name] !== undefined)?.[name];

const HINTS: Record<string, string[]> = {
  object: ['properties', 'required', 'dependentRequired', 'dependentSchemas', 'dependencies'],
  array: ['items', 'prefixItems'],
  number: ['minimum', 'maximum', 'multipleOf'],
  string: ['minLength', 'maxLength', 'pattern', 'format'],
};

/** The types that all the schemas allow; where none says, the one that their keywords suggest. */
export function typesOf(parts: Keywords[]): string[] | undefined {
  const lists = parts.filter(({ type }) => type).map(({ type }): string[] => [type].flat());
  const allows = (list: string[], type: string): boolean =>
    list.includes(type) || (type === 'integer' && list.includes('number'));
  if (lists.length) return [...new Set(lists.flat())].filter((type) => lists.every((list) => allows(list, type)));
  const hinted = Object.keys(HINTS).find((type) => HINTS[type].some((name) => keyword(parts, name) !== undefined));
  return hinted ? [hinted] : undefined;
}
