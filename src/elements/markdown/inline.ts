// Draws the tokens inside a line of Markdown. Every word ends up in a text node.
import type { MarkedToken, Token, Tokens } from 'marked';
import { encodeValue, isSafeImage, isSafeLink } from '../../support/addresses.js';
import { withValues, type Markup } from '../../support/markup.js';

/** Markdown with the means to draw it: Lit's in a page, and the server's own there. */
export interface Drawn extends Markup {
  html(strings: TemplateStringsArray, ...values: unknown[]): unknown;
  /** Leaves out an attribute. */
  nothing: unknown;
}

const addressOf = (href: string, { data = [] }: Markup): string =>
  withValues(
    href,
    data.map((value) => encodeValue(value ?? '')),
  );

function drawLink({ href, title, tokens }: Tokens.Link, markup: Drawn): unknown {
  const { html, nothing } = markup;
  const address = addressOf(href, markup);
  const words = drawTokens(tokens, markup);
  if (!isSafeLink(address)) return words;
  // To leave the page would lose the answers.
  const opensTab = !/^(#|mailto:|tel:)/i.test(address);
  return html`<a
    part="link"
    class="link"
    href=${address}
    title=${title ? withValues(title, markup.values) : nothing}
    target=${opensTab ? '_blank' : nothing}
    rel="noopener noreferrer"
    >${words}</a
  >`;
}

function drawImage({ href, text }: Tokens.Image, markup: Drawn): unknown {
  const { html } = markup;
  const address = addressOf(href, markup);
  const words = withValues(text, markup.values);
  return isSafeImage(address) ? html`<img part="image" src=${address} alt=${words} />` : words;
}

function drawToken(token: MarkedToken, markup: Drawn): unknown {
  const { html } = markup;
  const inner = 'tokens' in token && token.tokens && drawTokens(token.tokens, markup);
  const words = withValues('text' in token ? token.text : token.raw, markup.values);
  switch (token.type) {
    case 'strong':
      return html`<strong part="strong">${inner}</strong>`;
    case 'em':
      return html`<em part="emphasis">${inner}</em>`;
    case 'del':
      return html`<s part="struck">${inner}</s>`;
    case 'codespan':
      return html`<code part="code">${words}</code>`;
    case 'br':
      return html`<br />`;
    case 'link':
      return drawLink(token, markup);
    case 'image':
      return drawImage(token, markup);
    default:
      return inner || words;
  }
}

export const drawTokens = (tokens: readonly Token[], markup: Drawn): unknown[] =>
  tokens.map((token) => drawToken(token as MarkedToken, markup));
