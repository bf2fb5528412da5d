// Reads XML as it arrives, with no tree. Prefixes are dropped, and no entity can be declared.
import { Refusal } from './refusal.js';

/** In characters. No tag or text of a sound workbook comes near it. */
const LONGEST_TOKEN = 2_000_000;
const MAX_DEPTH = 200;

const SPACE = 32;
const EXCLAMATION = 33;
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
const SLASH = 47;
const COLON = 58;
const LESS = 60;
const GREATER = 62;
const QUESTION = 63;

const ENTITY = /&(?:#x([\da-fA-F]{1,6})|#(\d{1,7})|(lt|gt|amp|quot|apos));/g;
const NAMED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const CDATA = '<![CDATA[';
/** What starts and ends each thing that is not a tag. */
const ASIDES = [
  ['<?', '?>'],
  ['<!--', '-->'],
  [CDATA, ']]>'],
];

export interface XmlHandler {
  /** @param attributes - The rest of the tag, for `attribute` to search. */
  open(name: string, attributes: string): void;
  /** @param text - What stands between it and the tag before it. */
  close?(name: string, text: string): void;
  /** May read whole elements from `at` on in a quicker way. Gives where it has got to. */
  skipAhead?(xml: string, at: number): number;
}

function withoutEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (whole, hex?: string, decimal?: string, name?: string) => {
    if (name) return NAMED[name];
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** Gives a function that finds one attribute, under any prefix. A pattern would take twice as long. */
export function attribute(name: string): (attributes: string) => string | undefined {
  return (attributes) => {
    let from = 0;
    for (;;) {
      const equals = attributes.indexOf('=', from);
      if (equals < 0) return undefined;
      let open = equals + 1;
      while (attributes.charCodeAt(open) <= SPACE) open++;
      const close = attributes.indexOf(attributes[open], open + 1);
      if (close < 0) return undefined;
      if (endsInName(attributes, equals, name)) {
        return withoutEntities(attributes.slice(open + 1, close));
      }
      from = close + 1;
    }
  };
}

function endsInName(attributes: string, equals: number, name: string): boolean {
  let end = equals;
  while (attributes.charCodeAt(end - 1) <= SPACE) end--;
  const start = end - name.length;
  if (attributes.charCodeAt(start) !== name.charCodeAt(0)) return false;
  const before = attributes.charCodeAt(start - 1);
  const isWhole = before <= SPACE || before === COLON;
  return isWhole && (name.length === 1 || attributes.startsWith(name, start));
}

export class XmlReader {
  readonly #handler: XmlHandler;
  /** The names of the elements that are open. */
  readonly #open: string[] = [];
  /** The end of the last piece, which broke off in a tag or a text. */
  #rest = '';
  #text = '';
  #hasRoot = false;

  constructor(handler: XmlHandler) {
    this.#handler = handler;
  }

  push(piece: string): void {
    // Joined with `+`, the text would be slower to go through.
    const xml = [this.#rest, piece].join('');
    const hasReturns = xml.includes('\r');
    let at = 0;
    for (;;) {
      if (!this.#text) at = this.#handler.skipAhead?.(xml, at) ?? at;
      const start = xml.charCodeAt(at) === LESS ? at : xml.indexOf('<', at);
      if (start < 0) break;
      if (start > at) {
        const text = xml.slice(at, start);
        this.#addText(withoutEntities(hasReturns ? text.replace(/\r\n?/g, '\n') : text));
      }
      const second = xml.charCodeAt(start + 1);
      const isAside = second === EXCLAMATION || second === QUESTION;
      at = isAside ? this.#readAside(xml, start) : this.#readTag(xml, start);
      if (at === start) break;
    }
    this.#rest = xml.slice(at);
    if (this.#rest.length > LONGEST_TOKEN) throw new Refusal('damaged');
  }

  end(): void {
    if (!this.#hasRoot || this.#open.length) throw new Refusal('damaged');
  }

  #addText(text: string): void {
    this.#text += text;
    if (this.#text.length > LONGEST_TOKEN) throw new Refusal('damaged');
  }

  /** Gives where it ends, or `start` if that has not arrived. */
  #readAside(xml: string, start: number): number {
    const [opening, closing] = ASIDES.find(([mark]) => xml.startsWith(mark, start)) ?? [];
    if (!closing) {
      // Such as a DOCTYPE.
      if (xml.length - start >= CDATA.length) throw new Refusal('damaged');
      return start;
    }
    const end = xml.indexOf(closing, start + 2);
    if (end < 0) return start;
    if (opening === CDATA) this.#addText(xml.slice(start + CDATA.length, end));
    return end + closing.length;
  }

  /** Gives where it ends, or `start` if that has not arrived. */
  #readTag(xml: string, start: number): number {
    const isClosing = xml.charCodeAt(start + 1) === SLASH;
    let nameStart = isClosing ? start + 2 : start + 1;
    let nameEnd = nameStart;
    for (; nameEnd < xml.length; nameEnd++) {
      const code = xml.charCodeAt(nameEnd);
      if (code <= SPACE || code === SLASH || code === GREATER) break;
      if (code === COLON) nameStart = nameEnd + 1;
    }
    const end = endOfTag(xml, nameEnd);
    if (end < 0) return start;

    const name = xml.slice(nameStart, nameEnd);
    if (isClosing) {
      if (this.#open.pop() !== name) throw new Refusal('damaged');
      this.#handler.close?.(name, this.#text);
    } else {
      this.#hasRoot = true;
      this.#handler.open(name, xml.slice(nameEnd, end));
      if (xml.charCodeAt(end - 1) === SLASH) this.#handler.close?.(name, '');
      else if (this.#open.push(name) > MAX_DEPTH) throw new Refusal('damaged');
    }
    this.#text = '';
    return end + 1;
  }
}

/** The place of the next `>` that is not in quotes, or -1. */
function endOfTag(xml: string, from: number): number {
  let quote = 0;
  for (let at = from; at < xml.length; at++) {
    const code = xml.charCodeAt(at);
    if (quote) {
      if (code === quote) quote = 0;
    } else if (code === GREATER) return at;
    else if (code === DOUBLE_QUOTE || code === SINGLE_QUOTE) quote = code;
  }
  return -1;
}
