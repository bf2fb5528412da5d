// Turns the HTML inside one paragraph into inline Markdown.
import type { DefaultTreeAdapterTypes } from 'parse5';
import { own } from '../../support/data.js';
import { escapeAddress, escapeBraces, escapeInline } from './escape.js';

export type HtmlNode = DefaultTreeAdapterTypes.ChildNode;
export type HtmlElement = DefaultTreeAdapterTypes.Element;

export interface Writer {
  /** Escapes text, except for the names in braces in it, which it translates. */
  fill(text: string, escape: (text: string) => string): string;
  /** Reports a tag that has no counterpart. */
  lose(tag: string): void;
  /** Reports one that only changes how its text looks. */
  flatten(what: string): void;
}

/** Some Markdown, and the sign that is still to be put around it. */
interface Run {
  text: string;
  mark?: string;
}

const MARKS = {
  b: '**',
  strong: '**',
  i: '*',
  em: '*',
  cite: '*',
  s: '~~',
  del: '~~',
  strike: '~~',
};
const UNSEEN = new Set(['script', 'style', 'template', 'link', 'meta', 'title', 'noscript']);
const INTERACTIVE = new Set(['input', 'select', 'textarea', 'svg', 'canvas', 'math']);
const EMBEDDED = new Set(['iframe', 'video', 'audio', 'embed', 'object', 'source']);
const STYLING = new Set(['u', 'sub', 'sup', 'font', 'mark', 'small', 'big', 'center']);

export const BLOCKS = new Set(
  `address article aside blockquote caption center dd details div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table tbody td
  tfoot th thead tr ul`.split(/\s+/),
);

export const isElement = (node: HtmlNode): node is HtmlElement => 'tagName' in node;

export const attributeOf = ({ attrs }: HtmlElement, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value.trim();

export function textIn(node: HtmlNode): string {
  if (isElement(node)) return node.tagName === 'br' ? '\n' : node.childNodes.map(textIn).join('');
  return 'value' in node ? node.value : '';
}

/** Reports what Markdown cannot say of an element. Tells whether anything of it is drawn. */
export function admit(element: HtmlElement, writer: Writer): boolean {
  const { tagName, attrs } = element;
  const isDrawn = !UNSEEN.has(tagName) && !INTERACTIVE.has(tagName);
  if (tagName === 'style' || tagName === 'link') writer.flatten('styles');
  else if (!isDrawn || EMBEDDED.has(tagName) || tagName === 'button') writer.lose(`<${tagName}>`);
  if (STYLING.has(tagName)) writer.flatten(`<${tagName}>`);
  for (const { name } of attrs) {
    if (name === 'style' || name === 'class') writer.flatten('styles');
    if (name.startsWith('on')) writer.lose(`"${name}"`);
  }
  return isDrawn;
}

/** An address that is all one answer would be encoded whole, and so lead nowhere. */
export function toAddress(address: string, writer: Writer): string {
  if (/^\{[^{}]*\}/.test(address)) writer.lose(`the start of the address ${address}`);
  return writer.fill(address, escapeAddress);
}

function link(element: HtmlElement, words: string, writer: Writer): string {
  const address = ['href', 'src', 'data'].map((name) => attributeOf(element, name)).find(Boolean);
  if (!address) return words;
  if (/^(?!https?:|mailto:|tel:)[a-z][\w+.-]*:/i.test(address.replace(/\s/g, ''))) {
    writer.lose(`the link to ${address.slice(0, 60)}`);
    return words;
  }
  const text = words.trim() || attributeOf(element, 'title') || address;
  const shown = words.trim() ? text : writer.fill(text, escapeInline);
  const [before, after] = [/^\s/, /\s$/].map((edge) => (edge.test(words) ? ' ' : ''));
  return `${before}[${shown}](${toAddress(address, writer)})${after}`;
}

function code(element: HtmlElement): string {
  const text = escapeBraces(textIn(element).replace(/\s+/g, ' ').trim());
  if (!text.includes('`')) return text && `\`${text}\``;
  return text.includes('``') ? escapeInline(textIn(element)) : `\`\` ${text} \`\``;
}

function runsOf(node: HtmlNode, writer: Writer, open: readonly string[]): Run[] {
  if (!isElement(node)) {
    return [{ text: writer.fill(textIn(node).replace(/[ \t\n\r\f]+/g, ' '), escapeInline) }];
  }
  if (!admit(node, writer)) return [];
  const { tagName, childNodes } = node;
  if (tagName === 'br') return [{ text: '\n' }];
  if (tagName === 'code' && childNodes.every((child) => !isElement(child))) {
    return [{ text: code(node) }];
  }
  if (tagName === 'img') {
    const address = attributeOf(node, 'src');
    const words = writer.fill(attributeOf(node, 'alt') ?? '', escapeInline).replace(/\s+/g, ' ');
    return [{ text: address ? `![${words}](${toAddress(address, writer)})` : words }];
  }
  if (tagName === 'a' || EMBEDDED.has(tagName)) {
    const words = toInline(tagName === 'iframe' ? [] : childNodes, writer, open);
    return [{ text: link(node, words, writer) }];
  }
  const mark = own(MARKS, tagName);
  if (mark && !open.includes(mark)) {
    return [{ mark, text: toInline(childNodes, writer, [...open, mark]) }];
  }
  const runs = childNodes.flatMap((child) => runsOf(child, writer, open));
  const gap = { text: tagName === 'li' ? '\n' : ' ' };
  return BLOCKS.has(tagName) ? [gap, ...runs, gap] : runs;
}

const isWordly = (character = ' '): boolean => !/[\s\p{P}\p{S}]/u.test(character);

/** A sign counts only where it touches a word, or has no word on its outer side. */
function withMark({ text, mark }: Run, before: string, after: string): string {
  const core = text.trim();
  if (!mark || !core) return text;
  const start = text.slice(0, text.indexOf(core[0]));
  let end = text.slice(start.length + core.length);
  let words = core;
  if (!end && isWordly(after[0])) {
    // As in "<b>Note:</b>text".
    words = core.replace(/(?<=[\p{L}\p{N}])[:.,;!?]{1,3}$/u, '');
    end = core.slice(words.length);
  }
  const opens = start || isWordly(words[0]) || !isWordly(before.at(-1));
  const closes = end || isWordly(words.at(-1)) || !isWordly(after[0]);
  const touchesMark = !start && before.endsWith(mark[0]);
  return opens && closes && !touchesMark ? `${start}${mark}${words}${mark}${end}` : text;
}

/** A line break in the result stands for `<br>`. */
export function toInline(nodes: HtmlNode[], writer: Writer, open: readonly string[] = []): string {
  const runs: Run[] = [];
  for (const run of nodes.flatMap((node) => runsOf(node, writer, open))) {
    const last = runs.at(-1);
    if (!last || last.mark !== run.mark) runs.push(...(run.text ? [{ ...run }] : []));
    // "!" before a link would make it an image.
    else if (run.text[0] === '[') last.text = last.text.replace(/!$/, '\\!') + run.text;
    else last.text += run.text;
  }
  let before = '';
  const parts = runs.map((run, index) => {
    before = withMark(run, before, runs[index + 1]?.text ?? '');
    return before;
  });
  return parts.join('');
}
