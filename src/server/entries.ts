// Looks up the entries of a post by name, whichever way a server has parsed it.
import { nameIn } from '../plain/names.js';
import { isPlain } from '../support/data.js';

const MAX_DEPTH = 64;

type Pairs = Iterable<[string, unknown]>;

/** `qs` and its kin have made objects and arrays of the brackets in names. This undoes that. */
function* flatten(value: unknown, name: string, depth: number): Generator<[string, unknown]> {
  if (depth > MAX_DEPTH || !(Array.isArray(value) || isPlain(value))) {
    yield [name, value];
    return;
  }
  for (const [key, part] of Object.entries(value)) {
    const repeatsName = Array.isArray(value) && !isPlain(part) && !Array.isArray(part);
    yield* flatten(part, repeatsName ? name : nameIn(name, key), depth + 1);
  }
}

export class Entries {
  readonly #byName = new Map<string, unknown[]>();
  /** For each name, the keys that stand in brackets after it. */
  readonly #keysIn = new Map<string, Set<string>>();

  constructor(body: object) {
    const pairs =
      Symbol.iterator in body && !Array.isArray(body) ? (body as Pairs) : flatten(body, '', 0);
    for (const [name, value] of pairs) {
      const values = this.#byName.get(name) ?? [];
      values.push(value);
      this.#byName.set(name, values);
      if (values.length === 1) this.#noteKeysOf(name);
    }
  }

  getAll(name: string): unknown[] {
    return this.#byName.get(name) ?? [];
  }

  get(name: string): unknown {
    return this.getAll(name)[0];
  }

  keysIn(name: string): string[] {
    return [...(this.#keysIn.get(name) ?? [])];
  }

  forEach(visit: (value: unknown, name: string) => void): void {
    for (const [name, values] of this.#byName) values.forEach((value) => visit(value, name));
  }

  #noteKeysOf(name: string): void {
    let depth = 0;
    for (const { 1: key, index } of name.matchAll(/\[([^[\]]*)\]/g)) {
      depth++;
      if (depth > MAX_DEPTH) return;
      const outer = name.slice(0, index);
      this.#keysIn.set(outer, (this.#keysIn.get(outer) ?? new Set<string>()).add(key));
    }
  }
}
