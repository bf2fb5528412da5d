// Writes what a schema asks of a value as an expression.
import { printFragment } from '../../../engine/path/fragment.js';
import type { SchemaDocument } from '../../../json-schema/document.js';
import type { Keywords, Schema } from '../../../json-schema/keywords.js';
import { Applied } from './applied.js';

export const ALWAYS = 'true';
export const NEVER = 'false';

/** An expression, or nothing for a condition that no expression can state. */
export type Test = string | undefined;

/** The object whose fields a test reads. */
export interface Subject {
  document: SchemaDocument;
  /** Its properties that valid data always has. */
  given: ReadonlySet<string>;
}

const PLAIN_NAME = /^(?!(true|false|null)$)[\p{L}_$][\p{L}\p{M}\p{N}_$]*$/u;
const QUOTED = /'(?:\\.|[^'\\])*'/gs;
const ANNOTATIONS = ['title', 'description', 'default', 'examples', 'enumNames'];
const MAX_DEPTH = 10;

const COMPARISONS: Record<string, (value: string) => string> = {
  minimum: (value) => `${value} >=`,
  maximum: (value) => `${value} <=`,
  exclusiveMinimum: (value) => `${value} >`,
  exclusiveMaximum: (value) => `${value} <`,
  minLength: (value) => `len(${value}) >=`,
  maxLength: (value) => `len(${value}) <=`,
  minItems: (value) => `len(${value}) >=`,
  maxItems: (value) => `len(${value}) <=`,
};

function literal(value: unknown): Test {
  if (typeof value === 'object' && value) return undefined;
  if (typeof value !== 'string') return `${value}`;
  return `'${value.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n')}'`;
}

/** How a field reads the one at `keys` in its own group. */
function reference(keys: string[]): string {
  if (keys.length === 1 && PLAIN_NAME.test(keys[0])) return keys[0];
  return `get(${literal(['..', ...keys.map(printFragment)].join('/'))})`;
}

const areStated = (tests: Test[]): tests is string[] => !tests.includes(undefined);

export function allOf(tests: string[]): string {
  const open = [...new Set(tests)].filter((test) => test !== ALWAYS);
  if (open.includes(NEVER)) return NEVER;
  if (open.length < 2) return open[0] ?? ALWAYS;
  const isLoose = (test: string): boolean => test.replace(QUOTED, '').includes('||');
  return open.map((test) => (isLoose(test) ? `(${test})` : test)).join(' && ');
}

export function anyOf(tests: string[]): string {
  const open = [...new Set(tests)].filter((test) => test !== NEVER);
  const isCertain = open.some((test) => test === ALWAYS || open.includes(not(test)));
  return isCertain ? ALWAYS : open.join(' || ') || NEVER;
}

export function not(test: string): string {
  if (test === ALWAYS) return NEVER;
  if (test === NEVER) return ALWAYS;
  const outline = test.replace(QUOTED, '').replaceAll(', ', ',');
  if (!outline.includes(' ')) return test.startsWith('!') ? test.slice(1) : `!${test}`;
  const [, left, right] = /^([^\s']+) == (.*)$/s.exec(test) ?? [];
  return left && !/&&|\|\|/.test(outline) ? `${left} != ${right}` : `!(${test})`;
}

export const isAnswered = (keys: string[]): string => `!empty(${reference(keys)})`;

export function isAmong(keys: string[], values: unknown[]): Test {
  const literals = values.map(literal);
  if (!areStated(literals)) return undefined;
  if (literals.length < 2) return literals.length ? `${reference(keys)} == ${literals[0]}` : NEVER;
  return `includes([${literals.join(', ')}], ${reference(keys)})`;
}

function testsOfValue(applied: Applied, keys: string[]): Test[] {
  const value = reference(keys);
  const comparisons = Object.entries(COMPARISONS).flatMap(([name, compare]) =>
    applied
      .takeAll(name)
      .map((limit) => (Number.isFinite(limit) ? `${compare(value)} ${limit}` : undefined)),
  );
  const contained = applied.takeAll('contains').map((item: Keywords) => {
    const wanted = Object.keys(item).join() === 'const' ? literal(item.const) : undefined;
    return wanted && `includes(${value}, ${wanted})`;
  });
  return [
    ...applied.takeAll('const').map((constant) => isAmong(keys, [constant])),
    ...applied.takeAll('enum').map((values) => isAmong(keys, values)),
    ...comparisons,
    ...contained,
  ];
}

/** What a schema says of a property holds also where that is left out, unless it is required. */
function testsOfProperties(applied: Applied, keys: string[], subject: Subject): Test[] {
  const required = new Set<string>(applied.takeAll('required').filter(Array.isArray).flat());
  const properties = applied.takeAll('properties').flatMap(Object.entries<Schema>);
  const tests = properties.map(([name, schema]) => {
    const inner = [...keys, name];
    const test = testOf(schema, inner, subject);
    if (test === undefined) return undefined;
    const isGiven = required.has(name) || (!keys.length && subject.given.has(name));
    return isGiven ? test : anyOf([not(isAnswered(inner)), test]);
  });
  // To be one of some values is to be there.
  const isListed = (name: string): boolean =>
    properties.some(
      ([key, schema]) => key === name && ['const', 'enum'].some((list) => list in Object(schema)),
    );
  const asked = [...required].filter((name) => !isListed(name));
  return [...asked.map((name) => isAnswered([...keys, name])), ...tests];
}

function testsOfLogic(applied: Applied, keys: string[], subject: Subject): Test[] {
  const inner = (schema: Schema): Test => testOf(schema, keys, subject);
  const negations = applied.takeAll('not').map(inner);
  const unions = applied.takeAll('anyOf').map((schemas: Schema[]) => schemas.map(inner));
  return [
    ...negations.map((test) => test && not(test)),
    ...unions.map((tests) => (areStated(tests) ? anyOf(tests) : undefined)),
  ];
}

/** Whether the value at `keys` satisfies a schema. With no keys, that is the object itself. */
export function testOf(schema: Schema, keys: string[], subject: Subject): Test {
  if (typeof schema === 'boolean') return `${schema}`;
  if (keys.length > MAX_DEPTH) return undefined;
  const applied = new Applied(subject.document.flatten([schema]));
  for (const name of ANNOTATIONS) applied.take(name);
  const tests = [
    ...(keys.length ? testsOfValue(applied, keys) : []),
    ...testsOfProperties(applied, keys, subject),
    ...testsOfLogic(applied, keys, subject),
  ];
  return areStated(tests) && !applied.unused.length ? allOf(tests) : undefined;
}
