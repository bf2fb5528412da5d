// Paths as values. docs/paths.md has their syntax.
import {
  ANY,
  DEEP,
  PathError,
  UP,
  parseFragments,
  printFragment,
  sameFragment,
} from './fragment.js';
import type { PathFragment } from './fragment.js';
import { covers, overlaps } from './match.js';

/** A path, as text such as `/passengers/0/age` or as a `Path`. */
export type PathLike = string | Path;

/** Applies each `..` that can be, and makes one `**` of several. */
function build(absolute: boolean, parts: readonly PathFragment[]): Path {
  const fragments: PathFragment[] = [];
  for (const part of parts) {
    const last = fragments.at(-1);
    if (part === UP && last !== UP && (absolute || fragments.length)) {
      if (last === undefined || last === DEEP) {
        throw new PathError(
          `".." cannot follow ${last ? '"**"' : 'the root'} in "${parts.map(printFragment).join('/')}"`,
        );
      }
      fragments.pop();
    } else if (part !== DEEP || last !== DEEP) fragments.push(part);
  }
  return absolute ? new AbsolutePath(fragments) : new Path(fragments);
}

/** An immutable location in a form, or a pattern of locations. */
export class Path implements Iterable<PathFragment> {
  /** Its steps in order: a string for a key or an index, and a token for a sign such as `*`. */
  readonly fragments: readonly PathFragment[];

  /** @internal */
  constructor(fragments: PathFragment[]) {
    this.fragments = Object.freeze(fragments);
    Object.freeze(this);
  }

  /** Text that starts with `/` gives an `AbsolutePath`. */
  static parse(text: PathLike): Path {
    if (text instanceof Path) return text;
    // A path from another copy of the library.
    if ((text as unknown as Path | undefined)?.fragments) text = `${text}`;
    const fragments = parseFragments(text);
    return build(text[0] === '/', fragments);
  }

  /** Whether it starts at the root of the form, with `/`. */
  get isAbsolute(): boolean {
    return this instanceof AbsolutePath;
  }

  /** How many fragments it has. */
  get size(): number {
    return this.fragments.length;
  }

  /** Whether it is `/`, the whole form. */
  get isRoot(): boolean {
    return this.isAbsolute && !this.size;
  }

  /** Its last step, or `undefined` if it has none. */
  get lastFragment(): PathFragment | undefined {
    return this.fragments.at(-1);
  }

  /** The path without its last fragment. The root is its own parent. */
  get parent(): this {
    const climbs = !this.isAbsolute && (!this.size || this.lastFragment === UP);
    return build(this.isAbsolute, climbs ? [...this, UP] : this.fragments.slice(0, -1)) as this;
  }

  /** Whether it has a `*`, which stands for any one child. */
  get hasWildcard(): boolean {
    return this.fragments.includes(ANY);
  }

  /** Whether it has a `**`, which stands for a field and everything below it. */
  get hasRecursiveWildcard(): boolean {
    return this.fragments.includes(DEEP);
  }

  /** Whether it has a `*` or a `**`, and so is a pattern. */
  get hasAnyWildcard(): boolean {
    return this.hasWildcard || this.hasRecursiveWildcard;
  }

  /** The fragment at an index. A negative index counts from the end. */
  fragment(index: number): PathFragment | undefined {
    return this.fragments.at(index);
  }

  /** Goes through its fragments in order. */
  [Symbol.iterator](): Iterator<PathFragment> {
    return this.fragments.values();
  }

  /** Adds keys and indices as they are: `append('*')` names the field whose key is `*`. */
  append(...keys: (PathFragment | number)[]): this {
    return build(this.isAbsolute, [
      ...this,
      ...keys.map((key) => (typeof key === 'number' ? `${key}` : key)),
    ]) as this;
  }

  /** Adds the fragments of other paths, whether or not they start with `/`. */
  join(...paths: PathLike[]): this {
    return this.append(...paths.flatMap((path) => Path.parse(path).fragments));
  }

  /** Follows `path` from here; an absolute one starts again from the root. */
  resolve(path: PathLike): this | AbsolutePath {
    const other = Path.parse(path);
    return other instanceof AbsolutePath ? other : this.join(other);
  }

  /** The path that leads from `base` to here. */
  relativeTo(base: PathLike): Path {
    const from = Path.parse(base).fragments;
    let shared = 0;
    while (shared < from.length && sameFragment(from[shared], this.fragments[shared])) shared++;
    return new Path([...from.slice(shared).map(() => UP), ...this.fragments.slice(shared)]);
  }

  /** Whether some location fits both paths. */
  matches(path: PathLike): boolean {
    const other = Path.parse(path);
    return this.isAbsolute === other.isAbsolute && overlaps(this.fragments, other.fragments);
  }

  /** Whether every location that fits `path` fits this one. */
  contains(path: PathLike): boolean {
    const other = Path.parse(path);
    return this.isAbsolute === other.isAbsolute && covers(this.fragments, other.fragments);
  }

  /** Whether both paths have the same steps from the same start. A wildcard equals only itself. */
  equals(path: PathLike): boolean {
    return `${this}` === `${Path.parse(path)}`;
  }

  toString(): string {
    const text = this.fragments.map(printFragment).join('/');
    return this.isAbsolute ? `/${text}` : text || '.';
  }

  /** The path as text, which is how `JSON.stringify` writes it. */
  toJSON(): string {
    return `${this}`;
  }
}

/** A path that starts at the root of the form. */
export class AbsolutePath extends Path {
  static override parse(text: PathLike): AbsolutePath {
    const path = Path.parse(text);
    if (!path.isAbsolute) throw new PathError(`"${path}" is not absolute: start it with "/"`);
    return path;
  }
}

/** Reads a path as the form does, where `email` means `/email`. */
export const fromRoot = (path: PathLike): AbsolutePath => AbsolutePath.parse('/').resolve(path);
