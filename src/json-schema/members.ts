import { printFragment } from '../engine/path/fragment.js';
import { isMissing, isRecord, put, type Values } from '../engine/support/data.js';
import { keyword, typesOf, type Keywords, type Schema, type SchemaDocument } from './resolve.js';
import { CHOICE, humanize, type Choice, type Member, type Place, type Shape, type Test } from './shape.js';

export const isEmpty = (value: unknown): boolean => isMissing(value) || (isRecord(value) && !Object.keys(value).length);

const both = (outer: Test | undefined, inner: Test): Test =>
  outer ? { holds: (read) => outer.holds(read) && inner.holds(read), reads: [...outer.reads, ...inner.reads] } : inner;

/** The properties that a condition looks at. */
function mentioned(document: SchemaDocument, schema: Schema, depth = 0): string[] {
  return document
    .flatten(depth < 20 ? [schema] : [])
    .flatMap((part) => [
      ...Object.keys(part.properties ?? {}),
      ...(part.required ?? []),
      ...[part.not, part.if, part.then, part.else, part.anyOf, part.oneOf]
        .flat()
        .flatMap((inner) => mentioned(document, inner, depth + 1)),
    ]);
}

function testOf(place: Place, schema: Schema, expected: boolean): Test {
  const reads = [...new Set(mentioned(place.document, schema))];
  return {
    reads,
    holds(read) {
      const value: Values = {};
      for (const key of reads) if (!isEmpty(read(key))) put(value, key, read(key));
      return !place.document.errors(value, schema).length === expected;
    },
  };
}

/** Two schemas with the same look can share a field. */
const lookOf = (parts: Keywords[]): string =>
  JSON.stringify([
    typesOf(parts),
    ...['enum', 'const', 'format', 'properties', 'items', 'oneOf', 'anyOf'].map((name) => keyword(parts, name)),
  ]);

/** Works out the fields of an object or a choice, and when each is shown and required. */
export class Members {
  readonly members: Member[] = [];
  readonly choices: Choice[] = [];
  /** Members and choices together, in the order that they are drawn. */
  readonly order: (Member | Choice)[] = [];
  readonly #looks = new Map<Member, string>();
  readonly #required: [string, Test | undefined][] = [];

  constructor(parts: Keywords[], place: Place) {
    this.#collect(parts, undefined, place);
    for (const [property, test] of this.#required) {
      if (!this.members.some((member) => member.property === property)) this.#add(property, [true], test, place);
      for (const member of this.members) if (member.property === property) member.required.push(test);
    }
    // Fields whose conditions wait for each other could never appear, so they always show.
    for (const member of this.members) if (this.#needs(member, member, new Set())) member.shown = [];
  }

  #needs(from: Member, wanted: Member, seen: Set<Member>): boolean {
    const reads = from.shown.flatMap((test) => test.reads);
    return this.members.some(
      (next) =>
        reads.includes(next.property!) &&
        (next === wanted || (!seen.has(next) && seen.add(next) && this.#needs(next, wanted, seen))),
    );
  }

  #push(property: string | undefined, schemas: Schema[], shape: Shape, test: Test | undefined): Member {
    let key = property ?? '$value';
    for (let n = 2; this.members.some((member) => member.key === key); n++) key = `${property ?? '$value'}$${n}`;
    const member: Member = { key, property, schemas, shape, shown: test ? [test] : [], required: [] };
    this.members.push(member);
    this.order.push(member);
    return member;
  }

  #add(property: string, schemas: Schema[], test: Test | undefined, place: Place): void {
    if (schemas.includes(false)) return;
    const parts = place.document.flatten(schemas);
    const look = lookOf(parts);
    const same = this.members.filter((member) => member.property === property);
    const onlyConstrains = !typesOf(parts) && !parts.some((part) => 'const' in part || part.enum);
    const twin = same.find((member) => !member.shown.length || onlyConstrains || this.#looks.get(member) === look);
    if (twin) {
      if (test && twin.shown.length) twin.shown.push(test);
      return;
    }
    const optional = !this.#required.some(([key, when]) => key === property && when === test);
    const shape = place.draw(schemas, {
      ...place,
      path: `${place.path}/${printFragment(property)}`,
      optional,
      label: humanize(property),
    });
    // The constant that tells alternatives apart needs no asking.
    if (test && keyword(parts, 'const') !== undefined) shape.spec.default ??= keyword(parts, 'const');
    this.#looks.set(this.#push(property, schemas, shape, test), look);
  }

  #collect(parts: Keywords[], test: Test | undefined, place: Place): void {
    const properties = new Map<string, Schema[]>();
    for (const part of parts) {
      for (const key of Array.isArray(part.required) ? part.required : []) this.#required.push([key, test]);
      for (const [key, schema] of Object.entries<Schema>(part.properties ?? {}))
        properties.set(key, [...(properties.get(key) ?? []), schema]);
    }
    for (const [key, schemas] of properties) this.#add(key, schemas, test, place);

    const follow = (schema: Schema | undefined, condition: Test): void => {
      const inner = place.document.flatten(schema === undefined ? [] : [schema], place.within);
      this.#collect(inner, both(test, condition), { ...place, within: [...place.within, ...inner] });
    };
    for (const part of parts) {
      if (part.if !== undefined) {
        follow(part.then, testOf(place, part.if, true));
        follow(part.else, testOf(place, part.if, false));
      }
      for (const dependencies of [part.dependencies, part.dependentRequired, part.dependentSchemas]) {
        for (const [key, then] of Object.entries<Schema | string[]>(dependencies ?? {})) {
          follow(Array.isArray(then) ? { required: then } : then, testOf(place, { required: [key] }, true));
        }
      }
      for (const alternatives of [part.oneOf, part.anyOf])
        if (alternatives) this.#choose(alternatives, test, place, follow, parts);
    }
  }

  #choose(
    source: Schema[],
    test: Test | undefined,
    place: Place,
    follow: (schema: Schema, when: Test) => void,
    around: Keywords[],
  ): void {
    const { document } = place;
    const kindOf = (schema: Schema): string | undefined =>
      typesOf(document.flatten([schema]))?.find((type) => type !== 'null');
    const isObject = typesOf(around)?.includes('object');
    // Alternatives that add no field ("email or phone is required") are a matter for the validator alone.
    const addsFields = (schema: Schema): boolean =>
      document
        .flatten([schema])
        .some((part) =>
          Object.keys(part.properties ?? {}).some((key) => !this.members.some(({ property }) => property === key)),
        );
    if (isObject && !source.some(addsFields)) return;

    const choice: Choice = {
      key: this.choices.length ? `${CHOICE}${this.choices.length + 1}` : CHOICE,
      alternatives: source,
      shown: test,
    };
    this.choices.push(choice);
    this.order.push(choice);
    source.forEach((schema, index) => {
      const chosen: Test = { holds: (read) => read(choice.key) === index, reads: [] };
      if (isObject || kindOf(schema) === 'object') return follow(schema, chosen);
      if (isNull(document.flatten([schema]))) return;
      const taken = {
        oneOf: undefined,
        anyOf: undefined,
        allOf: undefined,
        $ref: undefined,
        default: undefined,
        title: undefined,
      };
      const shared = around.map((part) => ({ ...part, ...taken }));
      const member = this.#push(
        undefined,
        [schema],
        place.draw([schema, ...shared], { ...place, optional: false }),
        both(test, chosen),
      );
      member.required.push(undefined);
    });
  }
}

export const isNull = (parts: Keywords[]): boolean =>
  typesOf(parts)?.join() === 'null' || parts.some((part) => part.const === null);
