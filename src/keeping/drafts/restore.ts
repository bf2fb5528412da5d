// Puts a draft's changes into a form. It touches nothing else, and drops nothing that the person
// gave.
import type { CompiledField } from '../../engine/definition/compiled-field.js';
import { defaultOf } from '../../engine/definition/field-values.js';
import type { Field, Form, Layout } from '../../engine/index.js';
import {
  arrangeRows,
  childOf,
  creditToPerson,
  compiledOf,
  firstSnapshotOf,
  snapshotOf,
} from '../../engine/api/snapshot.js';
import { parseFragments, printFragment } from '../../engine/path/fragment.js';
import { isMissing, isRecord, put, same, type Values } from '../../support/data.js';
import { isSecret } from '../secrets.js';
import { fingerprint, isLocked, isStorable, storableValue } from './change.js';
import type { Change, RowChanges } from './change.js';
import { planChanges, planWholeList, type RowPlan } from './row-plan.js';

/**
 * A change that the form has no place for now. It hangs on a field, so that it moves with its row.
 */
export interface Unplaced {
  change: Change;
  /** Given where the place may yet come on this visit, as with a field that is still loading. */
  isDue?(): boolean;
}

const PROGRAM = { source: 'program' } as const;

const accepts = ({ type, spec }: CompiledField, value: unknown): boolean =>
  isMissing(value) || type.accepts(value, spec);

const holdsAnswer = ({ value, text, fields, rows }: Change): boolean =>
  !isMissing(value) || !!text || !!rows || Object.values(fields ?? {}).some(holdsAnswer);

/** One pass of putting changes into a form. */
export class Restorer {
  readonly #unplaced: Map<Field, Unplaced>;
  readonly #columns: ReadonlySet<string>;
  readonly #spared: ReadonlySet<Field>;
  readonly #mayBeSent: boolean;
  /** For each list, the rows that had been added before this pass. */
  readonly #addedIds = new Map<Field, Set<number>>();
  /** The person's own answers that have been set, with what their fields held before. */
  #written: [Field, Change, before: unknown][] = [];

  /**
   * @param unplaced - Takes what does not fit.
   * @param columns - The patterns of the fields that the form had when the draft was saved.
   * @param spared - Fields that keep the answer that they have.
   * @param mayBeSent - Whether the answers may have reached the server.
   */
  constructor(
    unplaced: Map<Field, Unplaced>,
    columns: ReadonlySet<string>,
    spared: ReadonlySet<Field> = new Set(),
    mayBeSent = false,
  ) {
    this.#unplaced = unplaced;
    this.#columns = columns;
    this.#spared = spared;
    this.#mayBeSent = mayBeSent;
  }

  apply(field: Field, change: Change): void {
    const compiled = compiledOf(field);
    if (compiled.logic?.load && !isSecret(compiled.spec)) {
      this.#setAside(field, change, () => !compiledOf(field).logic?.load);
    } else if (isStorable(compiled) && this.#isAsItWas(field, change)) {
      if (!this.#fits(compiled, change)) this.#setAside(field, change);
      else if (compiled.isContainer) this.#applyInside(field, change);
      else this.#applyValue(field, change);
    }
  }

  /** Applies a change at a path, or as near to it as the form has fields. */
  applyAt(form: Form, path: string, change: Change): void {
    const keys = parseFragments(path) as string[];
    let field: Field = form.root;
    while (keys.length) {
      const isList = compiledOf(field).shape === 'list';
      const child = isList
        ? +keys[0] < field.rowIds.length && childOf(field, +keys[0])
        : childOf(field, keys[0]);
      if (!child) break;
      field = child;
      keys.shift();
    }
    const nested = keys.reduceRight((inner: Change, key) => ({ fields: { [key]: inner } }), change);
    this.apply(field, nested);
  }

  /**
   * Takes back each answer whose field the person can no longer edit. Only the restored form as a
   * whole tells which.
   */
  finish(): void {
    const locked = this.#written.filter(([field]) => field.readonly);
    this.#written = [];
    for (const [field, change, before] of locked) {
      field.set(before, PROGRAM);
      this.#setAside(field, change, () => !field.readonly);
    }
  }

  #isAsItWas(field: Field, { was }: Change): boolean {
    return was === undefined || was === fingerprint(storableValue(snapshotOf(field)));
  }

