// Binds a control's element to a `FormControl`. Values pass at once; all else is compared in one
// `#sync` after any change on either side, and so never during change detection.
import {
  ChangeDetectorRef,
  Directive,
  ElementRef,
  Injector,
  Input,
  NgZone,
  inject,
  type AfterViewChecked,
  type OnDestroy,
} from '@angular/core';
import {
  ControlContainer,
  NgControl,
  type AbstractControl,
  type ControlValueAccessor,
  type NgForm,
} from '@angular/forms';
import type { Field } from 'formloom';
import type { FieldElement } from 'formloom/elements';
import type { Subscription } from 'rxjs';
import { ElementValidator, type ValidatorHost } from './element-validator.js';
import { ElementValue } from './element-value.js';
import { shareMessages, toIssues } from './error-words.js';
import { watchLeaving } from './leaving.js';
import { ShownErrors, ownErrorsOf } from './shown-errors.js';
import { Touch } from './touch.js';

/** What `NgForm` and `FormGroupDirective` have in common. */
type FormDirective = Pick<NgForm, 'ngSubmit' | 'submitted'>;

/** The `FormControl` that is bound now. */
interface Binding {
  control: AbstractControl;
  validator: ElementValidator;
  events: Subscription;
  /** The control's value when the element last had it. */
  value: unknown;
}

/** The value accessor of every control. Its generated subclass has the selector. */
@Directive()
export abstract class ValueAccessor implements ControlValueAccessor, AfterViewChecked, OnDestroy {
  /** What `required` goes back to when the control loses `Validators.required`. */
  @Input() required: unknown;
  /** What a lone radio button stands for. */
  @Input() value: unknown;

  readonly #element: FieldElement = inject(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #view = inject(ChangeDetectorRef);
  readonly #container = inject(ControlContainer, { optional: true });

  readonly #value = new ElementValue(this.#element, () => this.value);
  readonly #touch = new Touch(this.#element);
  readonly #shownErrors = new ShownErrors();
  readonly #life = new AbortController();

  /** It injects its accessor, and so can be looked up only later. */
  #ngControl: NgControl | null = null;
  #onChange: ((value: unknown) => void) | undefined;
  #onTouched: (() => void) | undefined;
  #binding: Binding | undefined;
  #field: Field | undefined;
  #unsubscribeField: (() => void) | undefined;
  #submits: Subscription | undefined;
  /** An edit that the control has been given, and has not taken yet because of `updateOn`. */
  #heldEdit: { value: unknown } | undefined;
  #checkedState: unknown[] = [];
  #isSyncScheduled = false;
  #wasResetBySubmit = false;
  #isNativeResetUnderWay = false;

