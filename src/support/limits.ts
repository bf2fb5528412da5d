// The limits on data. docs/limits.md says what each is for.

/** Input past one of these gives a `tooLarge` issue. */
export interface Limits {
  /** Items in one list; for `validate`, in all lists together. */
  rows: number;
  /** Characters in one text. */
  text: number;
  /** Levels of nesting inside one value. */
  depth: number;
  /** Issues that `validate` collects before it stops. */
  issues: number;
  /** Fields that `validate` sets up beyond one for each key in the data. */
  fields: number;
  /** Async rules and sources under way at once. */
  concurrency: number;
}

export const MOST_ROWS = 250_000;

/** A live form does not hold its async work back, unless it is asked to. */
export const limitsOf = (given: Partial<Limits> | undefined, isLive: boolean): Limits => ({
  rows: given?.rows ?? MOST_ROWS,
  text: given?.text ?? 1_000_000,
  depth: given?.depth ?? 64,
  issues: given?.issues ?? 10_000,
  fields: given?.fields ?? 500_000,
  concurrency: given?.concurrency ?? (isLive ? Infinity : 16),
});

/**
 * Whether a list or text is too far past its own limit to be worth checking. One that is only
 * somewhat too long is checked like any other, so that the verdict is that of the live form.
 */
export const isFarPast = (size: number, limit = Infinity): boolean => size > 2 * limit + 100;

/**
 * Whether a value has too long a text, too many parts or too deep a nesting. It stops at the first.
 */
export function exceeds(value: unknown, limits: Limits): boolean {
  let parts = 0;
  function visit(part: unknown, depth: number): boolean {
    if (typeof part === 'string') return part.length > limits.text;
    if (typeof part !== 'object' || !part) return false;
    // An array may be long and still hold nothing.
    parts += Array.isArray(part) ? part.length : Object.keys(part).length;
    if (depth >= limits.depth || parts > limits.rows) return true;
    return Object.values(part).some((child) => visit(child, depth + 1));
  }
  return visit(value, 0);
}

/**
 * Ends work whose result would be too large to hold. The data is at fault, so it is an issue and no
 * error to log.
 */
export class TooLargeError extends RangeError {}
