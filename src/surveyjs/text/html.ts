// Turns HTML into Markdown.
import { parseFragment } from 'parse5';
import { refuse } from '../input.js';
import { escapeBraces, escapeLineStart } from './escape.js';
import { BLOCKS, admit, attributeOf, isElement, textIn, toInline } from './inline.js';
import type { HtmlElement, HtmlNode, Writer } from './inline.js';

/** The parser takes time by the square of the depth, which only this bounds before it has run. */
const MAX_TAGS = 10_000;
const MAX_DEPTH = 200;

function checkDepth(nodes: HtmlNode[], depth: number): void {
  if (depth > MAX_DEPTH) refuse(`its HTML nests more than ${MAX_DEPTH} deep`);
  for (const node of nodes) if (isElement(node)) checkDepth(node.childNodes, depth + 1);
}

function parse(html: string): HtmlNode[] {
  const tags = html.match(/<[a-z]/gi)?.length ?? 0;
  if (tags > MAX_TAGS) refuse(`a block of HTML has more than ${MAX_TAGS} tags`);
  const { childNodes } = parseFragment(html);
  checkDepth(childNodes, 0);
  return childNodes;
}

const holdsBlock = (node: HtmlNode): node is HtmlElement =>
  isElement(node) && (BLOCKS.has(node.tagName) || node.childNodes.some(holdsBlock));

const childrenOf = (element: HtmlElement, ...tags: string[]): HtmlElement[] =>
  element.childNodes.filter(isElement).filter(({ tagName }) => tags.includes(tagName));

export const oneLine = (nodes: HtmlNode[], writer: Writer): string =>
  toInline(nodes, writer).replace(/\s+/g, ' ').trim();

/** Two line breaks in a row start a new paragraph. */
function paragraphs(nodes: HtmlNode[], writer: Writer): string[] {
  const groups: HtmlNode[][] = [[]];
  let breaks = 0;
  for (const node of nodes) {
    if (node.nodeName === 'br') breaks++;
    else if (isElement(node) || textIn(node).trim()) breaks = 0;
    if (breaks === 2) groups.push([]);
    groups.at(-1)?.push(node);
  }
  return groups.map((group) =>
    toInline(group, writer)
      .split('\n')
      .map((line) => escapeLineStart(line.replace(/ +/g, ' ').trim()))
      .filter(Boolean)
      .join('\\\n'),
  );
}

function list(element: HtmlElement, writer: Writer): string {
  const items: HtmlNode[][] = [];
  for (const node of element.childNodes) {
    // What stands between the items, often a list, belongs to the one before it.
    if (node.nodeName !== 'li' && items.length) items.at(-1)?.push(node);
    else if (isElement(node) || textIn(node).trim()) items.push([node]);
  }
  const first = Math.abs(parseInt(attributeOf(element, 'start') ?? '')) || 1;
  const lines = items.map((nodes, index) => {
    const bullet = element.tagName === 'ol' ? `${first + index}. ` : '- ';
    const text = blocks(nodes, writer)
      .join('\n\n')
      .replace(/\n\n(?=(-|1\.) )/g, '\n');
    return text && bullet + text.replace(/\n(?=.)/g, `\n${' '.repeat(bullet.length)}`);
  });
  return lines.filter(Boolean).join('\n');
}

