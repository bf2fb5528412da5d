// Declares a built-in type, and gives its typed builder. A builder returns the plain object that
// JSON would hold.
import type { Text } from '../../i18n/catalogue.js';
import type { Option } from '../rules/options.js';
import type { Values } from '../../support/data.js';
import type { FieldType } from './field-type.js';
import type { TypeWithEntryInFieldValues } from './infer.js';
import type * as Spec from './spec.js';

/* eslint-disable @typescript-eslint/no-empty-object-type -- `{}` is "no options" */

type Children = readonly Spec.NodeSpec[];

/** No options have this, so it refuses them with the property's name in the compiler's error. */
interface UnknownProperty<Name> {
  readonly unknownProperty: Name;
}

type Misspelt<Given, Allowed> = Exclude<keyof Given, keyof Allowed>;
type Refusal<Name> = [Name] extends [never] ? unknown : UnknownProperty<Name>;

/** An option may carry data of its own, so the compiler refuses these only in a literal. */
type OptionExtras<Given> = Given extends { options: readonly (infer Item)[] }
  ? ExtrasOfEach<Item>
  : never;
type ExtrasOfEach<Item> = Item extends object
  ? Misspelt<Item, Option & { visible: unknown }>
  : never;

/**
 * Turns a misspelt property into a compile error, which inference alone would let through. `Given`
 * is then left out, since only against `Allowed` alone does the compiler say "did you mean".
 */
export type Only<Given, Allowed> = [Misspelt<Given, Allowed> | OptionExtras<Given>] extends [never]
  ? Given
  : Allowed & Refusal<Misspelt<Given, Allowed>>;

/** Makes the spec of a field from its key and its properties. */
export type Builder<Type extends string, Allowed> = <
  const Key extends string,
  const Options extends Allowed | {} = {},
>(
  key: Key,
  options?: Allowed & Only<Options, Allowed>,
) => NoInfer<{ type: Type; key: Key } & Options>;

/** Makes the spec of a field that holds other fields. */
export interface ParentBuilder<Type extends string, Allowed> {
  /** Takes a key, then any properties, then the fields that it holds. */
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

/** Makes the spec of a list, from the fields of each item or from one `item` to repeat. */
export interface ListBuilder<Allowed> extends ParentBuilder<'list', Allowed> {
  /** Takes a key, and properties whose `item` is the spec of the field to repeat. */
  <const Key extends string, const Options extends { item: Spec.NodeSpec }>(
    key: Key,
    options: Allowed & Only<Options, Allowed & { item: unknown }>,
  ): NoInfer<{ type: 'list'; key: Key } & Options>;
}

type LayoutOptionsOf<Own> = Spec.LayoutOptions & { key?: string } & Own;

/** Makes the spec of a page or a section. */
export interface LayoutBuilder<Type extends string, Own = {}> {
  /** Takes a title, then any properties, then the fields to arrange. */
  <const Fields extends Children>(
    title: Text,
    children: Fields,
  ): { type: Type; title: Text; children: Fields };
  <const Options extends LayoutOptionsOf<Own>, const Fields extends Children>(
    title: Text,
    options: Only<Options, LayoutOptionsOf<Own>>,
    children: Fields,
  ): NoInfer<{ type: Type; title: Text; children: Fields } & Options>;
}

/** The options of a field whose value is a `T`: those of every field, and its own. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- for a value whose type only its options decide
export type OptionsOf<Own, T = any> = Spec.FieldOptions<T> & Own;

/** A builder as `built-in-types.ts` sees it. */
export interface Declaration {
  declares: [name: string, type: FieldType];
}

/**
 * The compiler refuses a `name` for which `Infer` has no type of value. The result is `never` so
 * that it takes whichever builder's type the caller writes; the options there must match
 * `properties`.
 */
export function declareType(name: TypeWithEntryInFieldValues, type: FieldType): never {
  const first = type.leadsWith ?? 'key';
  const build = (keyOrTitle: unknown, ...rest: (Values | Children | undefined)[]): object => {
    const parts = rest.map((part) => (Array.isArray(part) ? { children: part } : part));
    return Object.assign({ type: name, [first]: keyOrTitle }, ...parts);
  };
  build.declares = [name, type];
  return build as never;
}
