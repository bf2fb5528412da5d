// Checks the HTML of rich text without a parser, by taking only a small and strict part of the
// language.

const ALLOWED_TAG =
  /<(?:\/?(?:p|strong|b|em|i|h[1-6]|ul|ol|li)|br ?\/?|a href="(?:https?:\/\/|mailto:)[^"<>]*"|\/a)>/gi;
const MAX_DEPTH = 100;

/**
 * The entities that count as one character. Any other `&name;` counts as the text that it looks
 * like.
 */
const ENTITY =
  /&(?:#(\d{1,7}|[xX][\da-fA-F]{1,6})|((?:nb|en|em|thin)sp)|amp|[lg]t|quot|apos|[aeiouAEIOU](?:acute|grave|circ|uml)|[anoANO]tilde|[cC]cedil|szlig|[mn]dash|[lr][sd]quo|hellip|euro|pound|copy);/g;

/**
 * Every `<` must open an allowed tag, spelled exactly, so no parser can read anything else into it.
 * Every element must be closed in turn, so that none reaches into the page around it.
 */
export function isSafeHtml(html: string): boolean {
  const open: string[] = [];
  const rest = html.replace(ALLOWED_TAG, (tag) => {
    const name = tag.toLowerCase().replace(/^<\/?(\w+).*/s, '$1');
    if (name === 'br') return ' ';
    const isInTurn = tag[1] === '/' ? open.pop() === name : open.push(name) <= MAX_DEPTH;
    return isInTurn ? ' ' : '<';
  });
  return !open.length && !rest.includes('<');
}

function decodeEntity(
  entity: string,
  number: string | undefined,
  space: string | undefined,
): string {
  if (!number) return space ? ' ' : '&';
  const code = Number(`0${number}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

/** Stands for the text that a reader sees: as long as it, and blank when it is. */
export const visibleText = (html: string): string =>
  html
    .split(ALLOWED_TAG)
    .map((text) => text.replace(ENTITY, decodeEntity))
    .join('');
