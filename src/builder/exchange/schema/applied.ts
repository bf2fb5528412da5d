// The schemas that apply to one value. It notes which keywords are used, so that the others can be
// reported.
import { keyword, type Keywords } from '../../../json-schema/keywords.js';

/** These say nothing about a form, or have done their work once the schemas are flattened. */
const SILENT =
  `$schema $id id $anchor $comment $ref $defs definitions components allOf type nullable
  $vocabulary $dynamicAnchor`.split(/\s+/);
/** With these values, a keyword asks for nothing that a form does not do by itself. */
const HARMLESS = new Map<string, unknown[]>([
  ['additionalProperties', [true, false]],
  ['unevaluatedProperties', [true]],
  ['uniqueItems', [false]],
  ['deprecated', [false]],
]);

export class Applied {
  readonly parts: Keywords[];
  readonly #used = new Set(SILENT);

  constructor(parts: Keywords[]) {
    this.parts = [...parts];
  }

  /** The first value of a keyword. */
  take(name: string): Keywords[string] {
    this.#used.add(name);
    return keyword(this.parts, name);
  }

  /** Every value of a keyword. */
  takeAll(name: string): Keywords[string][] {
    this.#used.add(name);
    return this.parts.map((part) => part[name]).filter((value) => value !== undefined);
  }

  /** The first value of a keyword that holds words. */
  takeText(name: string): string | undefined {
    return this.takeAll(name).find((value) => typeof value === 'string' && value.trim());
  }

  /** The tightest of the limits under a keyword. */
  takeLimit(name: string, tightest: (...limits: number[]) => number): number | undefined {
    const limits = this.takeAll(name).filter(Number.isFinite);
    return limits.length ? tightest(...limits) : undefined;
  }

  /** The keywords that nothing has taken, with their values. */
  get unused(): [name: string, value: unknown][] {
    return this.parts
      .flatMap((part) => Object.entries(part))
      .filter(([name, value]) => value !== undefined && !this.#used.has(name))
      .filter(([name, value]) => !HARMLESS.get(name)?.includes(value));
  }
}
