// The options of a field, and what makes two values the same option.
import type { Text } from '../../i18n/catalogue.js';
import { isPlain, isRecord, type Values } from '../../support/data.js';
import type { Condition } from '../expression/reader.js';

/** One of the answers that a field offers. */
export interface Option<T = unknown, Label = string> {
  /** What the field holds when this is chosen. It keeps its type. */
  readonly value: T;
  /** What the person reads. */
  readonly label: Label;
  /** Whether it is shown but cannot be chosen. */
  readonly disabled?: boolean;
  /** The heading that it is listed under. */
  readonly group?: Label;
  /** Help that is shown under its label. */
  readonly hint?: Label;
  /** The address of a picture that is shown with its label. */
  readonly image?: string;
  /** Whether it can only be chosen alone, as "None of these" is. */
  readonly exclusive?: boolean;
}

/** An option as an object in a definition. */
interface WrittenOption<T> extends Partial<Omit<Option<T, Text>, 'disabled'>> {
  /** What the field holds when this is chosen. It keeps its type. */
  readonly value: T;
  /** Whether it is on offer. In a list in the definition, it can be an expression or a function. */
  readonly visible?: Condition;
  /** Whether it is shown but cannot be chosen. It can be a condition, like `visible`. */
  readonly disabled?: Condition;
}

/** An option as you write it: an object with a `value`, or a bare value that is its own label. */
export type OptionSpec<T = unknown> = WrittenOption<T> | (T & (string | number | boolean));

/** Tells object values apart: the name of a property, or a function. */
export type OptionKey = string | ((value: never) => unknown);

const sortKeys = (_: string, value: unknown): unknown =>
  isPlain(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

function keyPart(value: object, key: OptionKey | undefined): unknown {
  if (!key) return value;
  return typeof key === 'string' ? (value as Values)[key] : key(value as never);
}

/**
 * A primitive that is equal for equal values. That of an object is its JSON after a `\0`, so text
 * that starts with one is given another.
 */
export function keyOf(value: unknown, key?: OptionKey): unknown {
  if (typeof value === 'string') return value[0] === '\0' ? `\0${value}` : value;
  if (typeof value !== 'object' || !value) return value;
  try {
    return `\0${JSON.stringify(keyPart(value, key), sortKeys)}`;
  } catch {
    // The value came from outside and is nothing like an option's, so it equals only itself.
    return value;
  }
}

/** The options of a field, with look-up by value. */
export class OptionList {
  readonly items: readonly Option<unknown, Text>[];
  /** Also holds the options that a search has turned up. */
  readonly #known = new Map<unknown, Option<unknown, Text>>();
  readonly #key: OptionKey | undefined;

  constructor(options: unknown, key: OptionKey | undefined) {
    this.#key = key;
    this.items = this.learn(options);
  }

  learn(options: unknown): Option<unknown, Text>[] {
    if (!Array.isArray(options)) throw new TypeError('options must be an array');
    return options.map((given: unknown) => {
      const entry = isRecord(given) ? given : { value: given };
      if (entry.value === undefined) throw new TypeError('each option needs a "value"');
      const option = { ...entry, label: entry.label ?? String(entry.value) } as Option<
        unknown,
        Text
      >;
      this.#known.set(keyOf(option.value, this.#key), option);
      return option;
    });
  }

  find(value: unknown): Option<unknown, Text> | undefined {
    return this.#known.get(keyOf(value, this.#key));
  }

  offers(value: unknown): boolean {
    const option = this.find(value);
    return !!option && !option.disabled;
  }
}
