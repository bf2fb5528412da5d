// The names in a plain form, which the server writes and both sides read.
import type { Field } from '../engine/index.js';
import { parseFragments } from '../engine/path/fragment.js';

/** The attribute that marks the plain `<form>`. */
export const PLAIN_FORM = 'data-formloom';
/** The hidden input in which the answers of every page travel. */
export const STATE = 'formloom-state';
/** The name of each button. Its value is a command, with a space before any argument. */
export const COMMAND = 'formloom-do';
/** The header in which the elements send the CSRF token. */
export const CSRF_HEADER = 'x-csrf-token';
/** The header in which they send the `id` of their form. */
export const ID_HEADER = 'x-formloom-id';

/** The name of something inside another, as HTML forms write it by convention. */
export const nameIn = (outer: string, key: string | number): string =>
  outer ? `${outer}[${key}]` : `${key}`;

/** `/people/0/name` gives `people[0][name]`. */
export const nameOf = ({ path }: Pick<Field, 'path'>): string =>
  (parseFragments(path) as string[]).reduce(nameIn, '');

/** The text that stands for an option's value. */
export const entryOf = (value: unknown): string =>
  typeof value === 'object' && value ? JSON.stringify(value) : `${value ?? ''}`;

/** The options that a search has found are not there to compare with, so theirs tell their type. */
export const entryFor = ({ remote }: Field, value: unknown): string =>
  remote ? JSON.stringify(value) : entryOf(value);

/** Text that is no JSON stays as it is, for its field to report. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
