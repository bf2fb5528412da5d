// `formloom/react`: hooks for a form and a field, a component for each tag, and the tags' JSX types.
import {
  useCallback,
  useEffect,
  useMemo,
  useReducer,
  useRef,
  useSyncExternalStore,
  type DetailedHTMLProps,
  type HTMLAttributes,
} from 'react';
import type { FormRootEvents } from '../elements/form-root/events.js';
import {
  createForm,
  type Definition,
  type Field,
  type FieldSnapshot,
  type Form,
  type FormOptions,
  type FormSpec,
  type Infer,
  type InferSubmitted,
  type PathOf,
  type ValueAt,
} from '../engine/index.js';
import type { PropertiesOf, Tag } from './template-types.js';

export * from './react/components.js';

/** A form, with the number of effects that are running for it. */
interface Held<Model> {
  form: Model;
  uses: number;
  disposed?: boolean;
}

/** A path with a row's index in it. */
const THROUGH_LIST = /\/(\d+|-)(\/|$)/;

/**
 * Makes a form that lives as long as the component. Its arguments are read once, and no edit
 * re-renders the component.
 */
export function useForm<const Spec extends FormSpec>(
  definition: Definition<Spec> | Spec,
  options?: NoInfer<FormOptions<Infer<Spec>, InferSubmitted<Spec>>>,
): Form<Infer<Spec>, InferSubmitted<Spec>> {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  // Strict Mode renders twice but keeps a ref, so only one form is made.
  const held = useRef<Held<Form<Infer<Spec>, InferSubmitted<Spec>>>>(null);
  const create = () => ({ form: createForm(definition, options), uses: 0 });
  held.current ??= create();
  useEffect(() => {
    // A hidden <Activity> has ended the effect without unmounting, so a new form takes the values
    // over.
    if (held.current?.disposed) {
      const { values } = held.current.form;
      held.current = create();
      held.current.form.setValues(values as never);
      rerender();
    }
    const entry = held.current;
    if (!entry) return undefined;
    entry.uses++;
    return () => {
      entry.uses--;
      // Strict Mode runs the effect again at once, and the form must outlive that.
      queueMicrotask(() => {
        entry.disposed ||= !entry.uses;
        if (entry.disposed) entry.form.dispose();
      });
    };
  }, []);
  return held.current.form;
}

export type UsedField<T> = FieldSnapshot<T> & {
  field: Field<T>;
  set(value: T | null): void;
  touch(): void;
};

/**
 * The state of the field at a path. The component re-renders when that field changes, and for no
 * other.
 */
export function useField<Value, Submitted, P extends PathOf<Value>>(
  form: Form<Value, Submitted>,
  path: P,
): UsedField<ValueAt<Value, P>> {
  const last = useRef<Field<ValueAt<Value, P>>>(null);
  const find = (): Field<ValueAt<Value, P>> => {
    try {
      last.current = form.field(path);
      return last.current;
    } catch (error) {
      // Its row has been removed, and the component is about to follow.
      if (last.current) return last.current;
      throw error;
    }
  };
  // When rows move, a path through a list comes to mean another field, which only the form tells
  // of.
  const subscribe = useCallback(
    (notify: () => void) => (THROUGH_LIST.test(path) ? form : find()).subscribe(notify),
    [form, path],
  );
  const read = (): FieldSnapshot<ValueAt<Value, P>> => find().snapshot;
  const snapshot = useSyncExternalStore(subscribe, read, read);
  const field = find();
  return useMemo(
    () => ({ ...snapshot, field, set: (value) => field.set(value), touch: () => field.touch() }),
    [snapshot, field],
  );
}

type Listeners = {
  [Name in keyof FormRootEvents as `on${Name}`]?: (event: FormRootEvents[Name]) => void;
};

type Elements = {
  [T in Tag]: Omit<
    DetailedHTMLProps<HTMLAttributes<HTMLElementTagNameMap[T]>, HTMLElementTagNameMap[T]>,
    keyof PropertiesOf<HTMLElementTagNameMap[T]>
  > &
    PropertiesOf<HTMLElementTagNameMap[T]> &
    (T extends 'form-root' ? Listeners : unknown);
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React keeps its JSX types in one
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into React's own
    interface IntrinsicElements extends Elements {}
  }
}
