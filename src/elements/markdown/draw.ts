// Draws Markdown from its tokens, and never as HTML. It loads only for a form that has some.
import { html, nothing, type TemplateResult } from 'lit';
import type { Markup } from '../../support/markup.js';
import { Blocks } from './blocks.js';
import { drawTokens } from './inline.js';
import { tokensOf } from './tokens.js';

export { blockStyles } from './styles.js';

export const drawInline = (markup: Markup): unknown[] =>
  drawTokens(tokensOf(markup.source, 'inline'), { ...markup, html, nothing });

/** @param level - That of its outermost headings. */
export function drawBlocks(markup: Markup, level: number): TemplateResult {
  const blocks = new Blocks({ ...markup, html, nothing }, level).draw(
    tokensOf(markup.source, 'blocks'),
  );
  return html`<div class="prose">${blocks}</div>`;
}
