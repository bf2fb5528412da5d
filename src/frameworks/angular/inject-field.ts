// One field of a live form as Angular signals.
import {
  DestroyRef,
  assertInInjectionContext,
  computed,
  inject,
  isSignal,
  signal,
  untracked,
  type Signal,
  type WritableSignal,
} from '@angular/core';
import type { Field, FieldSnapshot, Form, PathOf, ValueAt } from 'formloom';

/** What `injectField` gives. */
export interface InjectedField<T> {
  /** The field's value. To set it is the person's edit, so `[(ngModel)]` can bind it. */
  readonly value: WritableSignal<T>;
  /** The field's state: its issues, and whether it is touched, pending or hidden, among others. */
  readonly snapshot: Signal<FieldSnapshot<T>>;
  /** The field that the path leads to now. */
  readonly field: Signal<Field<T>>;
}

const read = <T>(source: T | Signal<T>): T => (isSignal(source) ? (source() as T) : source);

/** Angular has no public way to make a signal that is read from one place and written to another. */
function writable<T>(source: Signal<T>, set: (value: T) => void): WritableSignal<T> {
  const update = (change: (value: T) => T): void => set(change(untracked(source)));
  const methods = { set, update, asReadonly: () => source };
  return Object.assign(computed(source), methods) as WritableSignal<T>;
}

/**
 * The field at a path as signals, which change when that field does and for no other. Call it
 * where `inject` can be called; it stops following the form when the component is destroyed.
 *
 * Neither argument is read before the result is, so either may be a required input.
 */
export function injectField<Value, Submitted, P extends PathOf<Value>>(
  form: Form<Value, Submitted> | Signal<Form<Value, Submitted>>,
  path: P | Signal<P>,
): InjectedField<ValueAt<Value, P>> {
  type T = ValueAt<Value, P>;
  assertInInjectionContext(injectField);

  const changeCount = signal(0);
  const countChange = (): void => untracked(() => changeCount.update((count) => count + 1));
  let unsubscribe: (() => void) | undefined;
  let isDestroyed = false;
  let isAtPath = true;
  inject(DestroyRef).onDestroy(() => {
    isDestroyed = true;
    unsubscribe?.();
  });

  // It subscribes on the first read: an effect would start later, and miss what changed in between.
  const lookUp = computed(() => {
    const model = read(form);
    const place = read(path);
    let found = untracked(() => model.field(place));
    unsubscribe?.();
    unsubscribe = isDestroyed ? undefined : model.subscribe(countChange);
    return (): Field<T> => {
      try {
        // When rows move, a path comes to mean another field.
        found = model.field(place);
        isAtPath = true;
      } catch {
        // Its row has been removed, and the component is about to follow.
        isAtPath = false;
      }
      return found;
    };
  });

  const field = computed(() => {
    changeCount();
    return untracked(lookUp());
  });
  const snapshot = computed(() => {
    changeCount();
    const current = field();
    return untracked(() => current.snapshot);
  });
  const value = computed(() => snapshot().value);
  const set = (next: T): void => {
    const target = untracked(field);
    if (isAtPath) untracked(() => target.set(next));
  };
  return { field, snapshot, value: writable(value, set) };
}
