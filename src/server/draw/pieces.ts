// The small things that many parts of a plain form are made of. Here and in the files beside it,
// the markup is that of the elements' shadow roots, so that the same styles give the same layout.
// `data-tag` stands for an element's name, `data-state` for its states, and `data-id` for an id.
import { Blocks } from '../../elements/markdown/blocks.js';
import { drawTokens } from '../../elements/markdown/inline.js';
import { tokensOf } from '../../elements/markdown/tokens.js';
import type { Text } from '../../engine/index.js';
import { COMMAND } from '../../plain/names.js';
import type { Part } from '../../plain/parts.js';
import type { Markup } from '../../support/markup.js';
import { element, html, type Html } from '../html.js';
import type { Scene } from './scene.js';

const PEN = { html, nothing: undefined };

export const icon = (path: string): Html =>
  html`<svg part="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

export const isolate = (content: unknown): Html => element('bdi', {}, content ?? '');

export const drawMarkup = (markup: Markup | undefined, words: string): Html =>
  isolate(markup ? drawTokens(tokensOf(markup.source, 'inline'), { ...markup, ...PEN }) : words);

/** A label, a title or a hint, whose plain `words` the caller has. */
export const drawText = (part: Part, text: Text | undefined, words: string): Html =>
  drawMarkup(part.hasMarkup && text ? part.markup(text) : undefined, words);

export function drawBlocks(markup: Markup, level: number): Html {
  const blocks = new Blocks({ ...markup, ...PEN }, level).draw(tokensOf(markup.source, 'blocks'));
  return html`<div class="prose">${blocks}</div>`;
}

/** Stands for the element of a part. */
export function host(part: Part, tag: string, content: unknown, more: object = {}): Html {
  const columns = part.parent?.spec.columns ?? 1;
  const isWide = part.spec.children ?? part.spec.item;
  const span = Math.min(part.spec.span ?? (isWide ? columns : 1), columns);
  return element('div', { 'data-tag': tag, 'data-span': span > 1 && span, ...more }, content);
}

/** A button that posts the form with a command. */
export function command(
  scene: Scene,
  value: string,
  attributes: Record<string, unknown>,
  content: unknown,
): Html {
  const disabled = !!(scene.view.isInert || attributes.disabled);
  return element('button', { name: COMMAND, value, ...attributes, disabled }, content);
}

export const iconCommand = (
  scene: Scene,
  value: string,
  { path, label, disabled }: { path: string; label: string; disabled?: boolean },
): Html =>
  command(
    scene,
    value,
    { class: 'icon-button', title: label, 'aria-label': label, disabled },
    icon(path),
  );
