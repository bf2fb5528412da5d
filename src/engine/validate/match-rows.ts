// Finds the stored row that each sent row is. The person may have added, removed and moved rows,
// and a sender may have changed any cell.
import { isMissing, isRecord, own } from '../../support/data.js';
import type { CompiledField } from '../definition/compiled-field.js';
import { defaultOf, toStored } from '../definition/field-values.js';
import { keyOf } from '../rules/options.js';

type Columns = readonly CompiledField[];

/** `id`, `_id`, `uuid`, `line_id`, `lineId` and the like. */
const ID_LIKE = /(^|_)(id|uuid)$|[a-z]I[dD]$|^ID$/;

const cellsOf = (row: unknown, columns: Columns): unknown[] =>
  columns.map(({ key }) => (isRecord(row) ? own(row, key) : undefined));

/** Equal for rows that are equal in some columns; nothing where all of those are missing. */
function identityOf(row: unknown, columns: Columns): unknown {
  const cells = cellsOf(row, columns);
  return cells.every(isMissing) ? undefined : keyOf(cells);
}

/** A person can never type in it, so it stays with its row. */
const isFixed = ({ spec, type }: CompiledField): boolean => spec.readonly === true || !!type.unseen;

class Matching {
  /** For each sent row, the index of its stored row. */
  readonly matches: (number | undefined)[];
  readonly #taken = new Set<number>();
  readonly #sent: readonly unknown[];
  readonly #stored: readonly unknown[];

  constructor(sent: readonly unknown[], stored: readonly unknown[]) {
    this.matches = new Array(sent.length);
    this.#sent = sent;
    this.#stored = stored;
  }

  /** Whether each stored row has a value of its own in a column. */
  tellsApart(column: CompiledField): boolean {
    const identities = new Set(this.#stored.map((row) => identityOf(row, [column])));
    return identities.size === this.#stored.length && !identities.has(undefined);
  }

  /** Does nothing if either row is paired already. */
  pair(index: number, storedIndex: number): void {
    if (this.matches[index] !== undefined || this.#taken.has(storedIndex)) return;
    this.matches[index] = storedIndex;
    this.#taken.add(storedIndex);
  }

  /** Pairs rows that are equal in some columns, those in the same place first. */
  pairBy(columns: Columns): void {
    if (this.#taken.size === Math.min(this.#sent.length, this.#stored.length)) return;
    const sent = this.#sent.map((row) => identityOf(row, columns));
    // The stored rows of each identity, with the first at the end.
    const places = new Map<unknown, number[]>();
    for (let index = this.#stored.length - 1; index >= 0; index--) {
      const identity = identityOf(this.#stored[index], columns);
      if (identity === undefined) continue;
      if (identity === sent[index]) this.pair(index, index);
      const alike = places.get(identity) ?? [];
      alike.push(index);
      places.set(identity, alike);
    }
    for (const [index, identity] of sent.entries()) {
      const alike = places.get(identity) ?? [];
      while (this.matches[index] === undefined && alike.length) {
        this.pair(index, alike.pop() as number);
      }
    }
  }
}

/**
 * For each of `sent`, the index of its row in `stored`; or nothing for a new row. The steps are in
 * docs/servers.md.
 */
export function matchRows(
  item: CompiledField,
  sent: readonly unknown[],
  stored: readonly unknown[],
): (number | undefined)[] {
  const matching = new Matching(sent, stored);
  const columns = item.fields.filter(({ logic }) => !logic?.compute);
  const fixed = columns.filter(isFixed);
  const typed = columns.filter((column) => !isFixed(column));
  const lockable = columns.filter((column) => isFixed(column) || column.spec.readonly);

  const id = fixed.find(
    (column) => (column.spec.unique || ID_LIKE.test(column.key)) && matching.tellsApart(column),
  );
  if (id) {
    matching.pairBy([id]);
  } else {
    for (const column of columns) {
      if (column.spec.unique) matching.pairBy([column]);
    }
    matching.pairBy(lockable);
    for (const column of lockable) {
      if (matching.tellsApart(column)) matching.pairBy([column]);
    }
  }

  // What the page sends in the fixed cells of a row that the person has added.
  const blank = keyOf(fixed.map((column) => toStored(column, defaultOf(column))));
  function isNew(row: unknown, inItsPlace: unknown): boolean {
    const isEdited = identityOf(row, typed) !== identityOf(inItsPlace, typed);
    // The page sends every cell, so a row with no key for its id is not one that the person added.
    if (id) {
      return (
        identityOf(row, [id]) !== undefined || (isEdited && cellsOf(row, [id])[0] !== undefined)
      );
    }
    return isEdited && fixed.length > 0 && keyOf(cellsOf(row, fixed)) === blank;
  }
  for (const [index, row] of sent.slice(0, stored.length).entries()) {
    if (matching.matches[index] === undefined && !isNew(row, stored[index])) {
      matching.pair(index, index);
    }
  }
  return matching.matches;
}
