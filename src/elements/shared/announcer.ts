// Tells a screen reader of what changes away from the focus. All elements speak through this one.

/**
 * In milliseconds. A screen reader drops what it is saying when focus moves, so words wait for the
 * move that goes with them. A new live region also has to be there for a moment before it speaks.
 */
const DELAY = 200;
/** After this the words are taken away, so that nobody comes upon them later in the page. */
const LIFETIME = 5000;

const queue = new Set<string>();
let region: HTMLElement | undefined;

/** It follows slots too, since a dialog is often a component that has the form put into it. */
function dialogAround(element: Element | undefined): Element | undefined {
  if (!element || element.matches('dialog, [aria-modal=true]')) return element;
  const { assignedSlot, parentElement, parentNode } = element;
  return dialogAround(assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host);
}

/** All that is outside a modal dialog is silent, so the region goes where the speaker is. */
function placeRegion(speaker: Element, page: Document): void {
  if (!region) {
    region = page.createElement('div');
    region.setAttribute('aria-live', 'polite');
    region.style.cssText = 'position:fixed;top:0;width:1px;overflow:hidden;clip-path:inset(50%)';
  }
  const home = dialogAround(speaker) ?? page.body;
  if (region.parentNode !== home) home.append(region);
}

/** Joins sentences, some of which may lack their full stop. */
export const joinSentences = (sentences: unknown[]): string =>
  sentences.filter(Boolean).reduce<string>((text, next) => {
    const stop = /\p{STerm}$|…$/u.test(text) ? ' ' : '. ';
    return text ? text + stop + next : `${next}`;
  }, '');

type Notifying = Document & { ariaNotify?(words: string): void };

function speak(page: Notifying): void {
  const words = joinSentences([...queue]);
  queue.clear();
  if (page.ariaNotify) return page.ariaNotify(words);
  // A new node each time, so that the same words are said again.
  const line = Object.assign(page.createElement('div'), { textContent: words });
  region?.replaceChildren(line);
  setTimeout(() => line.remove(), LIFETIME);
}

export function announce(speaker: Element, words: string): void {
  if (!words) return;
  // A unit test may have ended, and taken the global `document` away, before the words are due.
  const page: Notifying = speaker.ownerDocument;
  if (!page.ariaNotify) placeRegion(speaker, page);
  if (!queue.size) setTimeout(() => speak(page), DELAY);
  queue.add(words);
}
