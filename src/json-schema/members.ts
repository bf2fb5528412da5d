// Works out the members and choices of an object, and when each is shown and required.
import { printFragment } from '../engine/path/fragment.js';
import { isNullAlternative, schemasFor, tagsOf } from './alternatives.js';
import { both, unless, whenSatisfied } from './conditions.js';
import { dictionaryOf, drawEntries } from './dictionary.js';
import type { SchemaDocument } from './document.js';
import {
  constraintsOf,
  keyword,
  listedValues,
  propertiesOf,
  typesOf,
  upperBound,
} from './keywords.js';
import type { Keywords, Schema } from './keywords.js';
import { humanize, toOption } from './labels.js';
import {
  ALWAYS,
  inside,
  type Choice,
  type Condition,
  type Member,
  type Place,
  type Tag,
} from './shape.js';

/** Schemas that apply to the object, and when they do. */
interface Branch {
  parts: Keywords[];
  when: Condition;
  place: Place;
  /** Whether the value is known to be an object here. */
  isObject: boolean;
  /** The property whose presence or value leads here. It has its field already. */
  cause?: string;
}

const LOOK_KEYWORDS = [
  'enum',
  'const',
  'format',
  'properties',
  'additionalProperties',
  'items',
  'oneOf',
  'anyOf',
];

/** Two schemas with the same look can share a field. */
const lookOf = (parts: Keywords[]): string =>
  JSON.stringify([typesOf(parts), ...LOOK_KEYWORDS.map((name) => keyword(parts, name))]);

class Collector {
  readonly found: (Member | Choice)[] = [];
  readonly #document: SchemaDocument;
  readonly #byProperty = new Map<string, Member[]>();
  readonly #looks = new Map<Member, string>();
  readonly #required: [property: string, Branch][] = [];
  readonly #branches: Branch[] = [];

