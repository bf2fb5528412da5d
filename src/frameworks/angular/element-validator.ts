// Keeps the errors that an element finds among those of its `FormControl`.
import {
  Validators,
  type AbstractControl,
  type AsyncValidatorFn,
  type ValidationErrors,
  type ValidatorFn,
} from '@angular/forms';
import type { FieldElement } from 'formloom/elements';
import { Subject, take } from 'rxjs';
import { isOnOrOff } from './controls.js';
import { ownErrorsOf } from './shown-errors.js';

export interface ValidatorHost {
  readonly element: FieldElement;
  /** Whether the template has the element required. */
  isRequiredByTemplate(): boolean;
  /** Whether the element holds the control's value, and not an edit that `updateOn` holds back. */
  holdsValueOf(control: AbstractControl): boolean;
}

const orNull = (errors: ValidationErrors): ValidationErrors | null =>
  Object.keys(errors).length ? errors : null;

function hasAsyncValidatorAround(control: AbstractControl | null): boolean {
  return !!control && (!!control.asyncValidator || hasAsyncValidatorAround(control.parent));
}

function saySame(a: ValidationErrors, b: ValidationErrors): boolean {
  const keys = Object.keys(a);
  const isAlike = (key: string): boolean =>
    key in b && a[key]?.message === b[key]?.message && a[key]?.path === b[key]?.path;
  return keys.length === Object.keys(b).length && keys.every(isAlike);
}

/**
 * The validator of one element on one control. It is not provided as `NG_VALIDATORS`, which would
 * run it during change detection, after the template may have read the form's status.
 */
export class ElementValidator {
  readonly #host: ValidatorHost;
  readonly #control: AbstractControl;
  /** The details that it has made, by which it knows its errors from those of other validators. */
  readonly #details = new WeakSet<object>();
  readonly #settled = new Subject<ValidationErrors | null>();
  #lastErrors: ValidationErrors = {};
  /** Whether the element is `required` only because the control is. */
  #hasSetRequired = false;

  constructor(host: ValidatorHost, control: AbstractControl) {
    this.#host = host;
    this.#control = control;
  }

  /** The control's errors that do not come from the element. */
  get otherErrors(): ValidationErrors {
    const entries = Object.entries(this.#control.errors ?? {});
    return Object.fromEntries(entries.filter(([, detail]) => !this.#details.has(detail)));
  }

  /** Brings the control up to date after a change that Angular has not validated for. */
  update(isEditHeldBack: boolean): void {
    const control = this.#control;
    // `setValidators` takes away every other validator.
    if (!control.hasValidator(this.#validate)) control.addValidators(this.#validate);
    this.#shareRequired();
    if (control.disabled) return;

    const errors = isEditHeldBack ? this.#lastErrors : this.#readErrors();
    const isPending = !isEditHeldBack && !!this.#host.element.field?.pending;
    if (this.#settled.observed) {
      if (isPending && !orNull(errors)) return;
      this.#settled.next(orNull(errors));
    }
    const wanted = orNull({ ...errors, ...this.otherErrors });
    if (!wanted && isPending && !control.pending) control.updateValueAndValidity();
    else if (!saySame(wanted ?? {}, control.errors ?? {})) this.#setErrors(wanted);
  }

  /** Takes itself and its errors off the control. */
  remove(): void {
    const control = this.#control;
    control.removeValidators(this.#validate);
    this.#setWaiting(false);
    this.#settled.next(null);
    this.#setRequired(false);
    const others = this.otherErrors;
    if (!saySame(others, control.errors ?? {})) this.#setErrors(orNull(others));
  }

  readonly #validate: ValidatorFn = () => {
    this.#shareRequired();
    const isCurrent = this.#host.holdsValueOf(this.#control);
    const errors = isCurrent ? this.#readErrors() : this.#lastErrors;
    this.#setWaiting(isCurrent && !!this.#host.element.field?.pending);
    return orNull(errors);
  };

  readonly #waitForElement: AsyncValidatorFn = () => this.#settled.pipe(take(1));

  /** With an async validator for good, the control would report each status twice. */
  #setWaiting(isWaiting: boolean): void {
    const control = this.#control;
    if (isWaiting === control.hasAsyncValidator(this.#waitForElement)) return;
    if (isWaiting) control.addAsyncValidators(this.#waitForElement);
    else control.removeAsyncValidators(this.#waitForElement);
  }

  /** `setErrors` tells of no new value, but does not start the async validators that errors held. */
  #setErrors(errors: ValidationErrors | null): void {
    const control = this.#control;
    if (!errors && hasAsyncValidatorAround(control)) control.updateValueAndValidity();
    else control.setErrors(errors);
  }

  /** The first error of each code. One that is inside a container has a `path` from there. */
  #readErrors(): ValidationErrors {
    const { field } = this.#host.element;
    const errors = new Map<string, object>();
    const isSaidByAngular = this.#hasSetRequired && !!this.#requiredValidator(this.#control);
    for (const { code, message, params, path } of field ? ownErrorsOf(field) : []) {
      const within = path.slice(field?.path.length);
      if (errors.has(code) || (code === 'valueMissing' && !within && isSaidByAngular)) continue;
      const detail = { ...params, message, ...(within && { path: within }) };
      this.#details.add(detail);
      errors.set(code, detail);
    }
    this.#lastErrors = Object.fromEntries(errors);
    return this.#lastErrors;
  }

  /** `Validators.required` takes `false` for an answer, which a required checkbox does not. */
  get #requiredValidator(): ValidatorFn {
    return isOnOrOff(this.#host.element) ? Validators.requiredTrue : Validators.required;
  }

  #shareRequired(): void {
    this.#setRequired(this.#control.hasValidator(this.#requiredValidator));
  }

  #setRequired(isRequired: boolean): void {
    const { element } = this.#host;
    if (isRequired && !element.required) {
      element.required = true;
      this.#hasSetRequired = true;
    } else if (!isRequired && this.#hasSetRequired) {
      element.required = this.#host.isRequiredByTemplate();
      this.#hasSetRequired = false;
    }
  }
}
