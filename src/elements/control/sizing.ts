// Gives a box the `width` of its field, which is in characters.
import type { LitElement } from 'lit';

/** Call it after each render. A strict page refuses a `style` attribute, but not this. */
export function sizeBox(host: LitElement, width: number | undefined): void {
  if (!width) return;
  const box = host.renderRoot.querySelector<HTMLElement>('[part~=box]');
  box?.style.setProperty('--_characters', `${width}`);
}
