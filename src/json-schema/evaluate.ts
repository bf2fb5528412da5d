// Checks data against a schema, in time that grows in step with the data, and says where it fails.
import { NONE, isRecord, own, type Values } from '../support/data.js';
import { checkAssertions, checkOversize, keysOf } from './assertions.js';
import type { SchemaDocument } from './document.js';
import type { Keywords, Schema } from './keywords.js';

/** One keyword that one value fails. */
export interface Fault {
  keyword: string;
  /** The keyword's value. */
  expected: unknown;
  /** The path in the data. For `required`, that of the property that is not there. */
  keys: string[];
  value: unknown;
  /** Whether it is the name of the property at `keys` that fails, and not its value. */
  isName: boolean;
}

/** The properties or indices that a schema has looked at, where an `unevaluated` keyword asks. */
type Evaluated = Set<string> | undefined;

/** Schemas inside one another. Only a recursive schema on very deep data gets this far. */
const MAX_NESTING = 400;

/** Ends a whole evaluation. To fail only the branch would be a pass under `not`. */
class TooDeep extends Error {}

class Evaluation {
  faults: Fault[] = [];
  /** How many faults are wanted. */
  #most: number;
  #nesting = 0;
  #isName = false;
  readonly #keys: string[] = [];
  readonly #document: SchemaDocument;
  /** The targets of the references that are being followed. */
  readonly #following = new Set<Schema>();
  /** What a recursive schema has said of each value: what it evaluated, or `false`. */
  readonly #verdicts = new Map<Schema, Map<unknown, Set<string> | false>>();

  constructor(document: SchemaDocument, most: number) {
    this.#document = document;
    this.#most = most;
  }

