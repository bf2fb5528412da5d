// The thank-you page, which takes the place of a form that has been sent.
import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Field } from '../../engine/index.js';
import { levelIn } from '../model/lineage.js';
import { renderBlocks } from '../shared/markup.js';

/** It takes the focus, since the button that had that is gone, and so a screen reader reads it. */
export function renderCompleted(
  host: LitElement,
  root: Field,
  heading: TemplateResult | undefined,
): TemplateResult {
  const { completed } = root.spec;
  const words = completed ? renderBlocks(host, root.markup(completed), levelIn(root)) : nothing;
  return html`<div part="form">
    <div part="header" ?hidden=${!heading}>${heading}</div>
    <div part="completed" id="completed" role="status" tabindex="-1">
      <slot name="completed">${words}</slot>
    </div>
  </div>`;
}
