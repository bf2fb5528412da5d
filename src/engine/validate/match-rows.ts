// Finds the stored row that each sent row is. The person may have added, removed and moved rows.
import type { CompiledField } from '../definition/compiled-field.js';
import { defaultOf, toStored } from '../definition/field-values.js';
import { keyOf } from '../rules/options.js';
import { isMissing, isRecord, own } from '../../support/data.js';

const cellsOf = (row: unknown, columns: readonly CompiledField[]): unknown[] =>
  columns.map(({ key }) => (isRecord(row) ? own(row, key) : undefined));

/** The columns that a person does not type in, and which so stay with their row. */
const isFixed = ({ spec, type, logic }: CompiledField): boolean =>
  !logic?.compute && !!(spec.readonly || type.unseen);

/**
 * For each of `sent`, the index of its row in `stored`; or nothing for a new row. No stored row is
 * given twice.
 */
export function matchRows(
  item: CompiledField,
  sent: readonly unknown[],
  stored: readonly unknown[],
): (number | undefined)[] {
  const matches = new Array<number | undefined>(sent.length);
  const taken = new Set<number>();

  function pair(index: number, storedIndex: number | undefined): void {
    if (storedIndex === undefined || matches[index] !== undefined || taken.has(storedIndex)) return;
    matches[index] = storedIndex;
    taken.add(storedIndex);
  }

  /** Pairs rows that are equal in some columns, those in the same place first. */
  function pairBy(columns: readonly CompiledField[], mustBeDistinct: boolean): void {
    if (taken.size === Math.min(sent.length, stored.length)) return;
    const identityOf = (row: unknown): unknown => {
      const cells = cellsOf(row, columns);
      return cells.every(isMissing) ? undefined : keyOf(cells);
    };
    const storedIdentities = stored.map(identityOf);
    const places = new Map<unknown, number[]>();
    for (let index = stored.length - 1; index >= 0; index--) {
      const identity = storedIdentities[index];
      if (identity === undefined) continue;
      const alike = places.get(identity) ?? [];
      if (alike.push(index) > 1 && mustBeDistinct) return;
      places.set(identity, alike);
    }
    const identities = sent.map(identityOf);
    for (const [index, identity] of identities.entries()) {
      if (identity !== undefined && identity === storedIdentities[index]) pair(index, index);
    }
    for (const [index, identity] of identities.entries()) {
      const alike = places.get(identity) ?? [];
      while (matches[index] === undefined && alike.length) pair(index, alike.pop());
    }
  }

  const fixed = item.fields.filter(isFixed);
  const typed = item.fields.filter((compiled) => !isFixed(compiled) && !compiled.logic?.compute);
  // A row from the page has its fixed cells as they were stored.
  pairBy(fixed, false);
  // Any other has been tampered with, and is known by a column that tells the stored rows apart.
  const identifying = item.fields.filter(({ spec, type }) => spec.unique || type.unseen);
  for (const column of new Set([...identifying, ...fixed])) pairBy([column], true);

  // What is left goes by its place, unless it is what the page sends for a row that the person has
  // added.
  const blank = keyOf(fixed.map((compiled) => toStored(compiled, defaultOf(compiled))));
  for (const [index, row] of sent.slice(0, stored.length).entries()) {
    if (matches[index] !== undefined) continue;
    const isBlank = fixed.length > 0 && keyOf(cellsOf(row, fixed)) === blank;
    const isNew = isBlank && keyOf(cellsOf(row, typed)) !== keyOf(cellsOf(stored[index], typed));
    if (!isNew) pair(index, index);
  }
  return matches;
}
