// The parts of a path, and how each is written.

/** A path that cannot be read, or that leads to no field. */
export class PathError extends Error {
  /** Always `PathError`. */
  override name = 'PathError';
}

/** A fragment with a meaning of its own: `*`, `**`, `..`, `-` or a row id such as `#7`. */
export interface PathToken {
  /** The sign as it is written in a path. */
  readonly token: string;
}

/** A key or an index (always a string), or a token. */
export type PathFragment = string | PathToken;

const token = (text: string): PathToken => Object.freeze({ token: text });

export const ANY = token('*');
export const DEEP = token('**');
export const UP = token('..');
export const END = token('-');
const MAX_FRAGMENTS = 1000;
const TOKENS = [ANY, DEEP, UP, END];
/** Text that would be read as a token, as `.`, or as nothing. */
const RESERVED = /^(\*\*?|\.\.?|-|#\d+|)$/;

export const sameFragment = (a: PathFragment, b: PathFragment): boolean =>
  a === b || (typeof a === 'object' && typeof b === 'object' && a.token === b.token);

/** `~2` before a key says that it is one, however much it looks like a token. */
export function printFragment(fragment: PathFragment): string {
  if (typeof fragment === 'object') return fragment.token;
  if (RESERVED.test(fragment)) return `~2${fragment}`;
  return /[~/]/.test(fragment) ? fragment.replaceAll('~', '~0').replaceAll('/', '~1') : fragment;
}

function parseFragment(text: string): PathFragment {
  // Every token starts with a character below "0".
  if (text < '0' && RESERVED.test(text)) {
    return TOKENS.find((known) => known.token === text) ?? token(text);
  }
  if (!text.includes('~')) return text;
  return text.replace(/^~2/, '').replace(/~(.?)/gs, (_, code: string) => {
    if (code !== '0' && code !== '1') {
      throw new PathError(`Bad escape in "${text}": write "~" as "~0" and "/" as "~1"`);
    }
    return code === '0' ? '~' : '/';
  });
}

/** Splits the text of a path. It leaves `..` for the caller to apply. */
export function parseFragments(text: string): PathFragment[] {
  if (typeof text !== 'string') throw new PathError(`A path is a string, not ${typeof text}`);
  const fragments: PathFragment[] = [];
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('/', start);
    if (end < 0) end = text.length;
    const part = text.slice(start, end);
    if (part && part !== '.') fragments.push(parseFragment(part));
    if (fragments.length > MAX_FRAGMENTS) {
      throw new PathError(`A path has at most ${MAX_FRAGMENTS} fragments`);
    }
  }
  return fragments;
}
