// Puts what the native controls of a page hold into a live form, as the person's edits.
import type { Field, Form } from '../engine/index.js';
import { joinSegments, readSegments, segmentsIn, type Segments } from '../formatters/segments.js';
import { isMissing, same } from '../support/data.js';
import { entryFor, fromJson, nameOf } from './names.js';
import { fieldAt, isLeaf } from './parts.js';
import { segmentsOf, textOf, valueOfText } from './typed-text.js';

export interface Post {
  getAll(name: string): unknown[];
}

interface Edit {
  value: unknown;
  text?: string;
}

const textsIn = (entries: unknown[]): string[] =>
  entries.flatMap((entry) => (typeof entry === 'string' ? entry.replace(/\r\n?/g, '\n') : []));

/** A file input with nothing chosen sends a file with no name. */
export const isChosenFile = (entry: unknown): entry is File =>
  entry instanceof Blob && !!(entry as File).name;

function readFiles({ plainValue, spec }: Field, entries: unknown[]): Edit | undefined {
  const files = entries.filter(isChosenFile);
  const kept = spec.multiple && Array.isArray(plainValue) ? plainValue : [];
  return files.length ? { value: [...kept, ...files] } : undefined;
}

function readBoolean({ plainValue, spec }: Field, [text]: string[]): Edit | undefined {
  if (spec.tristate) return { value: text ? text !== 'false' : null };
  // A box that has never been answered looks like one that is off.
  return text === undefined && plainValue === null ? undefined : { value: text !== undefined };
}

/** Text that stands for no option is kept, for the field to report. */
function readChoice(field: Field, texts: string[]): Edit {
  const { options, selectedOptions, traits, spec } = field;
  const known = new Map(
    [...selectedOptions, ...options].map(({ value }) => [entryFor(field, value), value]),
  );
  const values = texts
    .filter(Boolean)
    .map((text) => known.get(text) ?? (field.remote ? fromJson(text) : text));
  return { value: traits.many?.(spec) ? values : (values[0] ?? null) };
}

/** Text that is as it was drawn is no edit, so that nothing is lost by writing and reading it. */
function readText(field: Field, [text = '']: string[]): Edit | undefined {
  if (text === textOf(field).replace(/\r\n?/g, '\n')) return undefined;
  const value = valueOfText(field, text);
  return { value, text: value === text || !text ? undefined : text };
}

/** The three boxes of a date share its name, and so come in the order of the language. */
function readBoxes(field: Field, texts: string[]): Edit | undefined {
  const { locale } = field.form;
  const segments = Object.fromEntries(
    segmentsIn(locale).map((name, at) => [name, texts[at] ?? '']),
  ) as Segments;
  if (same(segments, segmentsOf(field))) return undefined;
  return { value: readSegments(segments, locale), text: joinSegments(segments, locale) };
}

function editOf(field: Field, entries: unknown[]): Edit | undefined {
  const { traits, plainValue } = field;
  const texts = textsIn(entries);
  if (traits.holdsFiles) return readFiles(field, entries);
  if (traits.writtenAs === 'date' && texts.length > 1) return readBoxes(field, texts);
  if (traits.writtenAs !== 'boolean' && !traits.properties?.options) return readText(field, texts);
  const edit =
    traits.writtenAs === 'boolean' ? readBoolean(field, texts) : readChoice(field, texts);
  const isSame = isMissing(plainValue) ? isMissing(edit?.value) : same(plainValue, edit?.value);
  return isSame ? undefined : edit;
}

/**
 * Gives the fields that have changed.
 * @param drawn - The paths of the fields that had a control. A box that is off sends nothing.
 */
export function readAnswers(form: Form, drawn: readonly string[], post: Post): Field[] {
  const fields = [...new Set(drawn)].flatMap((path) => fieldAt(form, path) ?? []);
  // Each is read against the form as it was drawn, before any edit has changed its options.
  const edits = fields
    .filter((field) => isLeaf(field) && !field.spec.compute)
    .map((field) => ({ field, edit: editOf(field, post.getAll(nameOf(field))) }));
  const changed: Field[] = [];
  form.batch(() => {
    for (const { field, edit } of edits) {
      if (!edit) continue;
      field.set(edit.value, { text: edit.text });
      changed.push(field);
    }
  });
  return changed;
}
