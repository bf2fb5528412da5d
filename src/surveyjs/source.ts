// One object of a survey. It keeps track of what has been read from it, so that whatever the import
// has not understood is reported.
import { isMissing, isRecord, own, type Values } from '../support/data.js';
import { quote, type Problems } from './problems.js';
import { BOOKKEEPING, NEUTRAL, OLDER_NAMES, REASONS, isLook } from './properties.js';

const saysNothing = (value: unknown): boolean =>
  isMissing(value) || (isRecord(value) && !Object.keys(value).length);

export const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

export class Source {
  readonly where: string;
  readonly problems: Problems;
  readonly #json: Values;
  readonly #used = new Set<string>();
  readonly #parts = new Map<unknown, Source>();
  #isDismissed = false;

  constructor(json: Values, where: string, problems: Problems) {
    this.#json = json;
    this.where = where;
    this.problems = problems;
  }

  /** A property by its present name or an older one. It counts as used only if it converts. */
  read<T>(name: string, convert: (value: unknown) => T | undefined): T | undefined {
    for (const key of [name, ...(own(OLDER_NAMES, name) ?? [])]) {
      const value = own(this.#json, key);
      const result = saysNothing(value) ? undefined : convert(value);
      if (result === undefined) continue;
      this.#used.add(key);
      return result;
    }
    return undefined;
  }

  /** Whether it has a property, which does not count as a use. */
  has(name: string): boolean {
    return !saysNothing(own(this.#json, name));
  }

  any(name: string): unknown {
    return this.read(name, (value) => value);
  }

  text(name: string): string | undefined {
    return this.read(name, (value) => (isScalar(value) ? `${value}` : undefined));
  }

  number(name: string): number | undefined {
    return this.read(name, toNumber);
  }

  /** A whole number above zero. SurveyJS writes 0 or -1 for no limit. */
  limit(name: string): number | undefined {
    const number = this.number(name) ?? 0;
    return number >= 1 ? Math.floor(number) : undefined;
  }

  flag(name: string): boolean | undefined {
    return this.read(name, (value) =>
      [true, false].find((one) => one === value || `${one}` === value),
    );
  }

  /** The property, where it is one of some words. Any other value stays unused. */
  oneOf<Word extends string>(name: string, words: readonly Word[]): Word | undefined {
    return this.read(name, (value) =>
      words.find((word) => typeof value === 'string' && word.toLowerCase() === value.toLowerCase()),
    );
  }

  list(name: string): unknown[] {
    return this.read(name, (value) => (Array.isArray(value) ? value : [value])) ?? [];
  }

  /** An object inside this one. */
  part(json: Values, where = this.where): Source {
    const part = this.#parts.get(json) ?? new Source(json, where, this.problems);
    this.#parts.set(json, part);
    return part;
  }

  object(name: string): Source | undefined {
    return this.read(name, (value) => (isRecord(value) ? this.part(value) : undefined));
  }

  /** The objects in a list. Anything else in it is reported. */
  objects(name: string, whereOf?: (json: Values, index: number) => string): Source[] {
    return this.list(name).flatMap((json, index) => {
      if (isRecord(json)) return this.part(json, whereOf?.(json, index));
      this.report(`${quote(json)} in "${name}" is no object, and is left out`);
      return [];
    });
  }

  report(message: string): void {
    this.problems.add(this.where, message);
  }

  /** Reports that it is left out as a whole, in place of each of its properties. */
  dismiss(message: string): void {
    this.#isDismissed = true;
    this.report(message);
  }

  reportUnused(): void {
    for (const [name, value] of this.#isDismissed ? [] : Object.entries(this.#json)) {
      const isIdle = saysNothing(value) || BOOKKEEPING.has(name) || own(NEUTRAL, name) === value;
      if (isIdle || this.#used.has(name)) continue;
      const reason = own(REASONS, name);
      if (isLook(name)) this.problems.addLook(name);
      else if (reason) this.report(`"${name}" is left out: ${reason}`);
      else this.report(`the property ${quote(name)}, set to ${quote(value)}, is left out`);
    }
    for (const part of this.#parts.values()) part.reportUnused();
  }
}
