// Works out the type of a form's values, and of its paths, from the type of its definition.
import type { Subscribable } from 'rxjs';
import type { Values } from '../../support/data.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- matches callbacks of any signature */

/**
 * The value of each simple field type. Each built-in type adds its own. Augment it to type a field
 * type of yours.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is filled by declaration merging
export interface FieldValues {}

/**
 * The types that have a value in `FieldValues`, or one that the types below work out from the spec.
 */
export type TypeWithEntryInFieldValues =
  | keyof FieldValues
  | (
      | 'page'
      | 'section'
      | 'empty'
      | 'content'
      | 'group'
      | 'list'
      | 'table'
      | 'picker'
      | 'radio'
      | 'matrix'
      | 'ranking'
      | 'date-range'
      | 'deferred'
      | 'action'
      | 'hidden'
    );

type Simplify<T> = { [K in keyof T]: T[K] } & {};
type Arrived<T> = T extends PromiseLike<infer V> ? V : T extends Subscribable<infer V> ? V : T;
type ResultOf<F> = F extends (...args: any[]) => infer R ? Arrived<R> : unknown;
type OptionValue<List> = List extends readonly (infer O)[]
  ? O extends { value: infer V }
    ? V
    : O
  : unknown;
type Answer<S> = S extends { options: infer O }
  ? OptionValue<O extends readonly unknown[] ? O : ResultOf<O>>
  : unknown;

type Gated<S> = S extends { under: object }
  ? true
  : S extends { visible: infer V } | { enabled: infer V }
    ? [V] extends [true]
      ? false
      : true
    : false;

/**
 * The fields under some children, through pages and sections, each with whether it can be inactive.
 */
type Entries<S, Optional> = S extends {
  type: 'page' | 'section';
  children: readonly (infer Child)[];
}
  ? Entries<Child, Optional extends true ? true : Gated<S>>
  : S extends { type: 'empty' | 'content' }
    ? never
    : S extends { key: infer Key extends string }
      ? { key: Key; spec: S; optional: Optional extends true ? true : Gated<S> }
      : never;

type Absent<E, Sent> = E extends { spec: { type: 'action' } }
  ? true
  : [Sent, E] extends [true, { optional: true }]
    ? true
    : false;

type ObjectOf<E extends { key: string; spec: unknown }, Sent> = Simplify<
  { [F in E as Absent<F, Sent> extends true ? never : F['key']]: ValueOf<F['spec'], Sent> } & {
    [F in E as Absent<F, Sent> extends true ? F['key'] : never]?: ValueOf<F['spec'], Sent>;
  }
>;

/**
 * The object that the fields of a spec make: as submitted if `Sent`, and else as being filled in.
 */
export type FieldsOf<S, Sent> = S extends { children: readonly (infer Child)[] }
  ? [Child] extends [never]
    ? Values
    : string extends (Child extends { type: infer Type } ? Type : string)
      ? Values
      : ObjectOf<Entries<Child, false>, Sent>
  : Values;

type Present<S, Sent> = S extends { codec: { decode(value: any): infer Custom } }
  ? Custom
  : S extends { codec: string }
    ? unknown
    : S extends { type: 'group' }
      ? FieldsOf<S, Sent>
      : S extends { type: 'list' | 'table' }
        ? (S extends { item: infer Item } ? ValueOf<Item, Sent> : FieldsOf<S, Sent>)[]
        : S extends { type: 'picker' | 'radio' }
          ? S extends { multiple: true }
            ? Answer<S>[]
            : Answer<S>
          : S extends { type: 'deferred'; load: infer Load }
            ? Present<ResultOf<Load>, Sent>
            : S extends { type: 'action'; run: infer Run }
              ? Exclude<ResultOf<Run>, void>
              : Simple<S, Sent>;

type Simple<S, Sent> = S extends { type: 'matrix'; rows: readonly (infer Row)[] }
  ? MatrixValue<S, Row, Sent>
  : S extends { type: 'date-range' }
    ? Record<'from' | 'to', string | Unanswered<S, Sent>>
    : S extends { type: 'ranking'; options: unknown }
      ? Answer<S>[]
      : S extends { type: infer Type extends keyof FieldValues }
        ? FieldValues[Type]
        : unknown;

type Unanswered<S, Sent> = [Sent, S] extends [true, { required: true }] ? never : null;

type RowKey<Row> = `${(Row extends { value: infer Key } ? Key : Row) & (string | number)}`;
type RowAnswer<S, Sent> = S extends { multiple: true }
  ? Answer<S>[]
  : Answer<S> | Unanswered<S, Sent>;
type MayBeAbsent<Row, Sent> = [Sent, Gated<Row>] extends [true, true] ? true : false;

type MatrixValue<S, Row, Sent> = Simplify<
  { [R in Row as MayBeAbsent<R, Sent> extends true ? never : RowKey<R>]: RowAnswer<S, Sent> } & {
    [R in Row as MayBeAbsent<R, Sent> extends true ? RowKey<R> : never]?: RowAnswer<S, Sent>;
  }
>;

type NeverNull =
  | { type: 'list' | 'table' | 'file' | 'group' | 'matrix' | 'date-range' }
  | { type: 'ranking' | 'signature' }
  | { multiple: true };

type ValueOf<S, Sent> =
  | Present<S, Sent>
  | ([Sent, S] extends [true, { required: true }]
      ? never
      : S extends { nullable: true }
        ? null
        : S extends NeverNull
          ? never
          : null);

type Row = `${number}` | `#${number}`;

/** The paths below a value, each starting with `/`. Past eight levels, any text is allowed. */
type Below<T, Depth extends unknown[]> = Depth['length'] extends 8
  ? string
  : T extends readonly (infer Item)[]
    ? `/${Row}${'' | Below<Item, [...Depth, 0]>}`
    : T extends Values
      ? { [K in keyof T & string]-?: `/${K}${'' | Below<T[K], [...Depth, 0]>}` }[keyof T & string]
      : never;

/** Every path into a value, with or without the leading `/`. */
export type PathOf<T> = string extends keyof T
  ? string
  : '/' | (Below<T, []> extends infer P ? (P extends `/${infer Bare}` ? P | Bare : never) : never);

/** The type of the value under one key of an object, or of one item of an array. */
type Child<T, Key> = T extends readonly (infer Item)[]
  ? Item
  : Key extends keyof T
    ? T[Key]
    : never;

/** The type of the value at a path. */
export type ValueAt<T, P> = string extends keyof T
  ? unknown
  : P extends '' | '/'
    ? T
    : P extends `/${infer Bare}`
      ? ValueAt<T, Bare>
      : P extends `${infer Key}/${infer Rest}`
        ? ValueAt<Child<NonNullable<T>, Key>, Rest>
        : P extends string
          ? Child<NonNullable<T>, P>
          : unknown;

/** A value in which any key may be left out. */
export type PartialValues<T> = T extends readonly (infer Item)[]
  ? readonly PartialValues<Item>[]
  : T extends Values
    ? { [K in keyof T]?: PartialValues<T[K]> }
    : T;
