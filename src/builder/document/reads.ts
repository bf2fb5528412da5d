// Finds where a text names a field, and writes such names. It goes by tokens, so it also serves an
// expression that is half typed, and an edit leaves the rest of the text as it is.
import { OF_SEARCH } from '../../engine/definition/url-source.js';
import { TOKEN, literalOf } from '../../engine/expression/parse.js';
import { BRACES } from '../../engine/expression/template.js';
import { ANY, UP, printFragment, type PathFragment } from '../../engine/path/fragment.js';
import { findName, placesAround, walk, type Origin, type Place, type Step } from './scope.js';

/** How a text is read: `search` is the template of an address that is searched. */
export type Notation = 'expression' | 'template' | 'search' | 'name' | 'path';

export interface Span {
  start: number;
  end: number;
}

/** A bare name, or a path with its `get(…)`. */
export interface Read extends Span {
  isPath: boolean;
  /** The key or the path. */
  text: string;
  /** The literals that its field is compared with. */
  literals: (Span & { value: unknown })[];
}

const NAME = /^[\p{L}_$][\p{L}\p{M}\p{N}_$]*$/u;
const EQUALITY = ['==', '!='];

export const isName = (key: string): boolean => NAME.test(key) && literalOf(key) === undefined;

export function printLiteral(value: unknown): string {
  if (typeof value !== 'string') return `${value}`;
  return `'${value.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n')}'`;
}

/** The indices of the tokens that the read from `first` to `last` may be compared with. */
function comparedTokens(words: string[], first: number, last: number): number[] {
  const found: number[] = [];
  if (EQUALITY.includes(words[last + 1])) found.push(last + 2);
  if (EQUALITY.includes(words[first - 1])) found.push(first - 2);
  if (words[first - 2] === 'includes' && words[last + 1] === ',') found.push(last + 2);
  if (words[first - 1] === ',' && words[first - 2] === ']') {
    const opening = words.lastIndexOf('[', first);
    for (let at = opening; words[opening - 2] === 'includes' && at < first; at++) found.push(at);
  }
  return found;
}

function readsInExpression(source: string, offset: number): Read[] {
  const tokens = [...source.matchAll(TOKEN)];
  const words = tokens.map(([word]) => word);
  const span = (first: number, last: number): Span => ({
    start: offset + tokens[first].index,
    end: offset + tokens[last].index + words[last].length,
  });
  const read = (first: number, last: number, text: string): Read => ({
    ...span(first, last),
    isPath: last > first,
    text,
    literals: comparedTokens(words, first, last).flatMap((at) => {
      const value = literalOf(words[at] ?? '');
      return value === undefined ? [] : { ...span(at, at), value };
    }),
  });
  return words.flatMap((word, at) => {
    if (words[at + 1] !== '(') return isName(word) ? read(at, at, word) : [];
    const path = word === 'get' && words[at + 3] === ')' && literalOf(words[at + 2]);
    return typeof path === 'string' ? read(at, at + 3, path) : [];
  });
}

export function readsIn(text: string, notation: Notation): Read[] {
  if (notation === 'expression') return readsInExpression(text, 0);
  if (notation === 'name' || notation === 'path') {
    return [{ start: 0, end: text.length, isPath: notation === 'path', text, literals: [] }];
  }
  return [...text.matchAll(BRACES)].flatMap(({ 1: expression = '', index }) => {
    const isSearchWord = notation === 'search' && OF_SEARCH.includes(expression.trim());
    return isSearchWord ? [] : readsInExpression(expression, index + 1);
  });
}

/** The way from an origin to the field that a read means. */
export function stepsOf({ isPath, text }: Pick<Read, 'isPath' | 'text'>, origin: Origin): Step[] {
  if (isPath) return walk(origin.place, text);
  const found = findName(origin, text);
  return [{ fragment: text, places: found ? [found] : [] }];
}

/** Puts other text in the place of some spans, which do not overlap. */
export function splice(text: string, changes: (Span & { text: string })[]): string {
  return changes
    .toSorted((a, b) => b.start - a.start)
    .reduce((rest, one) => rest.slice(0, one.start) + one.text + rest.slice(one.end), text);
}

/**
 * A path from one place to another. It is absolute, unless the two share a row.
 * @param rowOf - Names a row on the way. Without it, the path means every row.
 */
export function pathTo(
  target: Place,
  from: Place,
  rowOf: (row: Place) => PathFragment | undefined = () => ANY,
): string {
  const up = placesAround(from);
  const down = placesAround(target);
  const shared = down.filter((place) => up.includes(place));
  const isRelative = shared.some(({ parent }) => parent?.row);
  const keys = down
    .slice(0, isRelative ? -shared.length : -1)
    .reverse()
    .map((place) => (place.parent?.row ? (rowOf(place) ?? ANY) : `${place.spec.key}`));
  if (!isRelative) return `/${keys.map(printFragment).join('/')}`;
  const ups = up.slice(0, -shared.length).map(() => UP);
  return [...ups, ...keys].map(printFragment).join('/') || '.';
}

export const getOf = (path: string): string => `get(${printLiteral(path)})`;

/** The shortest expression that reads a place. */
export function spell(target: Place, origin: Origin): string {
  const { key = '' } = target.spec;
  const isNearest = isName(key) && findName(origin, key) === target;
  return isNearest ? key : getOf(pathTo(target, origin.place));
}
