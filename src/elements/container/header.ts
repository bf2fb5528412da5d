// The title and the hint at the top of a form, a page or a section.
import { html, nothing, type TemplateResult } from 'lit';
import type { Field, Layout } from '../../engine/index.js';
import { renderText } from '../shared/markup.js';

/** The page's own `<h1>` is 1, so the title of a form is 2. */
export const FORM_LEVEL = 2;

/** The level of the headings inside a part: each title on the way to it adds one. */
export function levelIn(part: Field | Layout | undefined): number {
  if (!part) return FORM_LEVEL;
  return levelIn(part.parent) + (part.spec.title ? 1 : 0);
}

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
