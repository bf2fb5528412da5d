// `formloom/vue`: composables for a form and a field, and the types of the tags in templates.
import {
  computed,
  onScopeDispose,
  shallowRef,
  toValue,
  watch,
  type HTMLAttributes,
  type MaybeRefOrGetter,
  type PublicProps,
  type Ref,
} from 'vue';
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
import type {
  PropertiesOf,
  RootListeners,
  RootModel,
  RootProperties,
  Tag,
} from './template-types.js';
import { FormRoot as UntypedRoot } from './vue-root.js';

/** Makes a form that is disposed with the component. */
export function useForm<const Spec extends FormSpec>(
  definition: Definition<Spec> | Spec,
  options?: NoInfer<FormOptions<Infer<Spec>, InferSubmitted<Spec>>>,
): Form<Infer<Spec>, InferSubmitted<Spec>> {
  const form = createForm(definition, options);
  onScopeDispose(() => form.dispose(), true);
  return form;
}

export interface UsedField<T> {
  /** For `v-model`: to set it is the user's edit. */
  value: Ref<T>;
  snapshot: Readonly<Ref<FieldSnapshot<T>>>;
  field: Readonly<Ref<Field<T>>>;
}

/** The field at a path as refs, which change when that field does and for no other. */
export function useField<Value, Submitted, P extends PathOf<Value>>(
  form: MaybeRefOrGetter<Form<Value, Submitted>>,
  path: MaybeRefOrGetter<P>,
): UsedField<ValueAt<Value, P>> {
  const field = shallowRef(toValue(form).field(toValue(path))) as Ref<Field<ValueAt<Value, P>>>;
  const snapshot = shallowRef(field.value.snapshot) as Ref<FieldSnapshot<ValueAt<Value, P>>>;
  let isAtPath = true;
  const follow = (
    [model, at]: readonly [Form<Value, Submitted>, P],
    _: unknown,
    onCleanup: (stop: () => void) => void,
  ): void => {
    field.value = model.field(at);
    isAtPath = true;
    snapshot.value = field.value.snapshot;
    const update = (): void => {
      try {
        // When rows move, a path comes to mean another field.
        field.value = model.field(at);
        isAtPath = true;
      } catch {
        // Its row has been removed, and the component is about to follow.
        isAtPath = false;
      }
      snapshot.value = field.value.snapshot;
    };
    onCleanup(model.subscribe(update));
  };
  watch(() => [toValue(form), toValue(path)] as const, follow, { immediate: true });
  return {
    field,
    snapshot,
    value: computed({
      get: () => snapshot.value.value,
      set: (value) => isAtPath && field.value.set(value),
    }),
  };
}

type PropsOf<Properties> = Omit<HTMLAttributes, keyof Properties> &
  PublicProps &
  Properties & { autofocus?: boolean | '' };

/** The `target` of an edit is the control, unless it is a container that the page has filled. */
type EditListeners<Element> = Partial<
  Record<'onInput' | 'onChange', (event: Event & { target: Element }) => void>
>;

/** What `vue-tsc` takes `v-model` for. Any ref will do whose value the control can show. */
interface Model<T> {
  /** Has `v-model` treat a lone radio button, or one of several checkboxes, as a native one. */
  type?: 'radio' | 'checkbox';
  modelValue?: T | (T extends boolean ? unknown[] | Set<unknown> : never);
  modelModifiers?: { lazy?: true; number?: true; trim?: true };
  'onUpdate:modelValue'?: (value: never) => void;
}

type Binding<Element> = Element extends { value: infer T } ? Model<T> : RootListeners<undefined>;

type RootProps<Model> = PropsOf<RootProperties<Model>> & NoInfer<RootListeners<Model>>;

type Elements = {
  [T in Exclude<Tag, 'form-root'>]: new () => HTMLElementTagNameMap[T] & {
    $props: PropsOf<
      PropertiesOf<HTMLElementTagNameMap[T]> & EditListeners<HTMLElementTagNameMap[T]>
    > &
      Binding<HTMLElementTagNameMap[T]>;
  };
} & {
  // `vue-tsc` infers a type parameter from what the constructor takes.
  'form-root': new <Model extends RootModel>(props: {
    model?: Model;
  }) => HTMLElementTagNameMap['form-root'] & { $props: RootProps<Model> };
};

/** `<form-root>` for server rendering: the server sends a plain form, which the tag takes over. */
export const FormRoot = UntypedRoot as unknown as Elements['form-root'];

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into Vue's own
  interface GlobalComponents extends Elements {}

  /**
   * A custom element's slots are filled with the plain attribute, which Vue's own types leave out.
   */
  interface HTMLAttributes {
    slot?: string;
  }
}

declare module '@vue/reactivity' {
  /** Tells the types what holds at run time: `ref()` and `reactive()` leave a model as it is. */
  interface RefUnwrapBailTypes {
    formloom: { readonly [Symbol.toStringTag]: 'Form' | 'FormPart' };
  }
}
