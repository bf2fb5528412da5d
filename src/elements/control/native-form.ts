// Makes a control a member of a native `<form>`: its data, its validity, and Enter to submit.
import type { Field, Issue } from '../../engine/index.js';
import { isError } from '../../engine/rules/rule.js';
import { mayHoldSecret } from '../../keeping/secrets.js';
import { isImplicitSubmit } from '../shared/dom.js';
import { say } from '../shared/strings.js';
import { entriesOf, toFormData, type FormValue } from './form-value.js';
import { standIn } from './stand-in.js';

/** The codes that `ValidityState` has a flag for. Any other is a `customError`. */
const NATIVE_CODE =
  /^(valueMissing|typeMismatch|patternMismatch|tooShort|tooLong|rangeUnderflow|rangeOverflow|stepMismatch|badInput)$/;

/** The value and the text for the browser to give back when the person returns. */
export type RestorableState = [value: unknown, text?: string];

export interface NativeFormHost extends HTMLElement {
  readonly internals: ElementInternals;
  readonly field: Pick<Field, 'touch' | 'form' | 'path'> | undefined;
  requestUpdate(): void;
}

/** A field's own errors, or where it has no issue of its own, those of the fields in it. */
function errorsOf(field: Field): Issue[] {
  if (!field.errorCount) return [];
  const issues = field.issues.length ? field.issues : field.form.issues(`${field.path}/**`);
  return issues.filter(isError);
}

/** As Enter in a native input: presses the first submit button, or submits if there is none. */
function submitImplicitly(form: HTMLFormElement): void {
  const controls = [...form.elements] as HTMLButtonElement[];
  const button = controls.find(({ type }) => type === 'submit');
  if (button) button.click();
  else form.requestSubmit();
}

export class NativeForm {
  readonly #host: NativeFormHost;
  #isDisabled = false;
  #customError = '';

  constructor(host: NativeFormHost) {
    this.#host = host;
    host.addEventListener('invalid', () => host.field?.touch());
    host.addEventListener('keypress', (event) => {
      const { form } = host.internals;
      if (!form || !isImplicitSubmit(event)) return;
      event.preventDefault();
      submitImplicitly(form);
    });
  }

  /** Whether the browser has disabled the control, as a `<fieldset disabled>` around it does. */
  get isDisabled(): boolean {
    return this.#isDisabled && this.#host.matches(':disabled');
  }

  setDisabled(disabled: boolean): void {
    this.#isDisabled = disabled;
    // A change of `disabled` itself gets here in the middle of an update, which would drop the
    // request.
    queueMicrotask(() => this.#host.requestUpdate());
  }

  setCustomError(message: string): void {
    const { field } = this.#host;
    // Empty text takes back only an error that was set here, and not the server's.
    if (!field || (!message && !this.#customError)) return;
    this.#customError = message;
    field.form.setIssues(message ? [{ path: field.path, code: 'customError', message }] : []);
  }

  /** @param read - Gives the control's data. It is called only where that would be sent. */
  setValue(field: Field, name: string, read: () => FormValue, state?: RestorableState): void {
    const value = this.#valueForBrowser(field, name, read);
    this.#host.internals.setFormValue(value, state ? JSON.stringify(state) : null);
  }

  /** A check that is still running holds the form back too. */
  setValidity(field: Field, anchor: HTMLElement | undefined): void {
    const { internals } = this.#host;
    const errors = errorsOf(field);
    if (errors.length) {
      const flags = errors.map(({ code }) => [NATIVE_CODE.test(code) ? code : 'customError', true]);
      internals.setValidity(Object.fromEntries(flags), errors[0].message, anchor);
    } else {
      const waiting = say('ui.loading', field.form.locale);
      internals.setValidity({ customError: field.pending }, waiting, anchor);
    }
  }

  #valueForBrowser(
    field: Field,
    name: string,
    read: () => FormValue,
  ): string | File | FormData | null {
    const { form } = this.#host.internals;
    if (!form || field.hidden || field.disabled) return null;
    const value = read();
    if (value === null) return null;
    // Without that event, as in jsdom, nothing would put the value in the token's place.
    if (mayHoldSecret(field) && globalThis.FormDataEvent) {
      return standIn(this.#host, form, entriesOf(name, value));
    }
    return Array.isArray(value) ? toFormData(entriesOf(name, value)) : value;
  }
}
