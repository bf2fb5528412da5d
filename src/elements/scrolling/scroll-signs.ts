// Shows that a table goes on sideways. A phone, and many a desktop, draws no scroll bar at rest.
import { css, html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import * as t from '../../theme/tokens.js';
import { resizeObserver } from '../shared/dom.js';

export const scrollSignStyles = css`
  .scrolls {
    position: relative;
  }
  [part~='scroll-sign'] {
    position: absolute;
    inset-block: 0;
    display: none;
    width: 1.5rem;
    background:
      linear-gradient(to left, color-mix(in srgb, ${t.text} 22%, transparent), #0000),
      linear-gradient(to left, ${t.subtle} 70%, #0000) 0 0 / 100% 2.25rem no-repeat;
    color: ${t.text};
    pointer-events: none;
  }
  [part~='scroll-sign']::before {
    content: '';
    width: 0.5rem;
    height: 0.5rem;
    /* In the line of the headers, where it covers no value. */
    margin: 0.9rem auto;
    border: solid;
    border-width: 2px 2px 0 0;
    rotate: 45deg;
  }
  .start[part] {
    inset-inline-start: var(--_stuck, 0);
  }
  .end[part] {
    inset-inline-end: 0;
  }
  .start[part]:dir(ltr),
  .end[part]:dir(rtl) {
    scale: -1 1;
  }
  @media screen {
    .has-start > .start,
    .has-end > .end {
      display: flex;
    }
  }
`;

function showSigns(frame: Element): void {
  const { scrollLeft, scrollWidth, clientWidth } = frame.children[0];
  // It counts down from zero in right-to-left text, and may stop a fraction short of the end.
  const scrolled = Math.abs(scrollLeft);
  frame.classList.toggle('has-start', scrolled >= 1);
  frame.classList.toggle('has-end', scrollWidth - clientWidth - scrolled > 1);
}

const watched = new WeakSet<Element>();

function watch(frame: Element | undefined): void {
  if (!frame || watched.has(frame)) return;
  watched.add(frame);
  const update = (): void => showSigns(frame);
  frame.addEventListener('scroll', update, true);
  // Lit gives the frame before it has drawn what is in it.
  queueMicrotask(() => {
    const [scroller] = frame.children;
    const resizes = resizeObserver(update);
    for (const element of [scroller, scroller.children[0]]) resizes?.observe(element);
  });
}

/** @param scroller - One element, whose first child is as wide as all that it holds. */
export const renderWithScrollSigns = (scroller: TemplateResult): TemplateResult =>
  html`<div class="scrolls" ${ref(watch)}>
    ${scroller}
    <div part="scroll-sign" class="start"></div>
    <div part="scroll-sign" class="end"></div>
  </div>`;
