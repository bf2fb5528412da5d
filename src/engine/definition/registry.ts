// Functions cannot stand in JSON, so a definition names them, and a registry holds them.
import { own } from '../../support/data.js';
import { unknown } from '../../support/suggest.js';
import type { ExpressionFunction } from '../expression/functions.js';
import type { Rule, RuleFunction } from '../rules/rule.js';
import type { FieldType } from './field-type.js';
import type { Codec, SourceScope, TextFormatter } from './spec.js';

/** What a JSON definition refers to by name. */
export interface Registry {
  /** The rules that `rules` may name, besides the built-in ones. */
  rules?: Record<string, RuleFunction | Rule>;
  /** For `options`, `suggestions` and `load`. */
  sources?: Record<string, (scope: SourceScope) => unknown>;
  /** For `run` and `upload`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each kind of handler has its own arguments
  actions?: Record<string, (...args: any[]) => unknown>;
  /** For expressions, `unavailable`, and `represent.as`. */
  functions?: Record<string, ExpressionFunction>;
  /** The codecs that `codec` may name. */
  codecs?: Record<string, Codec>;
  /** The formatters that `formatter` may name, besides the built-in ones. */
  formatters?: Record<string, TextFormatter>;
  /** Your own types of field, for `type`. */
  types?: Record<string, FieldType>;
}

/**
 * The properties that may hold a name: where the registry keeps it, and the names that are built
 * in.
 */
export const NAMES: Record<string, [table: keyof Registry, builtIn?: string[]]> = {
  options: ['sources'],
  suggestions: ['sources'],
  load: ['sources'],
  run: ['actions'],
  upload: ['actions'],
  unavailable: ['functions'],
  codec: ['codecs'],
  formatter: ['formatters', ['hours', 'phone', 'currency', 'date', 'postcodeBR', 'plateBR']],
  as: ['functions', ['value', 'label', 'integer', 'yes-no', 'on-off']],
};

/** Throws, with the nearest name, where the table has nothing under `key`. */
export function lookUp<T>(kind: string, key: string, table: Record<string, T>): T {
  const found = own(table, key);
  if (!found) throw new Error(unknown(kind, key, Object.keys(table)));
  return found;
}

/** The spec with each name replaced by what the registry holds under it. A built-in name stays. */
export function resolveNames<T extends object>(given: T, registry: Registry): T {
  let spec = given;
  for (const property in given) {
    const name = given[property];
    const entry = own(NAMES, property);
    if (!entry || typeof name !== 'string') continue;
    const [table, builtIn = []] = entry;
    const known = { ...Object.fromEntries(builtIn.map((key) => [key, key])), ...registry[table] };
    spec = { ...spec, [property]: lookUp(`name in "${property}"`, name, known) };
  }
  return spec;
}
