// Draws the blocks of Markdown: headings, paragraphs, lists, quotes, code and tables.
import type { MarkedToken, Token, Tokens } from 'marked';
import { withValues } from '../../support/markup.js';
import { drawTokens, type Drawn } from './inline.js';

export class Blocks {
  readonly #markup: Drawn;
  readonly #topLevel: number;
  /** The depths, as written, of the headings that the next block stands under. */
  #depths: number[] = [];

  /** @param topLevel - The level of its outermost headings. */
  constructor(markup: Drawn, topLevel: number) {
    this.#markup = markup;
    this.#topLevel = topLevel;
  }

  draw(tokens: readonly Token[]): unknown[] {
    return tokens.map((token) => this.#drawBlock(token as MarkedToken));
  }

  #drawBlock(token: MarkedToken): unknown {
    const markup = this.#markup;
    const { html, nothing } = markup;
    switch (token.type) {
      case 'heading':
        return this.#drawHeading(token);
      case 'paragraph':
        return html`<p part="paragraph" dir="auto">${drawTokens(token.tokens, markup)}</p>`;
      case 'list':
        return this.#drawList(token);
      case 'blockquote':
        return html`<blockquote part="quote">${this.draw(token.tokens)}</blockquote>`;
      case 'code':
        return html`<pre part="code code-block">${withValues(token.text, markup.values)}</pre>`;
      case 'table':
        return this.#drawTable(token);
      case 'hr':
        return html`<hr part="rule" />`;
      case 'space':
      case 'def':
        return nothing;
      default:
        return drawTokens([token], markup);
    }
  }

  /** The author cannot know what level the page has reached, so only the nesting counts. */
  #drawHeading({ depth, tokens }: Tokens.Heading): unknown {
    const { html } = this.#markup;
    this.#depths = [...this.#depths.filter((outer) => outer < depth), depth];
    const level = this.#topLevel + this.#depths.length - 1;
    const part = this.#depths.length > 1 ? 'heading subheading' : 'heading';
    const words = drawTokens(tokens, this.#markup);
    return html`<div part=${part} role="heading" aria-level=${level} dir="auto">${words}</div>`;
  }

  #drawList({ ordered, start, items }: Tokens.List): unknown {
    const { html } = this.#markup;
    const drawn = items.map(({ tokens }) => html`<li part="point">${this.draw(tokens)}</li>`);
    return ordered
      ? html`<ol part="points" start=${start} dir="auto">
          ${drawn}
        </ol>`
      : html`<ul part="points" dir="auto">
          ${drawn}
        </ul>`;
  }

  #drawTable({ header, rows }: Tokens.Table): unknown {
    const { html } = this.#markup;
    const drawCell = ({ tokens, text, align, header: isHeader }: Tokens.TableCell): unknown => {
      const words = drawTokens(tokens, this.#markup);
      return isHeader && text
        ? html`<th part="text-cell text-column" class=${align ?? ''} scope="col">${words}</th>`
        : html`<td part="text-cell" class=${align ?? ''}>${words}</td>`;
    };
    const drawn = [header, ...rows].map(
      (cells) =>
        html`<tr>
          ${cells.map(drawCell)}
        </tr>`,
    );
    return html`<table part="text-table">
      <tbody>
        ${drawn}
      </tbody>
    </table>`;
  }
}
