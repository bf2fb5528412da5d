// Fits text into a fixed pattern of slots and literal characters.
import type { TextFormatter } from '../engine/definition/spec.js';
import { toAsciiDigits } from './digits.js';
import { findPrefix, isSignificant, repeatedCode, significant } from './mask-prefix.js';

/** The settings of the `mask` formatter. */
export interface MaskOptions {
  /** Turns letters into capitals. */
  upperCase?: boolean;
  /** Adds a separator as soon as the group before it is full. */
  eager?: boolean;
  /** Lets a typed separator end a group early, as in `9:30`. */
  shortGroups?: boolean;
}

/** A slot, as the test of what it takes, or a literal character. */
type Part = RegExp | string;

const SLOTS: Record<string, RegExp | undefined> = { 0: /\d/, A: /\p{L}/u, '*': /[\p{L}\d]/u };

/** A negative number, or one with cents. */
const AMOUNT = /^-\d+$|^-?\d+[.,]\d\d?$/;

/** How far after a separator to look for the next letter or digit. */
const LOOKAHEAD = 8;

function toParts(pattern: string): Part[] {
  const characters = pattern.match(/\\?./gsu) ?? [];
  return characters.map((character) => SLOTS[character] ?? character.replace(/^\\(?=.)/s, ''));
}

/**
 * A formatter for a fixed pattern: `0` is a digit, `A` a letter, `*` either, and `\` makes the next
 * character literal.
 */
export function mask(
  pattern: string,
  { upperCase, eager, shortGroups }: MaskOptions = {},
): TextFormatter & { raw(text: string): string } {
  const parts = toParts(pattern);
  const slots = parts.filter((part) => part instanceof RegExp);
  if (!slots.length) throw new Error(`The mask "${pattern}" has no place to type: use 0, A or *`);
  const prefix = literalsFrom(0);

  function nextSlot(from: number): number {
    let at = from;
    while (typeof parts[at] === 'string') at++;
    return at;
  }

  function literalsFrom(from: number): string {
    return parts.slice(from, nextSlot(from)).join('');
  }

  function fits(at: number, character = ''): boolean {
    const slot = parts[nextSlot(at)];
    return slot instanceof RegExp && slot.test(character);
  }

  /** Where the group at `at` ends, if the separator that `rest` starts with ends it early. */
  function earlyEnd(at: number, rest: string): number | undefined {
    if (isSignificant(rest[0]) || !(parts[at] instanceof RegExp)) return undefined;
    const gap = parts.findIndex((part, index) => index > at && typeof part === 'string');
    const follower = significant(rest)[0];
    const startsNextGroup = parts[gap] === rest[0] && fits(gap, follower);
    // After a deletion from "ABC-1234" the digits stay behind their separator, where they still
    // fit.
    if (startsNextGroup && !fits(at, follower)) return gap;
    const isGroupBegun = parts[at - 1] instanceof RegExp;
    return shortGroups && gap > 0 && (isGroupBegun || startsNextGroup) ? gap : undefined;
  }

  function apply(given: string, position = 0): { text: string; raw: string; caret: number } {
    const source = toAsciiDigits(given);
    const [start, end] = findPrefix(source, prefix, slots.length);
    let text = '';
    let raw = '';
    let caret = 0;
    let at = 0;
    for (let i = 0; i < source.length && at < parts.length; i++) {
      if (i >= start && i < end) continue;
      const character = upperCase ? source[i].toUpperCase() : source[i];
      if (raw && parts[at] === character) {
        text += character;
        at++;
      } else if (fits(at, character)) {
        text += literalsFrom(at) + character;
        raw += character;
        at = nextSlot(at) + 1;
      } else {
        const gap = earlyEnd(at, source.slice(i, i + LOOKAHEAD));
        if (gap !== undefined) {
          text += literalsFrom(gap);
          at = nextSlot(gap);
        }
      }
      if (i < position) caret = text.length;
    }
    if (!raw) return { text: '', raw, caret: 0 };
    if (eager || nextSlot(at) === parts.length) text += literalsFrom(at);
    return {
      text,
      raw,
      caret: position >= given.length ? text.length : Math.max(caret, prefix.length),
    };
  }

  function keeps(given: string, key?: string): boolean {
    const source = toAsciiDigits(given).trim();
    const [start, end] = findPrefix(source, prefix, slots.length);
    const { text, raw } = apply(source);
    const typed = significant(source.slice(0, start) + source.slice(end));
    const placed = raw ? significant(text).length - significant(prefix).length : 0;
    const isCut = typed.length > placed;
    // A key too many is just refused, unless it shows that the number began with the country code.
    if (key && isSignificant(key)) return !(isCut && /\d/.test(key) && repeatedCode(typed, prefix));
    if (!source) return true;

    const hasOwnCode = pattern.includes('+') && significant(source).startsWith(significant(prefix));
    const isOtherCountry = source[0] === '+' && !hasOwnCode;
    // A mask of nothing but digits would make 125 of `12.5` and of `-125`.
    const isAmount = !key && parts.length === slots.length && AMOUNT.test(source);
    return !!raw && !isCut && !isOtherCountry && !isAmount;
  }

  /**
   * Without its separators, `1/12/2026` has to be `01122026`, or it would be read back as another
   * day.
   */
  function padGroups(text: string): string {
    const widths = (pattern.match(/0+/g) ?? []).map(({ length }) => length);
    return apply(text).text.replace(/\d+(?=\D)/g, (group) =>
      group.padStart(widths.shift() ?? 0, '0'),
    );
  }

  return {
    format: (text) => apply(text).text,
    caret: (text, position) => apply(text, position).caret,
    raw: (text) => apply(shortGroups ? padGroups(text) : text).raw,
    keeps,
    inputMode: slots.every((slot) => slot === SLOTS[0]) ? 'numeric' : 'text',
  };
}
