// What a rich-text value may hold, and its way from HTML to a document and back.
import { DOMParser as Parser, DOMSerializer, Schema, type Node } from 'prosemirror-model';
import { bulletList, listItem, orderedList } from 'prosemirror-schema-list';
import { parseHtml } from './html.js';

/** The address of a link, in a spelling that the engine accepts; nothing for any other scheme. */
export function safeAddress(given: string | null): string | undefined {
  if (!given || !URL.canParse(given)) return undefined;
  const url = new URL(given).href;
  return /^(https?:\/\/|mailto:)/.test(url) ? url.replace(/["<>]/g, encodeURIComponent) : undefined;
}

const BOLD_WEIGHT = /^(bold(er)?|[6-9]00)$/;

/** To ProseMirror, `null` is a match with no attributes, and `false` is no match. */
const matchIf = (isMatch: boolean): null | false => (isMatch ? null : false);

/** The allow-list: whatever is parsed through this schema is reduced to it. */
export const schema = new Schema({
  nodes: {
    doc: { content: 'block+' },
    paragraph: {
      content: 'inline*',
      group: 'block',
      parseDOM: [{ tag: 'p' }],
      toDOM: () => ['p', 0],
    },
    heading: {
      attrs: { level: { default: 2 } },
      content: 'inline*',
      group: 'block',
      defining: true,
      parseDOM: [1, 2, 3, 4, 5, 6].map((level) => ({ tag: `h${level}`, attrs: { level } })),
      toDOM: (node) => [`h${node.attrs.level}`, 0],
    },
    bullets: { ...bulletList, content: 'item+', group: 'block' },
    numbers: {
      ...orderedList,
      attrs: {},
      content: 'item+',
      group: 'block',
      parseDOM: [{ tag: 'ol' }],
      toDOM: () => ['ol', 0],
    },
    item: { ...listItem, content: 'paragraph block*' },
    text: { group: 'inline' },
    break: {
      inline: true,
      group: 'inline',
      selectable: false,
      parseDOM: [{ tag: 'br' }],
      toDOM: () => ['br'],
    },
  },
  marks: {
    link: {
      attrs: { href: {} },
      inclusive: false,
      parseDOM: [
        {
          tag: 'a',
          getAttrs(anchor) {
            const href = safeAddress(anchor.getAttribute('href'));
            return href ? { href } : false;
          },
        },
      ],
      toDOM: (mark) => ['a', { href: mark.attrs.href }, 0],
    },
    bold: {
      // Google Docs wraps all that it copies in a <b> that is not bold.
      parseDOM: [
        { tag: 'strong' },
        { tag: 'b', getAttrs: ({ style }) => matchIf(style.fontWeight !== 'normal') },
        {
          style: 'font-weight',
          getAttrs: (weight) => matchIf(BOLD_WEIGHT.test(weight)),
        },
      ],
      toDOM: () => ['strong', 0],
    },
    italic: {
      parseDOM: [{ tag: 'em' }, { tag: 'i' }, { style: 'font-style=italic' }],
      toDOM: () => ['em', 0],
    },
  },
});

export const fromHtml = (html: string): Node =>
  Parser.fromSchema(schema).parse(parseHtml(html), { preserveWhitespace: true });

export function toHtml(doc: Node): string | null {
  if (!doc.textContent.trim()) return null;
  const holder = document.createElement('div');
  holder.append(DOMSerializer.fromSchema(schema).serializeFragment(doc.content));
  return holder.innerHTML;
}
