// Draws the texts of a definition: as Markdown once its parser has loaded, and until then as words.
import { html, type LitElement } from 'lit';
import type { Field, Layout } from '../../engine/index.js';
import { lazy } from '../../support/lazy.js';
import { plainWords, type Markup } from '../../support/markup.js';
import { addStyles } from './dom.js';
import { isolate } from './notices.js';

export const markdown = lazy(() => import('../markdown/draw.js'), 'drawInline');

/** The elements that have been given the styles of blocks. */
const styled = new WeakSet<object>();

/** Has an element render again once the parser is there. After a failure the plain words stay. */
export function loadMarkdownFor(host: LitElement): void {
  markdown.load()?.then(
    () => host.requestUpdate(),
    () => {},
  );
}

/** @param words - What is drawn where there is no `markup`. */
export function renderMarkup(markup: Markup | false | undefined, words: string): unknown {
  const drawn = words && markup && markdown.module?.drawInline(markup);
  return drawn ? html`<bdi>${drawn}</bdi>` : isolate(words);
}

/** The label, the title or the hint of a part, whose plain `words` the caller has. */
export function renderText(
  part: Field | Layout,
  name: 'label' | 'title' | 'hint',
  words: string,
): unknown {
  const text = part.hasMarkup && part.spec[name];
  return renderMarkup(text ? part.markup(text) : undefined, words);
}

/** @param level - That of its outermost headings. */
export function renderBlocks(host: LitElement, markup: Markup, level: number): unknown {
  const { module } = markdown;
  if (!module) return isolate(plainWords(markup));
  if (!styled.has(host)) addStyles(host, module.blockStyles);
  styled.add(host);
  return module.drawBlocks(markup, level);
}
