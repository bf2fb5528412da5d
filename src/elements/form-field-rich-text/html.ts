// Reads the HTML of a rich-text value, for the editor and for the review.
import { trusted } from '../shared/trusted.js';

const BLOCK = 'p, h1, h2, h3, h4, h5, h6, li, ul, ol, div, body';
/** What is in these is not text for a reader. */
const UNREAD = 'iframe, template, svg, noembed, noframes, script, style';

/**
 * A line break in the source, with the indentation around it, is layout. Any other space was typed,
 * and stays.
 */
function dropIndentation(text: Text): void {
  const isEdge = (sibling: Node | null): boolean => {
    if (!sibling) return !!text.parentElement?.matches(BLOCK);
    return sibling instanceof Element && sibling.matches(`${BLOCK}, br`);
  };
  const { length } = text.data;
  text.data = text.data.replace(/[ \t\n]+/g, (space: string, at: number) => {
    if (!space.includes('\n')) return space;
    const isAtStart = at === 0 && isEdge(text.previousSibling);
    const isAtEnd = at + space.length === length && isEdge(text.nextSibling);
    return isAtStart || isAtEnd ? '' : ' ';
  });
}

/** The HTML goes only to an inert document, where nothing runs or loads. */
export function parseHtml(html: string): HTMLElement {
  const { body } = new DOMParser().parseFromString(trusted(`<body>${html}`), 'text/html');
  for (const element of body.querySelectorAll(UNREAD)) element.remove();
  const walker = document.createTreeWalker(body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) dropIndentation(walker.currentNode as Text);
  return body;
}

/** The words that a reader sees, with a line for each paragraph and item. */
export function plainTextOf(html: string): string {
  const body = parseHtml(html);
  for (const lineBreak of body.querySelectorAll('br')) lineBreak.replaceWith('\n');
  for (const list of body.querySelectorAll('ul, ol')) {
    for (const [index, item] of [...list.children].entries()) {
      item.prepend(list.localName === 'ol' ? `${index + 1}. ` : '• ');
    }
    const before = list.previousSibling;
    if (before instanceof Text && before.data.trim()) list.before('\n');
  }
  for (const block of body.querySelectorAll(BLOCK)) {
    if (!block.querySelector(BLOCK)) block.append('\n');
  }
  return (body.textContent ?? '').trim();
}