  get #isFull(): boolean {
    return this.faults.length >= this.#most;
  }

  check(value: unknown, schema: Schema, evaluated?: Evaluated): void {
    if (schema === false) this.#report('false', false, value);
    if (!isRecord(schema) || this.#isFull) return;
    this.#nesting++;
    if (this.#nesting > MAX_NESTING) throw new TooDeep();
    this.#checkKeywords(value, schema, evaluated);
    this.#nesting--;
  }

  #report(keyword: string, expected: unknown, value: unknown, ...more: string[]): void {
    if (this.#isFull) return;
    this.faults.push({
      keyword,
      expected,
      keys: [...this.#keys, ...more],
      value,
      isName: this.#isName,
    });
  }

  /** Tries a schema without reporting. What it evaluates counts only if it passes. */
  #passes(value: unknown, schema: Schema, evaluated?: Evaluated): boolean {
    const { faults } = this;
    const most = this.#most;
    const inner = evaluated && new Set<string>();
    this.faults = [];
    this.#most = 1;
    this.check(value, schema, inner);
    const passes = !this.faults.length;
    this.faults = faults;
    this.#most = most;
    if (passes) inner?.forEach((key) => evaluated?.add(key));
    return passes;
  }

  #checkKeywords(value: unknown, schema: Keywords, outer: Evaluated): void {
    // OpenAPI 3.0's `nullable` does not add to an `enum`.
    if (value === null && schema.nullable === true && (schema.enum?.includes(null) ?? true)) return;
    if (schema.$ref !== undefined && this.#document.refsStandAlone) {
      return this.#follow(value, schema, outer);
    }
    const report = (keyword: string, expected: unknown): void =>
      this.#report(keyword, expected, value);
    const before = this.faults.length;
    checkOversize(value, schema, this.#document, report);
    if (this.faults.length > before) return;
    checkAssertions(value, schema, this.#document, report);

    const asks =
      schema.unevaluatedProperties !== undefined || schema.unevaluatedItems !== undefined;
    const evaluated = asks ? new Set<string>() : outer;
    if (schema.$ref !== undefined) this.#follow(value, schema, evaluated);
    this.#checkLogic(value, schema, evaluated);
    if (Array.isArray(value)) this.#checkItems(value, schema, evaluated);
    else if (isRecord(value)) this.#checkProperties(value, schema, evaluated);
    if (asks) evaluated?.forEach((key) => outer?.add(key));
  }

  #follow(value: unknown, schema: Keywords, evaluated: Evaluated): void {
    const target = this.#document.target(schema);
    if (this.#following.has(target)) return this.#recurse(value, target, evaluated);
    this.#following.add(target);
    this.check(value, target, evaluated);
    this.#following.delete(target);
  }

  /** Alternatives that each recurse would double the work at every level, so verdicts are kept. */
  #recurse(value: unknown, target: Schema, evaluated: Evaluated): void {
    const verdicts = this.#verdicts.get(target) ?? new Map<unknown, Set<string> | false>();
    this.#verdicts.set(target, verdicts);
    let verdict = verdicts.get(value);
    if (verdict === undefined) {
      const inner = new Set<string>();
      verdict = this.#passes(value, target, inner) && inner;
      verdicts.set(value, verdict);
    }
    if (verdict) verdict.forEach((key) => evaluated?.add(key));
    else this.#report('$ref', target, value);
  }

  #checkLogic(value: unknown, schema: Keywords, evaluated: Evaluated): void {
    if (this.#isFull) return;
    const { allOf, anyOf, oneOf, not } = schema;
    const passes = (inner: Schema): boolean => this.#passes(value, inner, evaluated);
    for (const inner of allOf ?? NONE) this.check(value, inner, evaluated);
    if (anyOf && !anyOf.filter(passes).length) this.#report('anyOf', anyOf, value);
    if (oneOf && oneOf.filter(passes).length !== 1) this.#report('oneOf', oneOf, value);
    if (not !== undefined && this.#passes(value, not)) this.#report('not', not, value);
    if (schema.if !== undefined) {
      this.check(value, passes(schema.if) ? schema.then : schema.else, evaluated);
    }
  }

  #checkPart(key: string, part: unknown, schema: Schema | undefined, evaluated: Evaluated): void {
    if (schema === undefined) return;
    this.#keys.push(key);
    this.check(part ?? null, schema);
    this.#keys.pop();
    evaluated?.add(key);
  }

  #checkItems(items: unknown[], schema: Keywords, evaluated: Evaluated): void {
    const isOldTuple = Array.isArray(schema.items);
    const leading: Schema[] = schema.prefixItems ?? (isOldTuple ? schema.items : NONE);
    const rest: Schema | undefined = isOldTuple ? schema.additionalItems : schema.items;
    if (schema.contains !== undefined) this.#checkContains(items, schema, evaluated);
    for (let index = 0; index < items.length && !this.#isFull; index++) {
      const key = `${index}`;
      const otherwise = evaluated?.has(key) ? undefined : schema.unevaluatedItems;
      this.#checkPart(key, items[index], leading[index] ?? rest ?? otherwise, evaluated);
    }
  }

  #checkContains(items: unknown[], schema: Keywords, evaluated: Evaluated): void {
    const { contains, minContains = 1, maxContains } = schema;
    let count = 0;
    items.forEach((item, index) => {
      if (!this.#passes(item, contains)) return;
      count++;
      evaluated?.add(`${index}`);
    });
    if (count < minContains) this.#report('contains', contains, items);
    if (count > maxContains) this.#report('maxContains', maxContains, items);
  }

  #checkProperties(record: Values, schema: Keywords, evaluated: Evaluated): void {
    if (Array.isArray(schema.required)) this.#require(record, schema.required);
    for (const dependencies of [
      schema.dependencies,
      schema.dependentRequired,
      schema.dependentSchemas,
    ]) {
      if (dependencies) this.#checkDependencies(record, dependencies, evaluated);
    }
    const patterns = Object.entries<Schema>(schema.patternProperties ?? {});
    for (const key of keysOf(record)) {
      if (this.#isFull) return;
      if (schema.propertyNames !== undefined) this.#checkName(key, schema.propertyNames);
      const schemas = patterns
        .filter(([source]) => this.#document.pattern(source).test(key))
        .map(([, inner]) => inner);
      const declared = own<Schema>(schema.properties, key);
      if (declared !== undefined) schemas.unshift(declared);
      const otherwise = evaluated?.has(key) ? undefined : schema.unevaluatedProperties;
      if (!schemas.length) schemas.push(schema.additionalProperties ?? otherwise);
      for (const inner of schemas) this.#checkPart(key, record[key], inner, evaluated);
    }
  }

  #checkDependencies(record: Values, dependencies: Keywords, evaluated: Evaluated): void {
    for (const [key, needed] of Object.entries(dependencies)) {
      if (own(record, key) === undefined) continue;
      if (Array.isArray(needed)) this.#require(record, needed);
      else this.check(record, needed, evaluated);
    }
  }

  #require(record: Values, keys: string[]): void {
    for (const key of keys) {
      if (own(record, key) === undefined) this.#report('required', keys, undefined, key);
    }
  }

  #checkName(key: string, schema: Schema): void {
    this.#isName = true;
    this.#checkPart(key, key, schema, undefined);
    this.#isName = false;
  }
}

/** The first `most` faults of a value. Data that is too deep to check has the one fault `depth`. */
export function faultsOf(
  document: SchemaDocument,
  value: unknown,
  schema: Schema,
  most: number,
): Fault[] {
  const evaluation = new Evaluation(document, most);
  try {
    evaluation.check(value, schema);
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    return [{ keyword: 'depth', expected: MAX_NESTING, keys: [], value, isName: false }];
  }
  return evaluation.faults;
}

export const satisfies = (document: SchemaDocument, value: unknown, schema: Schema): boolean =>
  !faultsOf(document, value, schema, 1).length;
