// What can be known about the value of a field or an expression without running the form.
import type { CompiledField } from '../engine/definition/compiled-field.js';
import { isMissing } from '../support/data.js';
import { hasBuiltInType } from './check.js';
import { show } from './wording.js';

export const KIND_NAMES = {
  number: 'a number',
  text: 'text',
  date: 'a date',
  time: 'a time',
  boolean: 'true or false',
  list: 'a list',
  object: 'an object',
};

export type Kind = keyof typeof KIND_NAMES;

/** Whatever is left out is unknown, and what is unknown is never reported. */
export interface Value {
  kind?: Kind;
  /** The field that it is an answer to. */
  field?: CompiledField;
  /** The literals that it may be. */
  constants?: unknown[];
  /** For a list: what it holds. */
  item?: Value;
}

export const UNKNOWN: Value = {};

function kindOf(value: unknown): Kind {
  if (Array.isArray(value)) return 'list';
  return typeof value === 'string' ? 'text' : (typeof value as Kind);
}

/** The one thing that all entries are, if they are all the same. */
function shared<T>(entries: T[]): T | undefined {
  return new Set(entries).size === 1 ? entries[0] : undefined;
}

/** Dates and times are text to the engine, so they compare with it. */
export const storedAs = (kind: Kind): Kind => (kind === 'date' || kind === 'time' ? 'text' : kind);

export const valueOfLiteral = (literal: unknown): Value => ({
  kind: isMissing(literal) ? undefined : kindOf(literal),
  constants: [literal],
});

/** A value that is any one of several. */
export function oneOf(values: Value[]): Value {
  const present = values.filter(({ kind, constants }) => kind || !constants?.every(isMissing));
  const constants = values.flatMap((value) => value.constants ?? []);
  return {
    kind: shared(present.map(({ kind }) => kind)),
    constants: constants.length ? constants : undefined,
  };
}

function workOutValue(compiled: CompiledField): Value {
  const { type, spec, options } = compiled;
  if (!hasBuiltInType(compiled)) return { field: compiled };
  if (compiled.shape === 'list') {
    return { kind: 'list', item: compiled.children[0] && valueOfField(compiled.children[0]) };
  }
  if (compiled.shape === 'group') return { field: compiled };
  if (type.properties?.options) {
    const answers = options?.items.map(({ value }) => value).filter((value) => !isMissing(value));
    const answer = { kind: shared(answers?.map(kindOf) ?? []), field: compiled };
    return compiled.isArray ? { kind: 'list', item: answer } : answer;
  }
  if (compiled.isArray) return { kind: 'list', item: { kind: 'object' } };
  if (type.writtenAs === 'date') {
    return { kind: spec.mode === 'time' ? 'time' : 'date', field: compiled };
  }
  return { kind: type.writtenAs as Kind | undefined, field: compiled };
}

/** Many expressions may name one field with very many options. */
const fieldValues = new WeakMap<CompiledField, Value>();

export function valueOfField(compiled: CompiledField): Value {
  const value = fieldValues.get(compiled) ?? workOutValue(compiled);
  fieldValues.set(compiled, value);
  return value;
}

/** Names a value in a message: `a date (/born)`, `text ("18")`. */
export function describeValue({ kind, field, constants, item }: Value): string {
  const name = kind ? KIND_NAMES[kind] : 'a value';
  const source = field ?? item?.field;
  if (source) return `${name} (${source.pattern})`;
  return constants?.length === 1 ? `${name} (${show(constants[0])})` : name;
}
