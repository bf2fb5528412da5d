// A definition as JSON text, and back. A function or an instance of a class is written as a numbered
// stand-in, and comes back where that has been left.
import { isPlain } from '../../support/data.js';

const STAND_IN = /^⟨code (\d+)⟩$/;

const isCode = (value: unknown): boolean =>
  typeof value === 'function' ||
  typeof value === 'bigint' ||
  (typeof value === 'number' && !Number.isFinite(value)) ||
  (typeof value === 'object' && !!value && !Array.isArray(value) && !isPlain(value));

/** Whether JSON would lose any of a value. */
export const holdsCode = (value: unknown): boolean =>
  isCode(value) || (typeof value === 'object' && !!value && Object.values(value).some(holdsCode));

/** A value as JSON can hold it. `JSON.stringify` would leave a `null` in a list of rules. */
export function withoutCode(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => !isCode(item)).map(withoutCode);
  if (!isPlain(value)) return value;
  const kept = Object.entries(value).filter(([, item]) => item !== undefined && !isCode(item));
  // A rule with settings is nothing without its function.
  const rules = (list: unknown): unknown =>
    Array.isArray(list) ? list.filter((rule) => !isCode(rule?.rule) && !rule?.['~standard']) : list;
  return Object.fromEntries(
    kept.map(([name, item]) => [name, withoutCode(name === 'rules' ? rules(item) : item)]),
  );
}

export class JsonText {
  /** What the stand-ins stand for. It only grows, so that older text keeps its meaning. */
  readonly #code: unknown[] = [];

  print(spec: unknown): string {
    const code = this.#code;
    // `value` has been through any `toJSON` already.
    function replacer(this: Record<string, unknown>, key: string, value: unknown): unknown {
      if (!isCode(this[key])) return value;
      if (!code.includes(this[key])) code.push(this[key]);
      return `⟨code ${code.findIndex((one) => Object.is(one, this[key])) + 1}⟩`;
    }
    return JSON.stringify(spec, replacer, 2);
  }

  /** Throws as `JSON.parse` does. */
  parse(text: string): unknown {
    return JSON.parse(text, (_, value: unknown) => {
      const number = typeof value === 'string' ? STAND_IN.exec(value)?.[1] : undefined;
      return (number && this.#code[Number(number) - 1]) ?? value;
    });
  }
}
