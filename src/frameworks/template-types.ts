// The types that React's and Vue's templates share. They follow from the registered tags.
import type { LitElement } from 'lit';
import type { FormRootEvents } from '../elements/form-root/events.js';
import type { Definition, Form, Infer, InferSubmitted } from '../index.js';
import type { Values } from '../support/data.js';

export type Tag = Extract<keyof HTMLElementTagNameMap, `form-${string}`>;

type IsReadonly<T, K extends keyof T> =
  (<U>() => U extends Pick<T, K> ? 1 : 2) extends <U>() => U extends Readonly<Pick<T, K>> ? 1 : 2
    ? true
    : false;

/**
 * The properties that a template may set on an element: its own, less methods and what is only
 * read.
 */
export type PropertiesOf<Element> = {
  [
    K in Exclude<keyof Element, keyof LitElement> as Element[K] extends (
      ...args: never[]
    ) => unknown
      ? never
      : IsReadonly<Element, K> extends true
        ? never
        : K
  ]?: Element[K] | AttributeText<NonNullable<Element[K]>> | SentValue<Element, K>;
};

/** As on a native checkbox, `value` can be what it stands for. */
type SentValue<Element, Name> = [Element, Name] extends [{ checked: unknown }, 'value']
  ? string | number | object
  : never;

/** The text of an attribute that stands for a value of a type. */
type AttributeText<T> = T extends boolean
  ? ''
  : T extends number
    ? `${number}`
    : T extends readonly unknown[]
      ? `[${string}`
      : T extends string | ((...args: never[]) => unknown)
        ? never
        : `{${string}`;

export type RootModel = HTMLElementTagNameMap['form-root']['model'];

/** The values of a model, and what it submits. */
type TypesOf<Model> =
  NonNullable<Model> extends Form<infer Value, infer Submitted>
    ? [Value, Submitted]
    : NonNullable<Model> extends Definition<infer Spec>
      ? [Infer<Spec>, InferSubmitted<Spec>]
      : [Values, Values];

/** The properties of a `<form-root>`, typed by its model. */
export type RootProperties<Model> = Omit<
  PropertiesOf<HTMLElementTagNameMap['form-root']>,
  'model'
> & { model?: Model };

type Pascal<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Capitalize<Head>}${Pascal<Tail>}`
  : Capitalize<Name>;

/** `onFormSubmit` and the rest, typed by the model. */
export type RootListeners<Model> = {
  [Name in keyof FormRootEvents as `on${Pascal<Name>}`]?: (
    event: FormRootEvents<TypesOf<Model>[0], TypesOf<Model>[1]>[Name],
  ) => void;
};
