import type { Finding } from '../rules/rule.js';
import type { Def } from './def.js';
import type { NodeSpec } from './spec.js';

/** What a property may hold: kinds joined by `|` (`'string|function'`), or a list of the allowed values. */
export type PropertyKind = string | readonly string[];

export type Shape = 'layout' | 'group' | 'list' | 'none';

/** One entry of `types` in the registry. The built-in types are written the same way. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a registry holds types for values of every type
export interface FieldType<T = any, Prepared = any> {
  /** Its own properties. The kinds are those of `typeof`, with `array` and `count` (a whole number from 0). */
  properties?: Readonly<Record<string, PropertyKind>>;
  /** Whether a value is of this type; if not, it is a `wrongType`. Never asked about a missing value. */
  accepts(value: unknown, spec: NodeSpec): boolean;
  /** Runs once for each field of a definition. Throw to refuse the spec. The result is given to `check`. */
  prepare?(spec: NodeSpec): Prepared;
  /** The type's own constraints. */
  check?(value: T, spec: NodeSpec, prepared: Prepared): Finding | readonly Finding[] | undefined;
  /** The value as rules see it and as it is submitted, such as text without the space around it. */
  clean?(value: T, spec: NodeSpec): T | null;
  /** Whether a value that is there satisfies `required`. */
  answered?(value: T): boolean;
  /** Whether the value is an array, so that missing is `[]`. */
  many?(spec: NodeSpec): boolean;
  /** The value that a field without a `default` starts with. */
  initial?: T;
  /** @internal A quick test that passes only values that are there, valid and clean. Any other is checked in full. */
  shortcut?(value: unknown, def: Def, longestText: number): boolean;
  /** @internal Whether two values that differ are one answer to a person. Both are missing or accepted. */
  equals?(a: T | null, b: T | null, spec: NodeSpec): boolean;
  /** @internal The value that no value stands for, where that is not "missing". */
  absent?(spec: NodeSpec): T | null;
  /** @internal How it holds data, where not as one value. */
  shape?: Shape;
  /** @internal Picks the wording of `valueMissing`. */
  asks?: 'choice' | 'on' | 'items';
  /** @internal Has no key in the data while it has no value. */
  sparse?: boolean;
}

export const TEXT = 'string|object';
export const NAMED = 'string|function';
export const COUNTS = { minItems: 'count', maxItems: 'count' };

/** Throws where a lower bound is above its upper one. */
export function checkBounds(spec: NodeSpec, low: string, high: string): void {
  if (spec[low] > spec[high]) throw new Error(`"${low}" is more than "${high}"`);
}

export const findings = (...found: (Finding | false | undefined)[]): Finding[] | undefined =>
  found.some(Boolean) ? (found.filter(Boolean) as Finding[]) : undefined;