  #fits(field: CompiledField, { value, fields, rows }: Change): boolean {
    return (
      accepts(field, value) &&
      (!fields || field.shape === 'group') &&
      (!rows || field.shape === 'list')
    );
  }

  #setAside(field: Field, change: Change, isDue?: () => boolean): void {
    if (!isDue && !holdsAnswer(change)) return;
    const earlier = this.#unplaced.get(field)?.change;
    const fields =
      earlier?.fields && change.fields ? { ...earlier.fields, ...change.fields } : change.fields;
    this.#unplaced.set(field, { change: { ...change, fields }, isDue });
  }

  #applyValue(field: Field, change: Change): void {
    const before = field.plainValue;
    const { value = before, text, was } = change;
    if (this.#spared.has(field) || (same(value, before) && text === field.text)) return;
    field.set(value, { ...PROGRAM, text });
    if (was !== undefined) return;
    creditToPerson(field);
    this.#written.push([field, change, before]);
  }

  #applyInside(field: Field, change: Change): void {
    const { value, fields, rows } = change;
    const container = compiledOf(field);
    if (value === null && container.spec.nullable) return this.#applyValue(field, change);
    if (container.shape === 'group' && !isRecord(field.plainValue) && (value || fields)) {
      field.set({}, PROGRAM);
      creditToPerson(field);
    }
    if (Array.isArray(value)) {
      this.#arrange(field, planWholeList(container, this.#rowsOf(field), value));
    }
    if (isRecord(value)) this.#applyFields(field, this.#spread(container, value));
    if (fields) this.#applyFields(field, fields);
    if (rows) this.#applyRows(field, rows);
  }

  /**
   * A whole record as a change to each of its fields. It does not say who gave what, so a locked
   * field keeps the page's value.
   */
  #spread(group: CompiledField, record: Values): Record<string, Change> {
    const fields: Record<string, Change> = {};
    for (const [key, value] of Object.entries(record)) {
      const field = group.byKey?.get(key);
      const was = field && isLocked(field) ? fingerprint(defaultOf(field)) : undefined;
      if (field || this.#wasField(group, key)) put(fields, key, { value, was });
    }
    return fields;
  }

  /** Tells a field that has since gone from a key of the record's own, such as its `id`. */
  #wasField(group: CompiledField, key: string): boolean {
    return !group.parent || this.#columns.has(`${group.pattern}/${printFragment(key)}`);
  }

  #applyFields(group: Field, fields: Record<string, Change>): void {
    for (const [key, change] of Object.entries(fields)) {
      const field = childOf(group, key);
      if (field) this.apply(field, change);
      else this.#setAside(group, { fields: { [key]: change } });
    }
  }

  #rowsOf(list: Field): readonly unknown[] {
    return Array.isArray(list.plainValue) ? list.plainValue : [];
  }

  #addedIdsOf(list: Field): ReadonlySet<number> {
    const known = this.#addedIds.get(list);
    if (known) return known;
    const given = new Set(firstSnapshotOf(list).rowIds);
    const added = new Set(list.rowIds.filter((id) => !given.has(id)));
    this.#addedIds.set(list, added);
    return added;
  }

  #applyRows(list: Field, changes: RowChanges): void {
    const { rowIds } = list;
    const addedIds = this.#addedIdsOf(list);
    const plan = planChanges(compiledOf(list), this.#rowsOf(list), changes, {
      mayBeSent: this.#mayBeSent,
      isAdded: (index) => addedIds.has(rowIds[index]),
    });
    if (plan.lost.length) {
      this.#setAside(list, { rows: { ...changes, edited: plan.lost, removed: [], placed: [] } });
    }
    this.#arrange(list, plan);
  }

  #arrange(list: Field, { edits, order }: RowPlan): void {
    const [item] = compiledOf(list).children;
    for (const [index, change] of edits) this.apply(childOf(list, index) as Field, change);
    for (const index of this.#sparedRowsOf(list)) {
      if (!order.includes(index)) order.splice(index, 0, index);
    }
    const isUnmoved =
      order.length === list.rowIds.length && order.every((row, index) => row === index);
    if (isUnmoved) return;

    // Most new rows go in as they are, and need no fields. Any other starts blank, and is filled
    // field by field.
    const toFill: [number, Change][] = [];
    const rows = order.map((row, index) => {
      if (typeof row === 'number') return row;
      const { value, ...details } = row;
      const isReady = this.#isReady(item, value);
      if (!isReady) toFill.push([index, row]);
      else if (details.fields || details.rows || details.text !== undefined) {
        toFill.push([index, details]);
      }
      return { item: isReady ? value : this.#ownKeysOf(item, value) };
    });
    arrangeRows(list, rows);
    creditToPerson(list);
    for (const [index, change] of toFill) this.apply(childOf(list, index) as Field, change);
  }

  /** The indices of the rows that hold a spared field, and so must stay. */
  #sparedRowsOf(list: Field): number[] {
    return [...this.#spared].flatMap((field) => {
      let row: Field | Layout | undefined = field;
      while (row && row.parent !== list) row = row.parent;
      return row ? [Number((row as Field).path.split('/').at(-1))] : [];
    });
  }

  /** Whether all of a value still has its place in a field. */
  #isReady(field: CompiledField, value: unknown): boolean {
    if (isMissing(value)) return true;
    if (!isStorable(field) || !accepts(field, value)) return !!field.spec.compute;
    if (field.shape === 'list') {
      return (value as unknown[]).every((row) => this.#isReady(field.children[0], row));
    }
    if (field.shape !== 'group') return true;
    return Object.entries(value as Values).every(([key, part]) => {
      const child = field.byKey?.get(key);
      return child ? this.#isReady(child, part) : !this.#wasField(field, key);
    });
  }

  #ownKeysOf(item: CompiledField, row: unknown): Values | undefined {
    if (!item.byKey || !isRecord(row)) return undefined;
    const isOwn = ([key]: [string, unknown]): boolean =>
      !item.byKey?.has(key) && !this.#wasField(item, key);
    return Object.fromEntries(Object.entries(row).filter(isOwn));
  }
}