  constructor(root: Branch) {
    this.#document = root.place.drawing.document;
    this.#collect(root);
    for (const [property, branch] of this.#required) this.#require(property, branch);
    for (const { when } of this.#branches) when.reads.forEach((property) => this.#expose(property));
    for (const branch of this.#branches) this.#addEntries(branch);
    // Fields whose conditions wait for each other could never appear, so they always show.
    for (const member of [...this.#byProperty.values()].flat()) {
      if (this.#waitsForItself(member)) member.shown = [ALWAYS];
    }
  }

  #membersFor(property: string): Member[] {
    return this.#byProperty.get(property) ?? [];
  }

  #waitsForItself(member: Member): boolean {
    const awaited = ({ shown }: Member): Member[] =>
      shown.flatMap(({ reads }) => reads).flatMap((property) => this.#membersFor(property));
    const reached = new Set(awaited(member));
    for (const next of reached) awaited(next).forEach((further) => reached.add(further));
    return reached.has(member);
  }

  #collect(branch: Branch): void {
    const { parts, cause } = branch;
    this.#branches.push(branch);
    for (const { required } of parts) {
      if (Array.isArray(required)) {
        for (const property of required) this.#required.push([property, branch]);
      }
    }
    for (const [property, schemas] of propertiesOf(parts)) {
      if (property !== cause || !this.#byProperty.has(property)) {
        this.#addProperty(property, schemas, branch);
      }
    }
    for (const part of parts) {
      this.#collectConditions(part, branch);
      if (part.oneOf) this.#addChoice(part.oneOf, branch);
      if (part.anyOf) this.#addChoice(part.anyOf, branch);
    }
  }

  #branchOff(
    from: Branch,
    schema: Schema | undefined,
    condition: Condition,
    cause?: string,
  ): Branch {
    const { place } = from;
    const parts = this.#document.flatten(schema === undefined ? [] : [schema], place.within);
    return {
      parts,
      when: both(from.when, condition),
      place: { ...place, within: [...place.within, ...parts] },
      isObject: from.isObject || !!keyword(parts, 'type')?.includes('object'),
      cause,
    };
  }

  #collectConditions(part: Keywords, branch: Branch): void {
    if (part.if !== undefined) {
      const condition = whenSatisfied(this.#document, part.if);
      this.#collect(this.#branchOff(branch, part.then, condition));
      this.#collect(this.#branchOff(branch, part.else, unless(condition)));
    }
    for (const dependencies of [part.dependencies, part.dependentRequired, part.dependentSchemas]) {
      for (const [property, needed] of Object.entries<Schema | string[]>(dependencies ?? {})) {
        const schema = Array.isArray(needed) ? { required: needed } : needed;
        const isGiven = whenSatisfied(this.#document, { required: [property] });
        this.#collect(this.#branchOff(branch, schema, isGiven, property));
      }
    }
  }

  #addProperty(property: string, schemas: Schema[], branch: Branch): void {
    if (schemas.includes(false)) return;
    const parts = this.#document.flatten(schemas);
    const look = lookOf(parts);
    const onlyConstrains =
      !typesOf(parts) && !listedValues(parts) && !parts.some((part) => part.anyOf ?? part.oneOf);
    const twin = this.#membersFor(property).find(
      (member) =>
        member.shown.includes(ALWAYS) || onlyConstrains || this.#looks.get(member) === look,
    );
    if (!twin) this.#looks.set(this.#drawProperty(property, schemas, branch), look);
    else if (!twin.shown.includes(ALWAYS)) {
      twin.shown.push(branch.when);
      // Where alternatives share a list, it has to take the longest.
      const { spec } = twin.shape;
      const maxItems = upperBound(parts, 'maxItems');
      if (spec.maxItems < (maxItems ?? Infinity)) spec.maxItems = maxItems;
    }
  }

  #drawProperty(property: string, schemas: Schema[], branch: Branch): Member {
    const { place, when, parts } = branch;
    const inner = inside(place, {
      path: `${place.path}/${printFragment(property)}`,
      label: humanize(property),
      isOptional: !parts.some(
        ({ required }) => Array.isArray(required) && required.includes(property),
      ),
      isConditional: place.isConditional || when !== ALWAYS,
    });
    const shape = place.drawing.draw(schemas, inner);
    const constant = keyword(this.#document.flatten(schemas), 'const');
    // A constant that comes with a branch needs no asking.
    if (when !== ALWAYS && constant !== undefined) shape.spec.default ??= constant;
    const member: Member = {
      role: 'property',
      property,
      key: '',
      schemas,
      shape,
      shown: [when],
      required: [],
    };
    this.#add(property, member);
    return member;
  }

  #require(property: string, branch: Branch): void {
    if (!this.#byProperty.has(property)) {
      const dictionary = dictionaryOf(this.#document, branch.parts);
      const inner = dictionary?.takes(property) ? dictionary.schemas : [true];
      const drawn = branch.place.drawing.attempt(
        () => this.#drawProperty(property, inner, branch).shape,
      );
      if (!drawn) this.#drawProperty(property, [true], branch);
    }
    for (const member of this.#membersFor(property)) member.required.push(branch.when);
  }

  /** A condition can read a property only through a field, even if there is nothing to ask. */
  #expose(property: string): void {
    if (this.#byProperty.has(property)) return;
    const shape = { spec: { type: 'hidden' } };
    this.#add(property, {
      role: 'property',
      property,
      key: '',
      schemas: [],
      shape,
      shown: [ALWAYS],
      required: [],
    });
  }

