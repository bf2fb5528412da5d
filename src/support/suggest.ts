// Words for a name that is not known, with the one that was probably meant.

/** Levenshtein's: how many characters to add, remove or change. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

/** Says that `name` is not a known `kind`, and offers the nearest name that is. */
export function unknown(kind: string, name: unknown, known: Iterable<string>): string {
  const text = String(name).slice(0, 80);
  let best = '';
  let least = Math.max(2, text.length / 3) + 1;
  for (const candidate of known) {
    const cost = distance(text.toLowerCase(), candidate.toLowerCase());
    if (cost >= least || cost >= text.length) continue;
    best = candidate;
    least = cost;
  }
  return `unknown ${kind} "${text}"${best && `: did you mean "${best}"?`}`;
}