  writeValue(value: unknown): void {
    // An accessor is not told of a reset, but that leaves a control pristine and untouched.
    const control = this.#ngControl?.control;
    const isFresh = !!control?.pristine && control.untouched;
    this.#heldEdit = undefined;
    this.#value.write(value, isFresh);
    if (this.#binding) this.#binding.value = value;
    if (isFresh) {
      this.#touch.reset();
      this.#wasResetBySubmit = !!this.#form?.submitted;
    }
    this.#scheduleSync();
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
    // On a server, the element is not upgraded and has nothing to tell.
    if (!this.#ngControl && 'addController' in this.#element) this.#start();
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  setDisabledState(isDisabled: boolean): void {
    this.#element.disabled = isDisabled;
    this.#scheduleSync();
  }

  /** Catches what a control does not tell of: new validators, and `emitEvent: false`. */
  ngAfterViewChecked(): void {
    const control = this.#ngControl?.control;
    const state = [control, control?.errors, control?.status, control?.touched, control?.validator];
    const hasChanged = state.some((part, index) => part !== this.#checkedState[index]);
    this.#checkedState = state;
    if (hasChanged || this.#element.isUpdatePending) this.#scheduleSync();
  }

  ngOnDestroy(): void {
    this.#life.abort();
    this.#unsubscribeField?.();
    this.#submits?.unsubscribe();
    queueMicrotask(() => this.#changingControl(() => this.#unbind()));
  }

  get #form(): FormDirective | undefined {
    return (this.#container?.formDirective as FormDirective | null | undefined) ?? undefined;
  }

  #start(): void {
    const element = this.#element;
    const { signal } = this.#life;
    this.#ngControl = this.#injector.get(NgControl, null, { self: true });
    element.addController({ hostUpdated: () => this.#scheduleSync() });
    // An edit fires `change` too, and a listener in the template should find the control updated.
    element.addEventListener('input', () => this.#onInput(), { capture: true, signal });
    this.#submits = this.#form?.ngSubmit?.subscribe(() => this.#onSubmit());
    this.#zone.runOutsideAngular(() => {
      const onReset = (event: Event): void => this.#onNativeReset(event);
      element.ownerDocument.addEventListener('reset', onReset, { capture: true, signal });
      const listener = { onLeave: () => this.#onLeave(), onLeft: () => this.#onLeft() };
      watchLeaving(element, listener, signal);
    });
  }

  // What happens in the page.

  #onInput(): void {
    if (this.#value.change) this.#changingControl(() => this.#reportEdit());
    // The edit has cleared Angular's errors. Those that still hold must be back before the render,
    // or a screen reader would say them again at each key.
    this.#sync();
  }

  #onLeave(): void {
    this.#touch.beginLeaving();
    this.#changingControl(() => this.#onTouched?.());
    this.#sync();
  }

  #onLeft(): void {
    this.#touch.endLeaving();
    this.#sync();
  }

  /** The page's own handler has run first, and may have reset the form. */
  #onSubmit(): void {
    const control = this.#ngControl?.control;
    if (!control?.enabled || !this.#form?.submitted || this.#wasResetBySubmit) return;
    this.#touch.markSubmitted(control);
    this.#scheduleSync();
  }

  /** The browser empties the element after Angular has reset the control, perhaps to a default. */
  #onNativeReset({ target }: Event): void {
    if (target !== this.#element.form) return;
    this.#isNativeResetUnderWay = true;
    setTimeout(() => {
      this.#isNativeResetUnderWay = false;
      if (this.#binding) this.writeValue(this.#binding.control.value);
    });
  }

  // Keeping the two sides alike.

  /** With Zone.js, a microtask in the zone would start the next change detection, without end. */
  #scheduleSync(): void {
    if (this.#isSyncScheduled) return;
    this.#isSyncScheduled = true;
    const run = (): void => {
      this.#isSyncScheduled = false;
      this.#sync();
    };
    this.#zone.runOutsideAngular(() => queueMicrotask(run));
  }

  #sync(): void {
    const control = this.#ngControl?.control;
    if (!control || this.#life.signal.aborted || this.#isNativeResetUnderWay) return;
    this.#wasResetBySubmit = false;
    this.#changingControl(() => {
      const binding = this.#bind(control);
      shareMessages(this.#element);
      this.#syncValue(binding);
      binding.validator.update(!!this.#heldEdit);
      const field = this.#followField();
      if (!field) return;
      this.#touch.update(control, field);
      this.#showErrors(binding, field);
    });
  }

  #bind(control: AbstractControl): Binding {
    if (this.#binding?.control === control) return this.#binding;
    if (this.#binding) {
      this.#unbind();
      this.#value.write(control.value, true);
      this.#touch.reset();
    }
    const host: ValidatorHost = {
      element: this.#element,
      isRequiredByTemplate: () => this.required === '' || !!this.required,
      holdsValueOf: (asked) => this.#holdsValueOf(asked),
    };
    this.#binding = {
      control,
      validator: new ElementValidator(host, control),
      events: control.events.subscribe(() => this.#scheduleSync()),
      value: control.value,
    };
    return this.#binding;
  }

  #unbind(): void {
    this.#binding?.events.unsubscribe();
    this.#binding?.validator.remove();
    this.#binding = undefined;
    this.#shownErrors.clear();
  }

  /** Angular validates when it takes an edit, which is the only sign that it has. */
  #holdsValueOf(control: AbstractControl): boolean {
    if (control !== this.#ngControl?.control) return false;
    if (this.#heldEdit && Object.is(control.value, this.#heldEdit.value)) this.#releaseEdit();
    return !this.#heldEdit;
  }

  #releaseEdit(): void {
    if (this.#binding) this.#binding.value = this.#heldEdit?.value;
    this.#heldEdit = undefined;
  }

  #syncValue(binding: Binding): void {
    const { control } = binding;
    const { change } = this.#value;
    // Angular does not write one element's edit to another of the same control.
    const isBehind = !Object.is(control.value, binding.value) && !this.#heldEdit;
    if (this.#value.isUnwritten || isBehind) {
      binding.value = control.value;
      this.#value.write(control.value, false);
    } else if (change === 'text' || (change && this.#heldEdit)) {
      this.#reportEdit();
    } else if (change) {
      this.#reportOwnChange(binding);
    } else {
      this.#value.remember();
    }
  }

  #reportEdit(): void {
    const { value } = this.#element;
    this.#value.remember();
    this.#heldEdit = { value };
    this.#onChange?.(value);
    if (this.#heldEdit && this.#ngControl?.control?.updateOn === 'change') this.#releaseEdit();
  }

  /** An upload has ended, or the program has set the model. That makes no control dirty. */
  #reportOwnChange(binding: Binding): void {
    const { value } = this.#element;
    this.#value.remember();
    binding.value = value;
    binding.control.setValue(value, { emitModelToViewChange: false });
    this.#ngControl?.viewToModelUpdate(value);
  }

  #followField(): Field | undefined {
    const { field } = this.#element;
    if (field === this.#field) return field;
    this.#unsubscribeField?.();
    this.#field = field;
    this.#unsubscribeField = field?.subscribe(() => this.#scheduleSync());
    return field;
  }

  /** While an edit is held back, the control's errors are about a value that is no longer shown. */
  #showErrors({ validator }: Binding, field: Field): void {
    const errors = validator.otherErrors;
    const isDue = this.#touch.showsErrors && !this.#heldEdit && Object.keys(errors).length > 0;
    if (!isDue) return this.#shownErrors.show(field, []);
    const own = ownErrorsOf(field).filter(({ path }) => path === field.path);
    const ownCodes = own.map(({ code }) => code);
    return this.#shownErrors.show(field, toIssues(errors, this.#element, ownCodes));
  }

  /** Runs `change`, and has the view checked if the control has changed by it. */
  #changingControl(change: () => void): void {
    const control = this.#ngControl?.control;
    const read = (): unknown[] => [
      control?.value,
      control?.errors,
      control?.status,
      control?.touched,
    ];
    const before = read();
    change();
    if (read().every((part, index) => Object.is(part, before[index]))) return;
    this.#zone.run(() => this.#view.markForCheck());
  }
}
