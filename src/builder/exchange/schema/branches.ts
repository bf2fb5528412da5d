// Gathers the properties of an object from all its branches, each with the condition that it is
// under.
import { tagsOf } from '../../../json-schema/alternatives.js';
import { keyword, propertiesOf, type Schema } from '../../../json-schema/keywords.js';
import { toOption } from '../../../json-schema/labels.js';
import type { Tag } from '../../../json-schema/shape.js';
import { Applied } from './applied.js';
import { ALWAYS, allOf, isAmong, isAnswered, not, testOf } from './expressions.js';
import type { Subject, Test } from './expressions.js';
import { report, reportUnused, type Place } from './place.js';

/** What one branch says about the value of a property. */
export interface Declaration {
  schemas: Schema[];
  when: Test;
  /** The place of the object, as that branch has it. */
  place: Place;
}

export interface Property {
  declarations: Declaration[];
  /** It is required if any of these holds. */
  required: string[];
}

interface Branch {
  when: Test;
  place: Place;
  /** The property whose value has chosen it, and about which it has nothing to add. */
  tag?: string;
}

const UNSTATED = 'so its fields are always shown, and none is required';

const requiredIn = (applied: Applied): string[] =>
  applied.takeAll('required').filter(Array.isArray).flat();

export class Branches implements Subject {
  readonly properties = new Map<string, Property>();
  readonly document: Subject['document'];
  readonly given: ReadonlySet<string>;

  constructor(applied: Applied, place: Place) {
    this.document = place.document;
    this.given = new Set(requiredIn(applied));
    this.#gather(applied, { when: ALWAYS, place });
  }

  #property(name: string): Property {
    const property = this.properties.get(name) ?? { declarations: [], required: [] };
    this.properties.set(name, property);
    return property;
  }

  #gather(applied: Applied, branch: Branch): void {
    const { when, place, tag } = branch;
    applied.take('properties');
    for (const [name, schemas] of propertiesOf(applied.parts)) {
      if (name !== tag) this.#property(name).declarations.push({ schemas, when, place });
    }
    for (const name of requiredIn(applied)) {
      if (when && name !== tag) this.#property(name).required.push(when);
    }
    this.#gatherIfs(applied, branch);
    this.#gatherDependencies(applied, branch);
    for (const name of ['oneOf', 'anyOf']) {
      for (const alternatives of applied.takeAll(name)) {
        this.#gatherUnion(name, alternatives, applied, branch);
      }
    }
  }

  #branchOff(from: Branch, schema: Schema | undefined, test: Test, tag?: string): void {
    if (schema === undefined) return;
    if (schema === false) report(from.place, 'a branch that allows no answers is not carried over');
    const applied = new Applied(this.document.flatten([schema], from.place.within));
    const place = { ...from.place, within: [...from.place.within, ...applied.parts] };
    if (tag !== undefined) applied.take('title');
    this.#gather(applied, { when: from.when && test && allOf([from.when, test]), place, tag });
    reportUnused(applied, place);
  }

  #gatherIfs(applied: Applied, branch: Branch): void {
    for (const name of ['if', 'then', 'else']) applied.take(name);
    for (const part of applied.parts.filter((one) => one.if !== undefined)) {
      const test = testOf(part.if, [], this);
      if (!test) report(branch.place, `an "if" cannot be written as an expression, ${UNSTATED}`);
      this.#branchOff(branch, part.then, test);
      this.#branchOff(branch, part.else, test && not(test));
    }
  }

  #gatherDependencies(applied: Applied, branch: Branch): void {
    const dependencies = ['dependencies', 'dependentRequired', 'dependentSchemas']
      .flatMap((name) => applied.takeAll(name))
      .flatMap(Object.entries<Schema | string[]>);
    for (const [name, needed] of dependencies) {
      const schema = Array.isArray(needed) ? { required: needed } : needed;
      this.#branchOff(branch, schema, isAnswered([name]));
    }
  }

  #gatherUnion(name: string, alternatives: Schema[], applied: Applied, branch: Branch): void {
    if (alternatives.length === 1) return this.#branchOff(branch, alternatives[0], ALWAYS);
    const tags = tagsOf(this.document, alternatives, applied.take('discriminator'));
    const tag = tags.find(({ property }) => this.properties.has(property)) ?? tags.at(0);
    if (!tag) {
      report(branch.place, `no property tells the alternatives of "${name}" apart, ${UNSTATED}`);
      for (const schema of alternatives) this.#branchOff(branch, schema, undefined);
      return;
    }
    this.#declareTag(tag, alternatives, branch);
    // A value among an alternative's is an answer, so a dependency on the tag need not say so too.
    const when = branch.when === isAnswered([tag.property]) ? ALWAYS : branch.when;
    alternatives.forEach((schema, index) => {
      const test = isAmong([tag.property], tag.values[index]);
      this.#branchOff({ ...branch, when }, schema, test, tag.property);
    });
  }

  /** The tag offers the values of all the alternatives, under their titles. */
  #declareTag({ property, values }: Tag, alternatives: Schema[], { when, place }: Branch): void {
    const flattened = alternatives.map((schema) => new Applied(this.document.flatten([schema])));
    const options = flattened.flatMap(({ parts }, index) => {
      const title = values[index].length === 1 ? keyword(parts, 'title') : undefined;
      return values[index].map((value) => toOption(value, title));
    });
    const schema = { enum: values.flat(), enumNames: options.map(({ label }) => label) };
    const { declarations, required } = this.#property(property);
    declarations.push({ schemas: [schema], when, place });
    if (when && flattened.every((one) => requiredIn(one).includes(property))) required.push(when);
  }
}
