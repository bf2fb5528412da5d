// Text with values in it, and the plain words of inline Markdown. Markdown is read while each value
// is still a mark, so that no answer can be taken for Markdown.

/** Markdown, and what stands in the place of each of its marks. */
export interface Markup {
  readonly source: string;
  /** In words. */
  readonly values: readonly string[];
  /** As the form holds them, for an address. */
  readonly data?: readonly unknown[];
}

/** Unicode keeps these two characters for such inner use. */
export const markFor = (index: number): string => `\uFDD0${index}\uFDD1`;

const MARK = /\uFDD0(\d+)\uFDD1/g;

export const withValues = (text: string, values: readonly string[]): string =>
  text.replace(MARK, (_, index: string) => values[+index] ?? '');

/** A character after a backslash, a span of code, or a bare address. */
const LITERAL =
  /\\([!-/:-@[-`{-~])|(?<!`)(`+)(?!`)(.*?[^`])\2(?!`)|(?<!<)https?:\/\/[^\s<>()[\]\\]*[^\s<>()[\]\\*_~]/gs;
/** The last group of each is what the person reads. */
const FORMATS = [
  /<((?:[a-z][a-z\d+.-]+:|[\w.+-]+@)[^\s<>]*)>/gi,
  /!?\[([^[\]]*)\]\((?:<[^<>]*>|(?:[^\s()]|\([^\s()]*\))*)(?: +"[^"]*")?\)/g,
  /(\*\*|~~)([^\s*](?:.*?\S)??|\*.*?\S)\1(?!\*(?!\*))/gs,
  /\*([^\s*](?:[^*]*?[^\s*])??)\*/gs,
  /(?<![\p{L}\p{N}])(__?)([^\s_](?:.*?[^\s_])??)\1(?![\p{L}\p{N}])/gsu,
];

/**
 * The words of inline Markdown, for messages and names. Those are needed at once and on a server,
 * so this does not wait for the parser that draws Markdown. A test holds the two to each other.
 */
export function plainWords({ source, values }: Markup): string {
  const kept = [...values];
  // A mark with no value must not come to stand for a literal.
  kept.length = source.match(MARK)?.length ?? 0;
  let text = source.replace(
    LITERAL,
    (address, escaped?: string, _ticks?: string, code?: string) => {
      kept.push(escaped ?? withValues(code ?? address, values));
      return markFor(kept.length - 1);
    },
  );
  for (let before; text !== before;) {
    before = text;
    for (const format of FORMATS) text = text.replace(format, (...match) => match.at(-3));
  }
  return withValues(text, kept);
}
