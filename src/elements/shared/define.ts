// Registers tags.
/** Registers a tag, unless there is no DOM or another copy of the library has done so. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
