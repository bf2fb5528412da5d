// The base of each tag's directive: it passes the inputs of a template on to the element.
import { ElementRef, inject } from '@angular/core';
import { NEVER, type Observable } from 'rxjs';

/**
 * The value of every output. Angular listens to the DOM event of an output's name as well, so an
 * output only gives that event its type: to emit would call the listener twice.
 */
export const DOM_EVENT: Observable<never> = NEVER;

/** A directive draws nothing, so the element keeps its shadow root and its children. */
export abstract class ElementDirective<Element> {
  /** The element that the directive is on. */
  protected readonly element: Element = inject(ElementRef).nativeElement;

  /** What each property held before its first input, where it has a default. */
  readonly #defaults = new Map<string, unknown>();
  readonly #namesGiven = new Set<string>();

  /** Sets a property of the element. */
  protected setProperty(name: string, value: unknown): void {
    const isFirst = !this.#namesGiven.has(name);
    this.#namesGiven.add(name);
    if (isFirst && (value === undefined || this.#isAttribute(name, value))) return;
    this.#properties[name] = value ?? this.#defaults.get(name);
  }

  /** The same, for a property that goes back to its default when the input has no value. */
  protected setPropertyWithDefault(name: string, value: unknown): void {
    if (!this.#defaults.has(name)) this.#defaults.set(name, this.#properties[name]);
    this.setProperty(name, value);
  }

  get #properties(): Record<string, unknown> {
    return this.element as Record<string, unknown>;
  }

  /**
   * Angular gives a plain attribute both to the element and to the input of its name. The element
   * has read it already, and the attributes `value` and `checked` do not mean those properties.
   */
  #isAttribute(name: string, value: unknown): boolean {
    const element = this.element as HTMLElement;
    const { observedAttributes } = element.constructor as { observedAttributes?: string[] };
    const isObserved = !!observedAttributes?.includes(name.toLowerCase());
    return isObserved && typeof value === 'string' && element.getAttribute(name) === value;
  }
}
