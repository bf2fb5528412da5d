// The typed builders. Each returns the plain object that JSON would hold.
import type { Text } from '../messages/catalogue.js';
import type { Option } from '../rules/options.js';
import type { Eventually } from '../support/async.js';
import type { Values } from '../support/data.js';
import type * as Spec from './spec.js';

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type -- `{}` is "no options" */

type Children = readonly Spec.NodeSpec[];

/** No options have this, so it refuses them with the property's name in the compiler's error. */
interface UnknownProperty<Name> {
  readonly unknownProperty: Name;
}

type Misspelt<Given, Allowed> = Exclude<keyof Given, keyof Allowed>;
type Refusal<Name> = [Name] extends [never] ? unknown : UnknownProperty<Name>;

/** An option may carry data of its own, so the compiler refuses these only in a literal. */
type OptionExtras<Given> = Given extends { options: readonly (infer Item)[] } ? ExtrasOfEach<Item> : never;
type ExtrasOfEach<Item> = Item extends object ? Misspelt<Item, Option> : never;

/**
 * Turns a misspelt property into a compile error, which inference alone would let through. `Given`
 * is then left out, since only against `Allowed` alone does the compiler say "did you mean".
 */
type Only<Given, Allowed> = [Misspelt<Given, Allowed> | OptionExtras<Given>] extends [never]
  ? Given
  : Allowed & Refusal<Misspelt<Given, Allowed>>;

type Builder<Type extends string, Allowed> = <const Key extends string, const Options extends Allowed | {} = {}>(
  key: Key,
  options?: Allowed & Only<Options, Allowed>,
) => NoInfer<{ type: Type; key: Key } & Options>;

interface ParentBuilder<Type extends string, Allowed> {
  <const Key extends string, const Fields extends Children>(
    key: Key,
    children: Fields,
  ): { type: Type; key: Key; children: Fields };
  <const Key extends string, const Options extends object, const Fields extends Children>(
    key: Key,
    options: Allowed & Only<Options, Allowed>,
    children: Fields,
  ): NoInfer<{ type: Type; key: Key; children: Fields } & Options>;
}

type ListOptions = Spec.FieldOptions<any[]> & Spec.ListOptions;

interface ListBuilder extends ParentBuilder<'list', ListOptions> {
  <const Key extends string, const Options extends { item: Spec.NodeSpec }>(
    key: Key,
    options: ListOptions & Only<Options, ListOptions & { item: unknown }>,
  ): NoInfer<{ type: 'list'; key: Key } & Options>;
}

interface LayoutBuilder<Type extends string> {
  <const Fields extends Children>(title: Text, children: Fields): { type: Type; title: Text; children: Fields };
  <const Options extends Spec.LayoutOptions & { key?: string }, const Fields extends Children>(
    title: Text,
    options: Only<Options, Spec.LayoutOptions & { key?: string }>,
    children: Fields,
  ): NoInfer<{ type: Type; title: Text; children: Fields } & Options>;
}

/* @__NO_SIDE_EFFECTS__ */
function builder(type: string, first = 'key'): never {
  const build = (name: unknown, ...rest: (Values | Children | undefined)[]): object =>
    Object.assign({ type, [first]: name }, ...rest.map((part) => (Array.isArray(part) ? { children: part } : part)));
  return build as never;
}

type Of<T, Own = unknown> = Spec.FieldOptions<T> & Own;

export const page: LayoutBuilder<'page'> = /* @__PURE__ */ builder('page', 'title');
export const section: LayoutBuilder<'section'> = /* @__PURE__ */ builder('section', 'title');
export const group: ParentBuilder<'group', Of<any, Spec.GroupOptions>> = /* @__PURE__ */ builder('group');
export const list: ListBuilder = /* @__PURE__ */ builder('list');
export const table: ParentBuilder<'table', Of<any[], Spec.TableOptions>> = /* @__PURE__ */ builder('table');
export const text: Builder<'text', Of<string, Spec.TextOptions>> = /* @__PURE__ */ builder('text');
export const textarea: Builder<'textarea', Of<string, Spec.TextareaOptions>> = /* @__PURE__ */ builder('textarea');
export const richText: Builder<'rich-text', Of<string, { maxLength?: number }>> = /* @__PURE__ */ builder('rich-text');
export const number: Builder<'number', Of<number, Spec.NumberOptions>> = /* @__PURE__ */ builder('number');
export const range: Builder<'range', Of<number, Spec.NumberOptions>> = /* @__PURE__ */ builder('range');
export const checkbox: Builder<
  'checkbox',
  Of<boolean, Spec.BooleanOptions & { tristate?: boolean }>
> = /* @__PURE__ */ builder('checkbox');
export const toggle: Builder<'toggle', Of<boolean, Spec.BooleanOptions>> = /* @__PURE__ */ builder('toggle');
export const picker: Builder<'picker', Of<any, Spec.ChoiceOptions>> = /* @__PURE__ */ builder('picker');
export const radio: Builder<'radio', Of<any, Spec.ChoiceOptions>> = /* @__PURE__ */ builder('radio');
export const date: Builder<'date', Of<any, Spec.DateOptions>> = /* @__PURE__ */ builder('date');
export const file: Builder<'file', Of<Spec.FileValue[], Spec.FileOptions>> = /* @__PURE__ */ builder('file');
export const hidden: Builder<'hidden', Of<any>> = /* @__PURE__ */ builder('hidden');
export const action: Builder<'action', Of<any, Spec.ActionOptions>> = /* @__PURE__ */ builder('action');
export const empty: Builder<'empty', Of<never, { text?: Text }>> = /* @__PURE__ */ builder('empty');
export const deferred: Builder<
  'deferred',
  Of<any, { load: string | ((scope: Spec.SourceScope) => Eventually<Spec.NodeSpec>) }>
> = /* @__PURE__ */ builder('deferred');
