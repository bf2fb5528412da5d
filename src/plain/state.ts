// All that a plain form carries from one request to the next, in a hidden input. It comes back from
// the browser, and so is trusted no more than any answer.
import { isFollowing, refill } from '../engine/api/carrying.js';
import type { Field, Form, Issue } from '../engine/index.js';
import { isMissing, put, type Values } from '../support/data.js';
import { fieldAt, isField, isLeaf, type Part } from './parts.js';

/** What the form holds. */
export interface Answers {
  /** Without secrets, files that are not uploaded, and what follows from other answers. */
  values: Values;
  /** By path, the text that could not be read. */
  texts: Record<string, string>;
  /** The paths of the answers that were given and have been left out. */
  withheld: string[];
}

export interface State extends Answers {
  /** The index of the page among all pages, or the review. */
  step: number | 'review';
  /** The paths of the fields that have a control. */
  drawn: string[];
  /** The parts that are shown only because of an answer that is withheld. */
  revealed: string[];
  /** By path: where each secret of the route's is in its `values`, since rows may have moved. */
  sources?: Record<string, string>;
  /** The issues that are shown. */
  issues: Issue[];
  /** For elements that have sent the form: every issue, by its path in the data. */
  reply?: readonly Partial<Issue>[];
  /** The `id` of the form, which tells its posts from those of others on its page. */
  id?: string;
  /** The language in which its numbers and dates are written. */
  locale?: string;
  /** What was last searched for. */
  query?: string;
  /** The path of the field that it was searched for in. */
  queryPath?: string;
  /** Where the answers come from: the route's `values`, a post, or the page's own model. */
  origin: 'values' | 'post' | 'model';
}

/** Whether a field's answer must never be written into a page. */
export function isSecret(part: Part | undefined): boolean {
  return (
    !!part && (!!part.spec.sensitive || part.spec.input === 'password' || isSecret(part.parent))
  );
}

/** Whether it is a secret that the person cannot give, and so is the route's to supply each time. */
export const isFixedSecret = (field: Field): boolean =>
  isSecret(field) && (!!field.traits.unseen || field.readonly) && !field.spec.compute;

const isBlob = (value: unknown): boolean => value instanceof Blob;

function carryLeaf(field: Field, answers: Answers): unknown {
  const { path, plainValue: value, text, traits } = field;
  if (isSecret(field)) {
    if ((!isMissing(value) || text) && !isFixedSecret(field)) answers.withheld.push(path);
    return null;
  }
  if (value === null && text?.trim()) answers.texts[path] = text;
  if (!traits.holdsFiles || !Array.isArray(value)) return value;
  if (value.some(isBlob)) answers.withheld.push(path);
  return value.filter((file) => !isBlob(file));
}

function carryFields(part: Part, answers: Answers, record: Values = {}): Values {
  for (const child of part.children) {
    if (!isField(child)) carryFields(child, answers, record);
    else if (child.traits.shape !== 'none' && !child.spec.compute && !isFollowing(child)) {
      put(record, child.key, carry(child, answers));
    }
  }
  return record;
}

function carry(field: Field, answers: Answers): unknown {
  if (isLeaf(field as Part)) return carryLeaf(field, answers);
  if (field.traits.shape === 'list') {
    return field.children.map((row) => carry(row as Field, answers));
  }
  return field.plainValue === null ? null : carryFields(field, answers);
}

export function answersOf(form: Form): Answers {
  const answers: Answers = { values: {}, texts: {}, withheld: [] };
  carryFields(form.root, answers, answers.values);
  return answers;
}

export function restoreAnswers(form: Form, { values, texts }: Answers): void {
  refill(form, values);
  for (const [path, text] of Object.entries(texts)) {
    const field = fieldAt(form, path);
    const isBlank = field && isLeaf(field) && field.plainValue === null && !field.spec.compute;
    if (isBlank) field.set(null, { text, source: 'program' });
  }
}
