// The types that a strict template is checked against. They follow from the elements' own.
import type { Definition, Form, FormEvents, FormSpec, Infer, InferSubmitted } from 'formloom';
import type { FormRoot, FormRootEvents } from 'formloom/elements';

// `ElementOf` and `InputOf` take names that do not exist. `npm run generate` needs a build, which
// must not fail on the directive of a tag or a property that has just been removed.

/** The class of a tag. */
export type ElementOf<Tag> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : HTMLElement;

type JsonText = `${string}${'[' | '{'}${string}`;

/** The text that an attribute may hold for a type. A boolean is on whatever its text says. */
type TextFor<Value, Name extends string> =
  | (Value extends boolean ? '' | 'true' | Name | Lowercase<Name> : never)
  | (Value extends number ? `${number}` : never)
  | (Value extends object ? JsonText : never);

/** What a property takes. The `async` pipe gives `null` until it has a value. */
export type InputOf<Element, Name extends string> =
  (Name extends keyof Element ? Element[Name] : never) | null | undefined;

/** What a property with an attribute takes, since Angular gives it the attribute's text too. */
export type AttributeInputOf<Element, Name extends string> =
  InputOf<Element, Name> | TextFor<InputOf<Element, Name>, Name>;

/** What `value` takes. As an attribute of a checkbox, it is any text to send. */
export type ValueInputOf<Element> =
  | AttributeInputOf<Element, 'value'>
  | (true extends InputOf<Element, 'value'> ? string : never)
  | (never[] extends InputOf<Element, 'value'> ? '' : never);

/** An event that an element fires at itself. */
export type EventOf<Element, Name> = (Name extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Name]
  : CustomEvent) & { readonly target: Element; readonly currentTarget: Element };

/** What can be bound to the `model` of `<form-root>`. */
export type RootModel = FormRoot['model'] | null;

type EventsOfModel<Model> =
  Model extends Form<infer Value, infer Submitted>
    ? FormEvents<Value, Submitted>
    : Model extends Definition | FormSpec
      ? FormEvents<Infer<Model>, InferSubmitted<Model>>
      : never;

/** Angular infers `any` for an input that is not bound. */
type EventsOf<Model> = 0 extends 1 & Model ? FormEvents : EventsOfModel<Model>;

/** An event of `<form-root>`. The verdict of a submit has the type of the bound model's values. */
export type RootEventOf<Model, Name> = Name extends `form-${infer Key extends
  'submit' | 'submit-failed'}`
  ? CustomEvent<EventsOf<Model>[Key]>
  : Name extends keyof FormRootEvents
    ? FormRootEvents[Name]
    : CustomEvent;
