// Decides from Angular's touched and submitted states whether an element shows its errors.
import type { AbstractControl } from '@angular/forms';
import type { Field } from 'formloom';
import type { FieldElement } from 'formloom/elements';
import { hasFocus, holdsFields, isStandalone } from './controls.js';

/** Only a reset makes a field untouched, so the answer and the typed text are put back after it. */
function untouch(field: Field): void {
  const { form, key, plainValue, text } = field;
  const unreadable = form.issues().filter(({ code }) => code === 'badInput');
  form.batch(() => {
    form.reset({ [key]: plainValue });
    if (text !== undefined) field.set(plainValue, { source: 'program', text });
    for (const { path, params } of unreadable) {
      form.field(path).set(null, { source: 'program', text: params?.text as string });
    }
  });
}

/** The touched state of one element and its `FormControl`. */
export class Touch {
  readonly #element: FieldElement;
  /** Whether it was the person who touched it, and not the program. */
  #wasLeft = false;
  #isLeaving = false;
  #isSubmitted = false;
  #wasControlTouched = false;
  #wasFieldTouched = false;
  /** The field that has been told to show its issues. */
  #revealed: Field | undefined;

  constructor(element: FieldElement) {
    this.#element = element;
  }

  /** Whether the person is to see the control's errors. */
  get showsErrors(): boolean {
    return !!this.#revealed || this.#element.field?.spec.showIssues === 'always';
  }

  /** The person is leaving. Nothing new shows until `endLeaving`. */
  beginLeaving(): void {
    this.#wasLeft = true;
    this.#isLeaving = true;
  }

  endLeaving(): void {
    this.#isLeaving = false;
    // The click was on a button that reset the form, and the element has touched its field since.
    if (!this.#wasLeft) this.#hide();
  }

  /** The control is touched too, so that a later `setValue` is not taken for a reset. */
  markSubmitted(control: AbstractControl): void {
    this.#isSubmitted = true;
    control.markAsTouched();
  }

  /** Goes back to how it started. */
  reset(): void {
    this.#wasLeft = false;
    this.#isSubmitted = false;
    this.#wasControlTouched = false;
    this.#hide();
  }

  /** Passes a change of either side's touched state to the other. */
  update(control: AbstractControl, field: Field): void {
    if (this.#wasControlTouched && control.untouched) this.reset();
    if (!this.#isLeaving && !this.#wasLeft) this.#takeFieldTouch(control, field);
    this.#wasControlTouched = control.touched;

    if (control.disabled) this.#hide();
    else if (field !== this.#revealed && this.#isDue(control, field)) this.#reveal(field);
    this.#wasFieldTouched = field.touched;
  }

  /** `reportValidity` touches a field, and so may the program that owns its model. */
  #takeFieldTouch(control: AbstractControl, field: Field): void {
    // A container is touched as soon as the person moves from one of its fields to the next.
    const isMovingInside = holdsFields(this.#element) && hasFocus(this.#element);
    if (field.touched && !this.#wasFieldTouched && !isMovingInside) control.markAsTouched();
  }

  #isDue(control: AbstractControl, field: Field): boolean {
    if (this.#isSubmitted) return true;
    if (!this.#wasLeft) return control.touched;
    const waitsForSubmit = !!field.spec.showIssues?.endsWith('submit');
    return control.touched && !this.#isLeaving && !waitsForSubmit;
  }

  #reveal(field: Field): void {
    this.#revealed = field;
    field.touch();
    field.showIssues();
  }

  /** A form that other controls share is for its owner to reset. */
  #hide(): void {
    const { field } = this.#element;
    this.#revealed = undefined;
    if (field?.touched && isStandalone(this.#element)) untouch(field);
    this.#wasFieldTouched = !!field?.touched;
  }
}
