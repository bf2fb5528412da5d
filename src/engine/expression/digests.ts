// Each row of a table may ask for the total of one column. This works it out once, and not once for
// each row.

type Digest<T> = (list: readonly unknown[]) => T;

const digests = new WeakMap<readonly unknown[], Map<Digest<unknown>, unknown>>();

/** Promises that a list will never change. One from the program's context might. */
export function markUnchanging(list: readonly unknown[]): void {
  digests.set(list, new Map());
}

export const isUnchanging = (list: readonly unknown[]): boolean => digests.has(list);

export function digestOf<T>(list: readonly unknown[], digest: Digest<T>): T {
  const kept = digests.get(list) ?? new Map();
  if (!kept.has(digest)) kept.set(digest, digest(list));
  return kept.get(digest);
}
