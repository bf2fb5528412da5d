import type { Field } from '../../engine/index.js';
import { printFragment } from '../../engine/path/fragment.js';
import { isMissing } from '../../support/data.js';
import { liftFiles } from '../../engine/validate/form-data.js';
import type { Entries } from './stand-in.js';

export type FormValue = string | File | (string | File)[] | FormData | null;

const VALIDITY =
  /^(valueMissing|typeMismatch|patternMismatch|tooShort|tooLong|rangeUnderflow|rangeOverflow|stepMismatch|badInput)$/;

export const toEntry = (value: unknown): string | File =>
  value instanceof File ? value : typeof value === 'object' ? JSON.stringify(value) : String(value);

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

/**
 * Gives the native form the field's verdict. A check that is still running holds the form back too.
 */
export function setValidity(
  internals: ElementInternals,
  field: Field,
  waiting: string,
  anchor: HTMLElement | undefined,
): void {
  const issues = !field.errorCount
    ? []
    : field.issues.length
      ? field.issues
      : field.form.issues(`${field.path}/**`);
  const errors = issues.filter(({ severity }) => severity === 'error');
  const flags = Object.fromEntries(
    errors.map(({ code }) => [VALIDITY.test(code) ? code : 'customError', true]),
  );
  if (errors.length) internals.setValidity(flags, errors[0].message, anchor);
  else internals.setValidity({ customError: field.pending }, waiting, anchor);
}

/**
 * Does what Enter does in a native input: it presses the form's first submit button, or submits if
 * it has none.
 */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = [...form.elements].find(
    (element) => (element as HTMLButtonElement).type === 'submit',
  );
  if (button) (button as HTMLElement).click();
  else form.requestSubmit();
}
