// Compares two patterns of paths.
import { ANY, DEEP, sameFragment, type PathFragment } from './fragment.js';

type Pattern = readonly PathFragment[];

/**
 * Fills a table of "does `a` from i fit `b` from j?", so that no pattern takes exponential time.
 */
function solve(
  a: Pattern,
  b: Pattern,
  fits: (i: number, j: number, below: boolean[], row: boolean[]) => boolean,
) {
  let below: boolean[] = [];
  for (let i = a.length; i >= 0; i--) {
    const row = new Array<boolean>(b.length + 2).fill(false);
    for (let j = b.length; j >= 0; j--) {
      row[j] = (i === a.length && j === b.length) || fits(i, j, below, row);
    }
    below = row;
  }
  return below[0];
}

/** Whether some location fits both patterns. */
export const overlaps = (a: Pattern, b: Pattern): boolean =>
  solve(a, b, (i, j, below, row) =>
    a[i] === DEEP || b[j] === DEEP
      ? below[j] || row[j + 1]
      : i < a.length &&
        j < b.length &&
        below[j + 1] &&
        (a[i] === ANY || b[j] === ANY || sameFragment(a[i], b[j])),
  );

/** Whether every location that fits `b` fits `a`. */
export function covers(a: Pattern, b: Pattern): boolean {
  // A `*` in a run of wildcards that holds a `**` only asks for length, so it may pass over a `**`
  // of `b`.
  const reachesDeep = (i: number, step: number): boolean =>
    a[i] === DEEP || (a[i] === ANY && reachesDeep(i + step, step));
  const elastic = a.map((_, i) => reachesDeep(i, 1) || reachesDeep(i, -1));
  return solve(a, b, (i, j, below, row) => {
    if (a[i] === DEEP) return below[j] || row[j + 1];
    if (i === a.length || j === b.length) return false;
    if (b[j] === DEEP) return elastic[i] && row[j + 1];
    return below[j + 1] && (a[i] === ANY || sameFragment(a[i], b[j]));
  });
}
