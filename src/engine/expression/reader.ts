// How a condition, a computed value, a rule or a source reads the form.
import { Path, type PathLike } from '../path/path.js';
import { toPlain } from './arithmetic.js';

/** What a function in a definition can read. Whatever it reads becomes a dependency. */
export interface Scope {
  /** The value at a path, relative to the field itself. A wildcard gives an array. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the definition that would type it is still being inferred
  get<T = any>(path: PathLike): T;
  /** A value of the external context. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the application alone knows its type
  context<T = any>(name: string): T;
  /** @internal Whether it is a live form that asks, and not `validate`. */
  readonly isLive?: boolean;
  /** @internal The result of an expression. */
  evaluate?(expression: Evaluate): unknown;
}

/** A fixed answer, an expression, or a function. */
export type Condition = boolean | string | ((scope: Scope) => unknown);

/** The form as seen from one field, by one condition, computed value, rule or source. */
export interface Reader {
  readonly timeZone: string | undefined;
  readonly isLive: boolean;
  /** The nearest field with this key. */
  named(key: string): unknown;
  /** `decoded` applies codecs, which expressions do without. */
  at(path: Path, decoded: boolean): unknown;
  context(name: string): unknown;
  /** The place of the nearest row in its list, from 1. */
  rowNumber(): number | null;
}

export type Evaluate = (reader: Reader) => unknown;

export const scopeOf = (reader: Reader): Scope => ({
  get: (path) => reader.at(Path.parse(path), true) as never,
  context: (name) => reader.context(name) as never,
  isLive: reader.isLive,
  evaluate: (expression) => toPlain(expression(reader)),
});
