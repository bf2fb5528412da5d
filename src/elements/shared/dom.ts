// Small DOM helpers that know nothing of forms' models.
import { adoptStyles, type CSSResult, type LitElement } from 'lit';

/** The `keyCode` of a key that an input method has taken. */
const IME_KEY_CODE = 229;

/**
 * Makes `nodes` the children of `parent`. A node that keeps its order is not moved, so it keeps
 * focus.
 */
export function syncChildren(parent: Element, nodes: readonly Element[]): void {
  const wanted = new Set(nodes);
  for (const child of [...parent.children]) {
    if (!wanted.has(child)) child.remove();
  }
  let next = parent.firstElementChild;
  for (const node of nodes) {
    if (node === next) next = next.nextElementSibling;
    else parent.insertBefore(node, next);
  }
}

function toAttribute(value: unknown): string | null {
  if (value === true) return '';
  return value === false || value == null || value === '' ? null : `${value}`;
}

/** `false`, empty text and nothing remove an attribute, and `true` sets it empty. */
export function setAttributes(element: Element, attributes: Record<string, unknown>): void {
  for (const name in attributes) {
    const text = toAttribute(attributes[name]);
    if (element.getAttribute(name) === text) continue;
    if (text === null) element.removeAttribute(name);
    else element.setAttribute(name, text);
  }
}

/** Each ancestor of an element, itself first, through shadow roots. */
export function* ancestry(element: Element): Generator<Element> {
  let ancestor: Element | undefined = element;
  while (ancestor) {
    yield ancestor;
    ancestor = ancestor.parentElement ?? (ancestor.parentNode as ShadowRoot | null)?.host;
  }
}

/** The child with which the page has filled a slot. */
export function slotted(host: Element, slot: string): Element | null {
  let child = host.firstElementChild;
  while (child && child.slot !== slot) child = child.nextElementSibling;
  return child;
}

/** Safari ends a composition before its last `keydown`, which only the key code then shows. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === IME_KEY_CODE;

/**
 * Whether a `keypress` is Enter in a one-line field. There is no `keypress` during composition, or
 * after a `keydown` that a popup or the page has taken.
 */
export function isImplicitSubmit(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  const isField =
    target instanceof HTMLInputElement && !/^(button|submit|reset|file|image)$/.test(target.type);
  return event.key === 'Enter' && isField && !event.defaultPrevented && !isComposing(event);
}

export const fire = (target: EventTarget, type: string, detail?: unknown): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));

/** Adds the styles of a part that has loaded after the element was defined. */
export function addStyles(
  { shadowRoot }: Pick<LitElement, 'shadowRoot'>,
  ...styles: CSSResult[]
): void {
  if (shadowRoot) adoptStyles(shadowRoot, [...(shadowRoot.adoptedStyleSheets ?? []), ...styles]);
}

/** The element of a document or a shadow root that has focus. */
export function focusedIn(root: Node | null): Element | null {
  try {
    return (root as Document | null)?.activeElement ?? null;
  } catch {
    // happy-dom throws where focus is in another shadow tree.
    return null;
  }
}

/** Looks through shadow roots, since happy-dom does not retarget an event's `relatedTarget`. */
export function holds(outer: Node | null | undefined, node: Node | null | undefined): boolean {
  return !!node && (outer?.contains(node) || holds(outer, (node.getRootNode() as ShadowRoot).host));
}

export const hasFocus = (element: Element): boolean => focusedIn(element.getRootNode()) === element;

/** A `ResizeObserver`, where there is layout to observe: jsdom has none. */
export const resizeObserver = (onResize: () => void): ResizeObserver | undefined =>
  globalThis.ResizeObserver && new ResizeObserver(onResize);
