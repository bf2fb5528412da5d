// The keywords that judge a value by itself, without applying another schema to it or its parts.
import { format as FORMATS, ucs2length } from '@cfworker/json-schema';
import { keyOf } from '../engine/rules/options.js';
import { isRecord, own, same, type Values } from '../support/data.js';
import { Fraction, remainder } from '../support/fraction.js';
import { isFarPast } from '../support/limits.js';
import type { SchemaDocument } from './document.js';
import type { Keywords } from './keywords.js';

/** Hears of a keyword that the value fails, and of the keyword's value. */
export type Report = (keyword: string, expected: unknown) => void;

/** JSON has no `undefined`, so a key that holds it is not there. */
export const keysOf = (record: Values): string[] =>
  Object.keys(record).filter((key) => record[key] !== undefined);

function isOfType(value: unknown, type: string): boolean {
  if (type === 'null') return value === null;
  if (type === 'array') return Array.isArray(value);
  if (type === 'object') return isRecord(value);
  if (type === 'integer') return Number.isInteger(value);
  if (type === 'number') return Number.isFinite(value);
  return typeof value === type;
}

/** Divides in decimal: 0.07 / 0.01 is not a whole number in binary floating point. */
function isMultiple(number: number, step: number): boolean {
  if (!Number.isFinite(number) || !(step > 0)) return false;
  return !remainder(Fraction.of(number), Fraction.of(step)).top;
}

/** Draft 4 and OpenAPI 3.0 write an exclusive bound as a flag beside the inclusive one. */
function exclusiveBound(exclusive: unknown, inclusive: number): number {
  if (exclusive === true) return inclusive;
  return typeof exclusive === 'number' ? exclusive : NaN;
}

function checkNumber(number: number, schema: Keywords, report: Report): void {
  const { minimum, maximum, multipleOf } = schema;
  const above = exclusiveBound(schema.exclusiveMinimum, minimum);
  const below = exclusiveBound(schema.exclusiveMaximum, maximum);
  if (number <= above) report('exclusiveMinimum', above);
  else if (number < minimum) report('minimum', minimum);
  if (number >= below) report('exclusiveMaximum', below);
  else if (number > maximum) report('maximum', maximum);
  if (multipleOf !== undefined && !isMultiple(number, multipleOf)) report('multipleOf', multipleOf);
}

function checkText(text: string, schema: Keywords, document: SchemaDocument, report: Report): void {
  const { minLength, maxLength, pattern, format } = schema;
  const length = minLength === undefined && maxLength === undefined ? 0 : ucs2length(text);
  if (length < minLength) report('minLength', minLength);
  if (length > maxLength) report('maxLength', maxLength);
  if (pattern !== undefined && !document.pattern(pattern).test(text)) report('pattern', pattern);
  // The library's own expression for `url` takes exponential time on some text.
  const isWellFormed = own(FORMATS, format === 'url' ? 'uri' : format);
  if (isWellFormed && !isWellFormed(text)) report('format', format);
}

function hasRepeats(items: unknown[]): boolean {
  const keys = items.map((item) => keyOf(item));
  // An item that is too deep to get a key cannot be shown to be unique.
  const hasUnknown = keys.some((key) => typeof key === 'object' && key !== null);
  return hasUnknown || new Set(keys).size < items.length;
}

function checkArray(items: unknown[], schema: Keywords, report: Report): void {
  const { minItems, maxItems, uniqueItems } = schema;
  if (items.length < minItems) report('minItems', minItems);
  if (items.length > maxItems) report('maxItems', maxItems);
  if (uniqueItems && items.length > 1 && hasRepeats(items)) report('uniqueItems', true);
}

function checkObject(
  record: Values,
  { minProperties, maxProperties }: Keywords,
  report: Report,
): void {
  if (minProperties === undefined && maxProperties === undefined) return;
  const count = keysOf(record).length;
  if (count < minProperties) report('minProperties', minProperties);
  if (count > maxProperties) report('maxProperties', maxProperties);
}

export function checkAssertions(
  value: unknown,
  schema: Keywords,
  document: SchemaDocument,
  report: Report,
): void {
  const { type } = schema;
  const fits = (name: string): boolean => isOfType(value, name);
  const equals = (listed: unknown): boolean => same(listed, value);
  if (type !== undefined && !(Array.isArray(type) ? type.some(fits) : fits(type))) {
    report('type', type);
  }
  if (schema.const !== undefined && !equals(schema.const)) report('const', schema.const);
  if (schema.enum !== undefined && !schema.enum.some(equals)) report('enum', schema.enum);

  if (typeof value === 'number') checkNumber(value, schema, report);
  else if (typeof value === 'string') checkText(value, schema, document, report);
  else if (Array.isArray(value)) checkArray(value, schema, report);
  else if (isRecord(value)) checkObject(value, schema, report);
}

/** Reports a value so far past its size limit that nothing else about it is worth the time. */
export function checkOversize(
  value: unknown,
  schema: Keywords,
  document: SchemaDocument,
  report: Report,
): void {
  if (typeof value === 'string' && isFarPast(value.length, 0)) {
    const maxLength = document.maxLength(schema);
    if (isFarPast(value.length, maxLength)) report('maxLength', maxLength);
  } else if (Array.isArray(value) && isFarPast(value.length, schema.maxItems)) {
    report('maxItems', schema.maxItems);
  }
}
