// The types that React's and Vue's templates share. They follow from the registered tags.
import type { LitElement } from 'lit';
import type {} from '../index.js';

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
  ]?: Element[K];
};
