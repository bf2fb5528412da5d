// Turns a field's value into the entries of a native form's data.
import { printFragment } from '../../engine/path/fragment.js';
import { isMissing } from '../../support/data.js';
import { liftFiles } from '../../engine/validate/form-data.js';
import type { Entries } from './stand-in.js';

export type FormValue = string | File | (string | File)[] | FormData | null;

export function toEntry(value: unknown): string | File {
  if (value instanceof File) return value;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/**
 * A missing value is empty text, as in a native input. A file inside a value is a part of its own,
 * named by its path.
 */
export function toFormValue(value: unknown, name = ''): FormValue {
  if (isMissing(value)) return '';
  if (typeof value !== 'object' || value instanceof File) return toEntry(value);
  const { rest, files } = liftFiles(value, `/${printFragment(name)}`);
  return files.length ? toFormData([[name, JSON.stringify(rest)], ...files]) : toEntry(value);
}

/** What a form value adds to a form's data. */
export const entriesOf = (name: string, value: NonNullable<FormValue>): Entries =>
  value instanceof FormData ? value : [value].flat().map((entry) => [name, entry]);

export function toFormData(entries: Entries): FormData {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}
