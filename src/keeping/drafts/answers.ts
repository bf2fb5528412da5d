// A form's answers as a draft sees them: what the page gave, what has been sent, and what is new
// since.
import type { CompiledField } from '../../engine/definition/compiled-field.js';
import type { Field, Form } from '../../engine/index.js';
import {
  childOf,
  compiledOf,
  fieldIn,
  firstSnapshotOf,
  isByPerson,
  snapshotOf,
  type Snapshot,
} from '../../engine/api/snapshot.js';
import { put } from '../../support/data.js';
import { fingerprint, isLocked, storableValue, type Change } from './change.js';
import { diff } from './diff.js';
import type { Draft } from './format.js';
import { Restorer, type Unplaced } from './restore.js';
import { hasSecretAnswer } from './withheld.js';

/** The part of a draft that comes from the answers. */
export type Captured = Pick<Draft, 'columns' | 'change' | 'sent' | 'withheld'>;

function columnsOf(snapshot: Snapshot): string[] {
  const columns = new Set<string>();
  const add = ({ parent, hasValue, pattern }: CompiledField): void => {
    const isInNestedGroup = parent?.parent && parent.byKey;
    if (isInNestedGroup && hasValue) columns.add(pattern);
  };
  snapshot.compiled.each(add);
  // What a deferred field has loaded is no part of the form's own definition.
  for (const child of snapshot.children?.values() ?? []) child.compiled.each(add);
  return [...columns];
}

function fieldsEditedByPerson({ compiled, field, byPerson, children }: Snapshot): Field[] {
  if (!byPerson) return [];
  if (compiled.isContainer) return [...(children?.values() ?? [])].flatMap(fieldsEditedByPerson);
  return field ? [field] : [];
}

/**
 * A change to nothing but locked fields, such as a new token, is the page's own and starts no
 * draft.
 */
function isWorthKeeping(field: CompiledField | undefined, { fields, value }: Change): boolean {
  if (!fields || value !== undefined) return !isLocked(field);
  return Object.entries(fields).some(([key, change]) =>
    isWorthKeeping(field?.byKey?.get(key), change),
  );
}

export class Answers {
  readonly #form: Form;
  /** The form as the page gave it. */
  #start: Snapshot;
  /** The form as the server has it: `#start`, until a submit has been accepted. */
  #settled: Snapshot;
  #underWay: Snapshot | undefined;
  readonly #unplaced = new Map<Field, Unplaced>();
  /** The columns of the drafts that have been restored, for what is placed only later. */
  readonly #columns = new Set<string>();
  #wasWithheld = false;

  constructor(form: Form) {
    this.#form = form;
    // Whatever the program has set so far is the page's, unless the person has been at work
    // already.
    this.#start = this.isEditedByPerson ? firstSnapshotOf(form.root) : snapshotOf(form.root);
    this.#settled = this.#start;
  }

  get start(): Snapshot {
    return this.#start;
  }

  get isEditedByPerson(): boolean {
    return isByPerson(this.#form.root);
  }

  /**
   * Whether some restored answer has found no place, and is not merely waiting for its field to
   * load.
   */
  get isPartial(): boolean {
    return [...this.#unplaced.keys()].some((field) => !compiledOf(field).logic?.load);
  }

  snapshot(): Snapshot {
    return snapshotOf(this.#form.root, this.#unplaced);
  }

  /** Takes the form as it is now for what the page gave. */
  restart(): void {
    this.#forgetRestored();
    this.#underWay = undefined;
    this.#start = this.snapshot();
    this.#settled = this.#start;
  }

  sending(): void {
    this.#underWay = this.snapshot();
  }

  accepted(): void {
    this.#forgetRestored();
    this.#settled = this.#underWay ?? this.#settled;
  }

  /** Nothing where no answer is left to keep. */
  capture(now: Snapshot): Captured | undefined {
    const change = diff(this.#settled, now, this.#unplaced);
    if (!change || !(now.byPerson || isWorthKeeping(now.compiled, change))) return undefined;
    const withheld = this.#wasWithheld || hasSecretAnswer(now, this.#start) || undefined;
    return { columns: columnsOf(now), change, sent: this.#captureSent(), withheld };
  }

  /**
   * Applies a draft, and then its amendments, to a form that the person may have edited. Undo
   * starts from the result.
   */
  restore(
    drafts: readonly Draft[],
    { wasEdited, sparesEdits }: Record<'wasEdited' | 'sparesEdits', boolean>,
  ): void {
    const form = this.#form;
    const spared = new Set(sparesEdits ? fieldsEditedByPerson(this.snapshot()) : []);
    const mayBeSent = drafts.some((draft) => draft.mayBeSent);
    const restorer = new Restorer(this.#unplaced, this.#columns, spared, mayBeSent);
    form.batch(() => {
      for (const { columns, sent, change, byPath = [], withheld } of drafts) {
        for (const column of columns) this.#columns.add(column);
        this.#wasWithheld ||= !!withheld;
        if (sent) restorer.apply(form.root, sent);
        if (sent && !wasEdited) this.#settled = this.snapshot();
        restorer.apply(form.root, change);
        for (const [path, edit] of byPath) restorer.applyAt(form, path, edit);
      }
      restorer.finish();
      form.setValues({});
    });
  }

  /** Applies each unplaced change whose place has come. */
  placeDue(): void {
    const due = [...this.#unplaced].filter(([, { isDue }]) => isDue?.());
    if (!due.length) return;
    for (const [field] of due) this.#unplaced.delete(field);
    const restorer = new Restorer(this.#unplaced, this.#columns);
    const place = (): void => {
      for (const [field, { change }] of due) restorer.apply(field, change);
      restorer.finish();
    };
    this.#form.batch(place, { continues: true });
  }

  /**
   * Takes back what the person has changed, apart from the secrets, which no other draft could give
   * back.
   */
  revert(): void {
    const undo = (field: Field, before: Snapshot, { fields, value, was }: Change): void => {
      if (!fields || value !== undefined) {
        if (was === undefined) field.set(before.value, { source: 'program' });
        return;
      }
      for (const [key, change] of Object.entries(fields)) {
        const child = childOf(field, key) as Field;
        undo(child, fieldIn(before, compiledOf(child)), change);
      }
    };
    const change = diff(this.#start, this.snapshot());
    if (change) this.#form.batch(() => undo(this.#form.root, this.#start, change));
    this.restart();
  }

  /**
   * The sent answers fill only those fields that the page gives just as it did before they were
   * sent.
   */
  #captureSent(): Change | undefined {
    const start = this.#start;
    const changes = this.#settled === start ? undefined : diff(start, this.#settled)?.fields;
    if (!changes) return undefined;
    const fields: Record<string, Change> = {};
    for (const field of start.compiled.fields) {
      if (!Object.hasOwn(changes, field.key)) continue;
      put(fields, field.key, {
        ...changes[field.key],
        was: fingerprint(storableValue(fieldIn(start, field))),
      });
    }
    return { fields };
  }

  #forgetRestored(): void {
    this.#unplaced.clear();
    this.#wasWithheld = false;
  }
}
