import type { Field } from '../../engine/index.js';
import { printFragment } from '../../engine/path/fragment.js';
import { isMissing } from '../../engine/support/data.js';
import { liftFiles } from '../../engine/validate/form-data.js';

export type FormValue = string | File | (string | File)[] | FormData | null;

const VALIDITY =
  /^(valueMissing|typeMismatch|patternMismatch|tooShort|tooLong|rangeUnderflow|rangeOverflow|stepMismatch|badInput)$/;

export const toEntry = (value: unknown): string | File =>
  value instanceof File ? value : typeof value === 'object' ? JSON.stringify(value) : String(value);

/** A missing value is empty text, as in a native input. A file inside a value is a part of its own, named by its path. */
export function toFormValue(value: unknown, name = ''): FormValue {
  if (isMissing(value)) return '';
  if (typeof value !== 'object' || value instanceof File) return toEntry(value);
  const { rest, files } = liftFiles(value, `/${printFragment(name)}`);
  if (!files.length) return toEntry(value);
  const data = new FormData();
  data.append(name, JSON.stringify(rest));
  for (const [path, file] of files) data.append(path, file);
  return data;
}

/** Tells the native form a control's value, and what to hand back when the person returns to the page. */
export function setFormValue(internals: ElementInternals, name: string, value: FormValue, state: string | null): void {
  let data: FormData | undefined;
  if (Array.isArray(value)) {
    data = new FormData();
    for (const entry of value) data.append(name, entry);
  }
  internals.setFormValue(data ?? (value as string | File | FormData | null), state);
}

/** Gives the native form the field's verdict. A check that is still running holds the form back too. */
export function setValidity(
  internals: ElementInternals,
  field: Field,
  waiting: string,
  anchor: HTMLElement | undefined,
): void {
  const issues = !field.errorCount ? [] : field.issues.length ? field.issues : field.form.issues(`${field.path}/**`);
  const errors = issues.filter(({ severity }) => severity === 'error');
  const flags = Object.fromEntries(errors.map(({ code }) => [VALIDITY.test(code) ? code : 'customError', true]));
  if (errors.length) internals.setValidity(flags, errors[0].message, anchor);
  else internals.setValidity({ customError: field.pending }, waiting, anchor);
}

/** Does what Enter does in a native input: it presses the form's first submit button, or submits if it has none. */
export function submitImplicitly(form: HTMLFormElement): void {
  const button = [...form.elements].find((element) => (element as HTMLButtonElement).type === 'submit');
  if (button) (button as HTMLElement).click();
  else form.requestSubmit();
}
