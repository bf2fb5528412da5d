// Knows a row again in a record that may have changed since the draft was saved.
import type { CompiledField } from '../../engine/definition/compiled-field.js';
import { isMissing, isRecord, own } from '../../support/data.js';
import { fingerprint, isLocked, storableValue, type RowRef } from './change.js';

const ID_KEYS = ['id', '_id', 'uuid'];

/** How far from its old place a row that has changed is looked for. */
const REACH = 50;
/** A row that has moved as well is known again only if it is more alike than this. */
const LEAST_LIKENESS = 0.5;

/** Whether a key of a row is the page's and not the person's: it has no field, or a locked one. */
function isPages(item: CompiledField, key: string): boolean {
  const field = item.byKey?.get(key);
  return !field || isLocked(field);
}

/** The fingerprints of a row's cells: those that the person can edit, a bar, and the others. */
export function cellsMark(item: CompiledField, row: unknown): string {
  const value = storableValue({ compiled: item, value: row });
  if (!item.byKey || !isRecord(value)) return `${fingerprint(value)}|`;
  const keys = Object.keys(value).filter((key) => !isMissing(value[key]));
  const printsOf = (isWanted: (key: string) => boolean): string =>
    keys
      .filter(isWanted)
      .map((key) => fingerprint([key, value[key]]))
      .sort()
      .join(' ');
  return `${printsOf((key) => !isPages(item, key))}|${printsOf((key) => isPages(item, key))}`;
}

/** `#` and the id that the page has given a row, if it has one. */
export function idMark(item: CompiledField, row: unknown): string | undefined {
  if (!isRecord(row)) return undefined;
  const isId = (key: string): boolean =>
    !isMissing(own(row, key)) && isPages(item, key) && !item.byKey?.get(key)?.spec.sensitive;
  const key = ID_KEYS.find(isId);
  return key && `#${JSON.stringify(row[key])}`;
}

/** A mark holds no answer and no secret. */
export const markOf = (item: CompiledField, row: unknown): string =>
  idMark(item, row) ?? cellsMark(item, row);

export const isIdMark = (mark: string): boolean => mark[0] === '#';

export const editablePart = (mark: string): string => mark.split('|')[0];

/**
 * From 0 to 1 by the share of cells that two rows have in common, and 1 more if all the editable
 * ones are.
 */
function likeness(one: string, other: string): number {
  const [ours, theirs] = [one, other].map((mark) => mark.split(/[ |]/).filter(Boolean));
  const share =
    ours.filter((print) => theirs.includes(print)).length / Math.max(1, ours.length, theirs.length);
  const editable = editablePart(one);
  return editable && editable === editablePart(other) ? share + 1 : share;
}

/**
 * Finds the rows that a draft refers to among those that a list has now. Each is found at most
 * once.
 */
export class RowFinder {
  /** The index that each row has now, by its reference as text. */
  readonly #found = new Map<string, number>();
  readonly #taken = new Set<number>();
  readonly #marks: string[] = [];
  readonly #item: CompiledField;
  readonly #rows: readonly unknown[];
  readonly #lengthThen: number;

  constructor(item: CompiledField, rows: readonly unknown[], lengthThen: number) {
    this.#item = item;
    this.#rows = rows;
    this.#lengthThen = lengthThen;
  }

  indexOf(ref: RowRef): number | undefined {
    return this.#found.get(`${ref}`);
  }

  isTaken(index: number): boolean {
    return this.#taken.has(index);
  }

  /** Finds the rows that have the same id, or are unchanged. */
  findSame(refs: readonly RowRef[]): void {
    for (const ref of refs) {
      const [index, mark] = ref;
      if (index < this.#rows.length && this.#markAt(index) === mark) this.#take(ref, index);
    }
    if (refs.every((ref) => this.#isFound(ref))) return;

    const byMark = new Map<string, number[]>();
    for (let index = this.#rows.length - 1; index >= 0; index--) {
      if (this.#taken.has(index)) continue;
      const mark = this.#markAt(index);
      const twins = byMark.get(mark) ?? [];
      twins.push(index);
      byMark.set(mark, twins);
    }
    for (const ref of refs) {
      if (!this.#isFound(ref)) this.#take(ref, byMark.get(ref[1])?.pop());
    }
  }

  /**
   * Finds rows without an id that have changed, where one row is plainly more like them than any
   * other.
   */
  findAlike(refs: readonly RowRef[]): void {
    for (const ref of refs) {
      if (!this.#isFound(ref) && !isIdMark(ref[1])) this.#take(ref, this.#mostAlike(ref));
    }
  }

  #isFound(ref: RowRef): boolean {
    return this.indexOf(ref) !== undefined;
  }

  #mostAlike([index, mark]: RowRef): number | undefined {
    const { length } = this.#rows;
    let best: number[] = [];
    let highest = 0;
    for (let at = Math.max(0, index - REACH); at < Math.min(length, index + REACH); at++) {
      const score = this.#taken.has(at) ? 0 : likeness(mark, this.#cellsMarkAt(at));
      if (score > highest) best = [];
      highest = Math.max(highest, score);
      if (score && score === highest) best.push(at);
    }
    // In a list of the same length, a row has most likely been changed where it stood.
    if (length === this.#lengthThen && best.includes(index)) return index;
    return best.length === 1 && highest > LEAST_LIKENESS ? best[0] : undefined;
  }

  #cellsMarkAt(index: number): string {
    const mark = this.#markAt(index);
    return isIdMark(mark) ? cellsMark(this.#item, this.#rows[index]) : mark;
  }

  #markAt(index: number): string {
    this.#marks[index] ??= markOf(this.#item, this.#rows[index]);
    return this.#marks[index];
  }

  #take(ref: RowRef, now: number | undefined): void {
    if (now === undefined) return;
    this.#found.set(`${ref}`, now);
    this.#taken.add(now);
  }
}