function table(element: HtmlElement, writer: Writer): string[] {
  const rows = [element, ...childrenOf(element, 'thead', 'tbody', 'tfoot')]
    .flatMap((part) => childrenOf(part, 'tr'))
    .map((row) => childrenOf(row, 'th', 'td'));
  // A table of one row or one column is there for the layout.
  if (rows.length < 2 || rows.every((cells) => cells.length < 2)) {
    return blocks(element.childNodes, writer);
  }
  const texts = rows.map((cells) =>
    cells.flatMap((cell) => {
      const span = Math.min(Math.max(parseInt(attributeOf(cell, 'colspan') ?? '') || 1, 1), 20);
      if (attributeOf(cell, 'rowspan')) writer.lose('"rowspan"');
      const text = oneLine(cell.childNodes, writer).replace(/\{[^{}]*\}|\|/g, (found) =>
        found === '|' ? '\\|' : found,
      );
      return [text, ...Array<string>(span - 1).fill('')];
    }),
  );
  const width = Math.max(...texts.map(({ length }) => length));
  const [head, ...body] = texts;
  const lines = [Array.from({ length: width }, (_, index) => head[index] ?? '')];
  lines.push(Array(width).fill('---'), ...body);
  const caption = blocks(childrenOf(element, 'caption'), writer);
  return [...caption, lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')];
}

/** Moves an element such as `<b>` or `<a>` from around some blocks to inside each of them. */
function pushedDown(wrapper: HtmlElement, nodes: HtmlNode[]): HtmlNode[] {
  return nodes.map((node) => {
    if (holdsBlock(node)) return { ...node, childNodes: pushedDown(wrapper, node.childNodes) };
    return isElement(node) || textIn(node).trim() ? { ...wrapper, childNodes: [node] } : node;
  });
}

function block(element: HtmlElement, writer: Writer): string[] {
  const { tagName, childNodes } = element;
  if (!admit(element, writer)) return [];
  if (!BLOCKS.has(tagName)) return blocks(pushedDown(element, childNodes), writer);
  if (tagName === 'hr') return ['---'];
  if (tagName === 'ul' || tagName === 'ol') return [list(element, writer)];
  if (tagName === 'table') return table(element, writer);
  if (/^h\d$/.test(tagName)) {
    const words = oneLine(childNodes, writer).replace(/ #(?=#*$)/, ' \\#');
    return [words && `${'#'.repeat(Number(tagName[1]))} ${words}`];
  }
  if (tagName === 'pre' && childNodes.every((node) => node.nodeName !== 'a')) {
    const text = writer.fill(textIn(element).trimEnd(), escapeBraces);
    const fence = text.includes('```') ? '~~~~~~' : '```';
    return [text && `${fence}\n${text}\n${fence}`];
  }
  const inner = blocks(childNodes, writer);
  if (tagName === 'details') writer.flatten('<details>');
  return tagName === 'blockquote' && inner.length
    ? [inner.join('\n\n').replace(/^/gm, '> ')]
    : inner;
}

function blocks(nodes: HtmlNode[], writer: Writer): string[] {
  const found: string[][] = [];
  let line: HtmlNode[] = [];
  for (const node of nodes) {
    if (holdsBlock(node)) {
      found.push(paragraphs(line, writer), block(node, writer));
      line = [];
    } else line.push(node);
  }
  return [...found.flat(), ...paragraphs(line, writer)].filter(Boolean);
}

export const htmlToMarkdown = (html: string, writer: Writer): string =>
  blocks(parse(html), writer).join('\n\n');

/** A stretch of Markdown, or with a `summary`, one that is folded away. */
export interface Passage {
  text: string;
  summary?: HtmlNode[];
}

/** The nodes of some HTML, with each `<details>` brought up from the boxes around it. */
function unboxed(nodes: HtmlNode[], writer: Writer): HtmlNode[] {
  const holdsDetails = (node: HtmlNode): boolean =>
    isElement(node) && (node.tagName === 'details' || node.childNodes.some(holdsDetails));
  return nodes.flatMap((node) => {
    const isBox =
      isElement(node) && ['div', 'section'].includes(node.tagName) && holdsDetails(node);
    if (!isBox || !admit(node, writer)) return node;
    const edge = { ...node, childNodes: [] };
    return [edge, ...unboxed(node.childNodes, writer), edge];
  });
}

export function htmlToPassages(html: string, writer: Writer): Passage[] {
  const parts: { nodes: HtmlNode[]; summary?: HtmlNode[] }[] = [{ nodes: [] }];
  for (const node of unboxed(parse(html), writer)) {
    const [summary] = node.nodeName === 'details' ? childrenOf(node, 'summary') : [];
    const isPlain = summary && textIn(summary).trim() && !childrenOf(summary, 'a').length;
    if (isPlain && isElement(node)) {
      const nodes = node.childNodes.filter((child) => child !== summary);
      parts.push({ nodes, summary: summary.childNodes }, { nodes: [] });
    } else parts.at(-1)?.nodes.push(node);
  }
  return parts
    .map(({ nodes, summary }) => ({ summary, text: blocks(nodes, writer).join('\n\n') }))
    .filter(({ text, summary }) => text || summary);
}

export const htmlToInline = (html: string, writer: Writer): string => oneLine(parse(html), writer);

export const htmlToWords = (html: string): string =>
  parse(html).map(textIn).join('').replace(/\s+/g, ' ').trim();