  #add(property: string, member: Member): void {
    this.#byProperty.set(property, [...this.#membersFor(property), member]);
    this.found.push(member);
  }

  #addEntries({ parts, when, place }: Branch): void {
    const dictionary = dictionaryOf(this.#document, parts);
    if (!dictionary) return;
    const isDeclared = (key: string): boolean => this.#byProperty.has(key);
    const entries = drawEntries(dictionary, parts, place, { shown: when, isDeclared });
    if (entries) this.found.push(entries);
  }

  #addChoice(alternatives: Schema[], branch: Branch): void {
    const document = this.#document;
    const tags = tagsOf(document, alternatives, keyword(branch.parts, 'discriminator'));
    const choice: Choice = { key: '', alternatives, shown: branch.when, chosen: [] };
    const decider = this.#deciderOf(alternatives, tags, branch);
    if (decider !== undefined) return this.#addDecidedChoice(choice, decider, tags, branch);
    // Alternatives that add no field ("email or phone is required") are left to the schema.
    if (branch.isObject && !alternatives.some((schema) => this.#addsFields(schema))) return;

    choice.tag = tags[0];
    this.found.push(choice);
    alternatives.forEach((schema, index) => {
      const isPicked: Condition = { holds: (view) => view.picked(choice) === index, reads: [] };
      choice.chosen.push(isPicked);
      if (isNullAlternative(document, schema)) return;
      const type = typesOf(document.flatten([schema]))?.find((name) => name !== 'null');
      if (!branch.isObject && type !== 'object') return this.#addWhole(schema, isPicked, branch);
      const inner = this.#branchOff(branch, schema, isPicked, choice.tag?.property);
      if (choice.tag) this.#addTag(choice.tag, index, inner);
      this.#collect({ ...inner, isObject: true });
    });
  }

  #addsFields(schema: Schema): boolean {
    const parts = this.#document.flatten([schema]);
    const isNew = (property: string): boolean => !this.#byProperty.has(property);
    return [...propertiesOf(parts).keys()].some(isNew) || !!dictionaryOf(this.#document, parts);
  }

  /** A property that is asked outside the alternatives, and that each of them constrains. */
  #deciderOf(alternatives: Schema[], tags: Tag[], { cause }: Branch): string | undefined {
    const candidates = tags.map(({ property }) => property);
    const constrains = (schema: Schema): boolean =>
      cause !== undefined && schemasFor(this.#document, schema, cause).length > 0;
    if (cause !== undefined && alternatives.every(constrains)) candidates.unshift(cause);
    return candidates.find((property) =>
      this.#membersFor(property).some(({ role }) => role === 'property'),
    );
  }

  #addDecidedChoice(choice: Choice, decider: string, tags: Tag[], branch: Branch): void {
    const values = tags.find(({ property }) => property === decider)?.values;
    const [{ shape }] = this.#membersFor(decider);
    // A base that says only "a string" leaves it to the alternatives to list the values.
    if (values && branch.when === ALWAYS && shape.spec.type === 'text' && !shape.isGuarded) {
      const options = values.flat().map((value) => toOption(value));
      shape.spec = { ...shape.spec, type: 'picker', input: undefined, options };
    }
    choice.decider = decider;
    this.found.push(choice);
    choice.alternatives.forEach((schema, index) => {
      const allOf = values
        ? [{ enum: values[index] }]
        : schemasFor(this.#document, schema, decider);
      const isChosen = whenSatisfied(this.#document, {
        properties: { [decider]: { allOf } },
        required: [decider],
      });
      choice.chosen.push(isChosen);
      this.#collect(this.#branchOff(branch, schema, isChosen, decider));
    });
  }

  /** The picker has asked for the tag already, unless the alternative has several. */
  #addTag({ property, values }: Tag, index: number, branch: Branch): void {
    const member = this.#drawProperty(property, [{ enum: values[index] }], branch);
    const { shape } = member;
    if (values[index].length !== 1) return;
    shape.spec.default ??= values[index][0];
    // An override is meant for a field that can be seen.
    if (shape.isGuarded) return;
    member.role = 'tag';
    shape.spec = { type: 'hidden', label: shape.spec.label, default: shape.spec.default };
  }

  #addWhole(schema: Schema, isPicked: Condition, { parts, when, place }: Branch): void {
    const shape = place.drawing.draw([schema, ...constraintsOf(parts)], inside(place, {}));
    const shown = [both(when, isPicked)];
    this.found.push({
      role: 'whole',
      key: '',
      schemas: [schema],
      shape,
      shown,
      required: [ALWAYS],
    });
  }
}

/**
 * The members and choices of an object, or of a choice between types, in the order that they
 * are asked.
 */
export function collectMembers(parts: Keywords[], place: Place): (Member | Choice)[] {
  const types = typesOf(parts)?.filter((type) => type !== 'null');
  return new Collector({ parts, when: ALWAYS, place, isObject: types?.join() === 'object' }).found;
}
