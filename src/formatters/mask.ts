import type { TextFormatter } from '../engine/definition/spec.js';
import { toAsciiDigits } from './digits.js';

export interface MaskOptions {
  /** Turns letters into capitals. */
  upperCase?: boolean;
  /** Adds a separator as soon as the group before it is full. */
  eager?: boolean;
  /** Lets a typed separator end a group early, as in `9:30`. */
  shortGroups?: boolean;
}

const SLOTS: Record<string, RegExp | undefined> = { 0: /\d/, A: /\p{L}/u, '*': /[\p{L}\d]/u };
const isSignificant = (character: string): boolean => SLOTS['*']!.test(character);
const significant = (text: string): string => [...text].filter(isSignificant).join('');

/** Where in `text` the mask's own fixed start stands, if it does: a paste may come with or without it. */
function findPrefix(text: string, prefix: string, capacity: number): [start: number, end: number] {
  const core = significant(prefix);
  if (!core) return [0, 0];
  const whole = prefix.length > core.length ? text.indexOf(prefix) : -1;
  if (whole >= 0) return [whole, whole + prefix.length];
  const given = significant(text);
  const isMarked = !isSignificant(prefix[0]) && text[0] === prefix[0];
  const isDamaged = prefix.length > 2 && text.startsWith(prefix.slice(1));
  const isSpelled =
    given.startsWith(core) &&
    (given.length >= core.length + capacity || text.startsWith(prefix) || !/^\d+$/.test(core));
  const isRemnant = text.length > 1 && prefix.startsWith(text);
  if (!isMarked && !isDamaged && !isSpelled && !isRemnant) return [0, 0];
  let end = 0;
  for (let at = 0; end < text.length; end++) {
    const found = prefix.indexOf(text[end], at);
    if (found >= 0) at = found + 1;
    else if (isSignificant(text[end])) break;
  }
  return [0, end];
}

/** The mask's country code, if the digits after its fixed start begin with it once more: `34` or `0034`. */
function repeatedCode(rest: string, prefix: string): string | undefined {
  const code = significant(prefix);
  return code ? [code, `00${code}`].find((spelling) => significant(rest).startsWith(spelling)) : undefined;
}

/** Where in `text` the first `count` letters and digits from `start` on end. */
function skip(text: string, start: number, count: number): number {
  let end = start;
  for (let left = count; left > 0; end++) if (isSignificant(text[end])) left--;
  return end;
}

/** A formatter for a fixed pattern: `0` is a digit, `A` a letter, `*` either, and `\` makes the next character literal. */
export function mask(
  pattern: string,
  { upperCase, eager, shortGroups }: MaskOptions = {},
): TextFormatter & { raw(text: string): string } {
  const parts = (pattern.match(/\\?./gsu) ?? []).map((part) => SLOTS[part] ?? part.replace(/^\\(?=.)/s, ''));
  const slots = parts.filter((part) => part instanceof RegExp);
  if (!slots.length) throw new Error(`The mask "${pattern}" has no place to type: use 0, A or *`);
  const nextSlot = (from: number): number => {
    while (typeof parts[from] === 'string') from++;
    return from;
  };
  const literals = (from: number): string => parts.slice(from, nextSlot(from)).join('');
  const fits = (at: number, character = ''): boolean =>
    (parts[nextSlot(at)] as RegExp | undefined)?.test(character) ?? false;

  const prefix = literals(0);

  /** The stretch of a text that is the mask's own start. A code without its `+` shows only by making the text too long. */
  function findOwnStart(source: string): [start: number, end: number] {
    const [start, end] = findPrefix(source, prefix, slots.length);
    const rest = source.slice(end);
    const code = repeatedCode(rest, prefix);
    const isRepeated = code && significant(rest).length === code.length + slots.length;
    return [start, isRepeated ? skip(source, end, code.length) : end];
  }

  function keeps(given: string, key?: string): boolean {
    const source = toAsciiDigits(given).trim();
    const [start, end] = findOwnStart(source);
    const { text, raw } = apply(source);
    const typed = significant(source.slice(0, start) + source.slice(end));
    const isCut = typed.length > (raw ? significant(text).length - significant(prefix).length : 0);
    if (key && isSignificant(key)) return !isCut || !/\d/.test(key) || !repeatedCode(typed, prefix);
    const isOtherCountry =
      source[0] === '+' && !(pattern.includes('+') && significant(source).startsWith(significant(prefix)));
    // A mask of nothing but digits would make 125 of `12.5` and of `-125`.
    const isAmount = !key && parts.length === slots.length && /^-\d+$|^-?\d+[.,]\d\d?$/.test(source);
    // The fixed start alone is on its way to being an answer.
    return !source || (!!raw && !isCut && !isOtherCountry && !isAmount);
  }

  function apply(given: string, position = 0): { text: string; raw: string; caret: number } {
    const source = toAsciiDigits(given);
    const [start, end] = findOwnStart(source);
    let [text, raw, caret, at] = ['', '', 0, 0];
    for (let i = 0; i < source.length && at < parts.length; i++) {
      const character = upperCase ? source[i].toUpperCase() : source[i];
      if (i >= start && i < end) continue;
      if (raw && parts[at] === character) text += parts[at++];
      else if (fits(at, character)) {
        text += literals(at) + character;
        raw += character;
        at = nextSlot(at) + 1;
      } else if (!isSignificant(character) && parts[at] instanceof RegExp) {
        // After a deletion from "ABC-1234" the digits stay behind their separator, where they still fit.
        const gap = parts.findIndex((part, index) => index > at && typeof part === 'string');
        const follower = significant(source.slice(i, i + 8))[0];
        const keepsRest = parts[gap] === character && !fits(at, follower) && fits(gap, follower);
        const endsGroup =
          shortGroups &&
          gap > 0 &&
          (parts[at - 1] instanceof RegExp || (parts[gap] === character && fits(gap, follower)));
        if (keepsRest || endsGroup) [text, at] = [text + literals(gap), nextSlot(gap)];
      }
      if (i < position) caret = text.length;
    }
    if (!raw) return { text: '', raw, caret: 0 };
    if (eager || nextSlot(at) === parts.length) text += literals(at);
    return { text, raw, caret: position >= given.length ? text.length : Math.max(caret, prefix.length) };
  }

  /** Without its separators, `1/12/2026` has to be `01122026`, or it would be read back as another day. */
  function padGroups(text: string): string {
    const widths = (pattern.match(/0+/g) ?? []).map(({ length }) => length);
    return apply(text).text.replace(/\d+(?=\D)/g, (group) => group.padStart(widths.shift() ?? 0, '0'));
  }

  return {
    format: (text) => apply(text).text,
    caret: (text, position) => apply(text, position).caret,
    raw: (text) => apply(shortGroups ? padGroups(text) : text).raw,
    keeps,
    inputMode: slots.every((slot) => slot === SLOTS[0]) ? 'numeric' : 'text',
  };
}
