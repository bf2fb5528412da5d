import type { Field, Form } from '../../engine/index.js';
import { holdsFields } from '../base/contents.js';
import { isStorable } from './capture.js';
import type { Journal } from './format.js';
import { replay } from './restore.js';
import { journalKey } from './storage.js';

const MOST_EDITS = 2000;

/**
 * The fields edited since each recent revision. A large draft cannot be written while the tab closes, but
 * these few can, and are played over whichever revision turns out to have been stored.
 */
export class EditJournal {
  readonly #since = new Map<string, Set<Field>>();
  readonly #key: string;

  constructor(key: string) {
    this.#key = journalKey(key);
  }

  begin(revision: string): void {
    this.#since.set(revision, new Set());
  }

  /** A revision is safely stored, so the older ones no longer matter. */
  confirm(revision: string): void {
    for (const known of this.#since.keys()) {
      if (known === revision) break;
      this.#since.delete(known);
    }
  }

  /** Notes an edit. Tells whether it can be journalled: a change to the rows cannot, since it shifts the paths. */
  note(field: Field): boolean {
    if (field.spec.compute || !isStorable(field)) return true;
    const edits = [...this.#since.values()];
    if (holdsFields(field) || edits.some(({ size }) => size >= MOST_EDITS)) this.#since.clear();
    else for (const fields of edits) fields.add(field);
    return this.#since.size > 0;
  }

  write(): void {
    const entries = [...this.#since].map(([revision, fields]) => [
      revision,
      [...fields].map(({ path, plainValue, text }) => [path, plainValue, text]),
    ]);
    localStorage.setItem(this.#key, JSON.stringify(Object.fromEntries(entries)));
  }

  /** Plays the stored edits that followed a revision. Tells whether there were any. */
  play(form: Form, revision: string): boolean {
    const edits = (JSON.parse(localStorage.getItem(this.#key) ?? '{}') as Journal)[revision] ?? [];
    form.batch(() => {
      for (const [path, value, text] of edits) replay(form, path, value, text);
      form.setValues({});
    });
    return edits.length > 0;
  }
}
