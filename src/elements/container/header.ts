// The title and the hint at the top of a form, a page or a section.
import { html, nothing, type TemplateResult } from 'lit';
import type { Field, Layout } from '../../engine/index.js';
import { renderText } from '../shared/markup.js';

export function renderHeader(
  heading: TemplateResult | undefined,
  part: Field | Layout,
): TemplateResult {
  const { hint } = part;
  return html`<div part="header" ?hidden=${!heading && !hint}>
    ${heading ?? nothing}
    ${hint ? html`<div part="hint" id="hint" class="muted">${renderText(part, 'hint', hint)}</div>` : nothing}
  </div>`;
}
