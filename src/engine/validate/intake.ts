// How `validate` takes untrusted rows in. Three bytes of `{}` can stand for a hundred fields, so
// the work is counted as it is done, and ends at a limit.
import { holdsFields, own, put, type Values } from '../../support/data.js';
import { isFarPast, TooLargeError, type Limits } from '../../support/limits.js';
import type { CompiledField } from '../definition/compiled-field.js';
import { absentOf, checkScalar, toStored } from '../definition/field-values.js';
import type { Finding } from '../rules/rule.js';
import { buildSlot, fill, plainRow } from '../store/build.js';
import { NodeState } from '../store/node-state.js';
import type { FieldNode, Intake } from '../store/node.js';

/**
 * What is wrong with a cell of a row that has no node. With a node for each, `validate` takes twice
 * as long.
 */
interface Fault {
  index: number;
  column: CompiledField;
  finding: Finding;
}

const faultsByList = new NodeState<Fault[]>();

/** The faults in the plain rows of a list, in the order of the form. */
export const faultsOf = (list: FieldNode): readonly Fault[] | undefined => faultsByList.get(list);

/** Costs by the memory that each takes, with a node as 1. */
const SLOT_COST = 0.05;
const FAULT_COST = 0.5;
const LOGIC_COST = 1;

/** An object with very many keys is a hash table, which takes far more for each. */
const costOfRow = (cells: number): number => cells * SLOT_COST * (cells > 100 ? 10 : 1);

/** The keys in some data, which the sender has paid for in bytes. */
function countKeys(value: unknown, depth: number): number {
  if (!depth || typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return 0;
  const parts = Object.values(value);
  const below = parts.reduce((count: number, part) => count + countKeys(part, depth - 1), 0);
  return below + (Array.isArray(value) ? 0 : parts.length);
}

export class RowIntake implements Intake {
  /**
   * The lists whose last rows were left out, since the first had more faults than are ever
   * reported.
   */
  readonly cutShort: FieldNode[] = [];
  readonly #limits: Limits;
  /**
   * The data, until its keys have been counted. Few requests come near enough to the limit for
   * that.
   */
  #uncounted: unknown;
  #budget: number;
  #rows = 0;
  readonly #blankRows = new Map<CompiledField, Values>();

  constructor(data: unknown, limits: Limits) {
    this.#uncounted = data;
    this.#limits = limits;
    this.#budget = limits.fields;
  }

  /** Whether the work was ended, so that the tree tells nothing. */
  get isExhausted(): boolean {
    return this.#budget < 0;
  }

  admit(list: CompiledField, rows: number): boolean {
    if (isFarPast(rows, list.spec.maxItems)) return false;
    this.#rows += rows;
    return this.#rows <= this.#limits.rows;
  }

  charge(compiled: CompiledField): void {
    this.#spend(1 + (compiled.logic ? LOGIC_COST : 0) + compiled.slots.length * SLOT_COST);
  }

  /**
   * Nothing is edited on a server, so a row with simple faults, absent keys or stray ones can stay
   * plain too.
   */
  plainRows(list: FieldNode, items: readonly unknown[]): unknown[] {
    const [item] = list.compiled.children;
    const faults: Fault[] = [];
    faultsByList.set(list, faults);
    const rows = new Array<unknown>(items.length);
    for (let index = 0; index < items.length; index++) {
      const given = items[index];
      rows[index] =
        plainRow(list.tree, item, given) ??
        this.#mendedRow(item, index, given, faults) ??
        buildSlot(list, item, list, index, given);
      if (faults.length > this.#limits.issues) {
        this.cutShort.push(list);
        return rows.slice(0, index + 1);
      }
    }
    return rows;
  }

  reopen(node: FieldNode, row: unknown): boolean {
    // It is filled as if it had just come, so that its faults are found again.
    const mayHaveFaults = !!node.parent && !!faultsOf(node.parent);
    if (mayHaveFaults) fill(node, row);
    return mayHaveFaults;
  }

  /**
   * The row with a key for each column and no other, with its faults noted. Gives nothing if it
   * needs a node.
   */
  #mendedRow(
    item: CompiledField,
    index: number,
    given: unknown,
    faults: Fault[],
  ): Values | undefined {
    if (!holdsFields(given)) return undefined;
    const row = { ...this.#blankRow(item) };
    const { fields } = item;
    const faultsBefore = faults.length;
    for (const column of fields) {
      const sent = own(given, column.key);
      const value = toStored(column, sent === undefined ? absentOf(column) : sent);
      put(row, column.key, value);
      if (column.isClearlyValid(value, column, this.#limits.text)) continue;
      const findings = checkScalar(column, value, this.#limits);
      if (!findings || findings.some(({ path }) => path)) {
        faults.length = faultsBefore;
        return undefined;
      }
      for (const finding of findings) faults.push({ index, column, finding });
    }
    this.#spend(costOfRow(fields.length) + (faults.length - faultsBefore) * FAULT_COST);
    return row;
  }

  /**
   * Copies of one object share its layout, and take an eighth of the memory of rows built key by
   * key.
   */
  #blankRow(item: CompiledField): Values {
    const row =
      this.#blankRows.get(item) ?? Object.fromEntries(item.fields.map(({ key }) => [key, null]));
    this.#blankRows.set(item, row);
    return row;
  }

  #spend(cost: number): void {
    this.#budget -= cost;
    if (!this.isExhausted) return;
    this.#budget += countKeys(this.#uncounted, this.#limits.depth) * (1 + LOGIC_COST);
    this.#uncounted = undefined;
    if (this.isExhausted) throw new TooLargeError();
  }
}
