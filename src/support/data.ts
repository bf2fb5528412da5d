// Reads, writes and compares plain data, whatever its keys are called.

/** An object of values by key, such as the answers of a form. */
export type Values = Record<string, unknown>;

const MAX_COMPARED_DEPTH = 200;

export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

export const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** An object literal or parsed JSON, as opposed to an instance of a class. */
export const isPlain = (value: unknown): value is Values =>
  isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/**
 * Whether its data is in its keys. That of a `Map`, a promise or a `FormData` is not, and would
 * pass for empty.
 */
export const holdsFields = (value: unknown): value is Values =>
  Object.prototype.toString.call(value) === '[object Object]' ||
  (isRecord(value) && !ArrayBuffer.isView(value) && Object.keys(value).length > 0);

export const isMissing = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length);

/** Reads an own property, so that a key such as `constructor` finds nothing inherited. */
export const own = <T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined => (record && Object.hasOwn(record, key) ? record[key] : undefined);

/** Writes an own property: plain assignment to `__proto__` would replace the prototype. */
export function put(record: Values, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(record, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else record[key] = value;
}

/** Compares arrays and plain objects by content, and anything else by identity. */
export function same(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object') return false;
  // Cyclic data would never end; to call it different is always safe.
  if (depth > MAX_COMPARED_DEPTH) return false;
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) && a.length === b.length && a.every((item, i) => same(item, b[i], depth + 1))
    );
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((k) => Object.hasOwn(b, k) && same(a[k], b[k], depth + 1))
  );
}

export function toArray<T>(value: T | readonly T[] | null | undefined): readonly T[] {
  if (value == null) return NONE;
  return Array.isArray(value) ? value : [value as T];
}

export const describe = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
