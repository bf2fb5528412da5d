import { adoptStyles, type CSSResult, type LitElement } from 'lit';

/** Adds the styles of a part that has loaded after the element was defined. */
export function addStyles(host: LitElement, ...styles: CSSResult[]): void {
  const root = host.shadowRoot!;
  adoptStyles(root, [...root.adoptedStyleSheets, ...styles]);
}
