// Draws an icon, and a button that shows only an icon.
import { html, nothing, type TemplateResult } from 'lit';
import { withStates } from './parts.js';

export * from './icon-paths.js';

/** Draws a path on a 24 by 24 grid. `mirror` turns it round in right-to-left text. */
export function icon(path: string, mirror = false): TemplateResult {
  // Space inside it would become part of the text of the button or tab that it stands in.
  // prettier-ignore
  return html`<svg part="icon" class=${mirror ? 'mirror' : ''} viewBox="0 0 24 24" aria-hidden="true"
    ><path d=${path}></path></svg>`;
}

export interface IconButton {
  label: string;
  path: string;
  run(event: MouseEvent): unknown;
  part: string;
  /** It stays focusable, so that focus is not lost when a press disables it. */
  disabled?: boolean;
  mirror?: boolean;
  /** Keeps it out of the tab order, where the keyboard has another way. */
  pointerOnly?: boolean;
}

export const iconButton = ({
  label,
  path,
  run,
  part,
  disabled = false,
  mirror,
  pointerOnly,
}: IconButton): TemplateResult =>
  html`<button
    type="button"
    class="icon-button"
    part=${withStates(`${part} button icon-button`, { disabled })}
    title=${label}
    aria-disabled=${disabled}
    tabindex=${pointerOnly ? -1 : 0}
    @click=${disabled ? nothing : run}
  >
    ${icon(path, mirror)}<span class="unseen">${label}</span>
  </button>`;
