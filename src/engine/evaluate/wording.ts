// Gives a finding its words, in the form's language, and so makes an issue of it.
import {
  catalogueEdition,
  fill,
  isOwnString,
  localize,
  translate,
  type Message,
  type Text,
} from '../../i18n/catalogue.js';
import { isNoun } from '../../i18n/nouns.js';
import { own } from '../../support/data.js';
import { plainWords } from '../../support/markup.js';
import type { CompiledField } from '../definition/compiled-field.js';
import { isError, type Finding, type Issue } from '../rules/rule.js';
import { Signal } from '../store/signal.js';

interface CachedMessage {
  finding: Finding;
  message: string;
  /** The catalogues' edition when it was made. */
  edition: number;
}

/** What a field is called in a message. */
export interface Names {
  label: string;
  shortLabel: string;
}

/** The plain words of one of a field's texts, with no row to give the values in it. */
export function fixedWordsOf(
  compiled: CompiledField,
  text: Text | undefined,
  locale: string,
): string {
  const written = localize(text, locale);
  if (!compiled.hasMarkup) return written;
  const source = compiled.logic?.templates?.get(written)?.source ?? written;
  return plainWords({ source, values: [] }).trim();
}

/** The label in a language. Without one it is the key, or for an item the label of its list. */
export function labelOf(compiled: CompiledField, locale: string): string {
  const { spec, parent, key } = compiled;
  const label = fixedWordsOf(compiled, spec.label ?? spec.title, locale);
  if (label) return label;
  if (!parent) return translate('form', {}, locale) ?? '';
  if (parent.isArray) return labelOf(parent, locale);
  const labelKey = parent.type.labelKeys?.[key];
  return (labelKey && translate(labelKey, {}, locale)) || key;
}

function hasSameWords(a: Finding, b: Finding): boolean {
  if (a.kind !== b.kind || a.message !== b.message || a.worded !== b.worded) return false;
  for (const name in a.params) {
    if (a.params[name] !== b.params?.[name]) return false;
  }
  for (const name in b.params) {
    if (a.params?.[name] === undefined) return false;
  }
  return true;
}

/** A noun such as "your name" may start a sentence. "iPhone" is left as it is. */
function capitalize(message: string, noun: string, locale: string): string {
  if (!noun || !message.startsWith(noun)) return message;
  return message.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toLocaleUpperCase(locale));
}

/** An application's own words are used for every label, unless it has given plain ones as well. */
const keepsLabel = (key: string, locale: string): boolean =>
  isOwnString(key, locale) &&
  !isOwnString(`${key}.plain`, locale) &&
  !isOwnString('answer', locale);

export class Wording {
  /** Changes with the locale. */
  readonly language = new Signal();
  #locale: string;
  readonly #messages: Readonly<Record<string, Message>>;
  readonly #onError: (error: unknown) => void;
  /**
   * The last message of each field for each code. Each row of a column mostly repeats a fault, and
   * without this `validate` takes nearly twice as long.
   */
  readonly #cache = new Map<CompiledField, Map<string, CachedMessage>>();

  /** @param messages - By code, for every field. */
  constructor(
    locale: string,
    messages: Readonly<Record<string, Message>>,
    onError: (error: unknown) => void,
  ) {
    this.#locale = locale;
    this.#messages = messages;
    this.#onError = onError;
  }

  get locale(): string {
    return this.#locale;
  }

  setLocale(locale: string): void {
    this.#locale = locale;
    this.#cache.clear();
    this.language.invalidate();
  }

  /** @param names - For a field whose label holds values, and so differs from row to row. */
  issueAt(compiled: CompiledField, path: string, finding: Finding, names?: Names): Issue {
    const { code, params } = finding;
    const message = names
      ? this.#compose(compiled, finding, this.#choose(compiled, finding), names)
      : this.#messageFor(compiled, finding);
    const severity = isError(finding) ? 'error' : 'warning';
    return params ? { path, code, message, severity, params } : { path, code, message, severity };
  }

  #messageFor(compiled: CompiledField, finding: Finding): string {
    const { code } = finding;
    const cached = this.#cache.get(compiled) ?? new Map<string, CachedMessage>();
    const last = cached.get(code);
    if (last?.edition === catalogueEdition && hasSameWords(last.finding, finding)) {
      return last.message;
    }

    const chosen = this.#choose(compiled, finding);
    const message = this.#compose(compiled, finding, chosen, {
      label: labelOf(compiled, this.#locale),
      shortLabel: fixedWordsOf(compiled, compiled.spec.shortLabel, this.#locale),
    });
    // A function may answer differently each time.
    if (typeof chosen !== 'function') {
      cached.set(code, { finding, message, edition: catalogueEdition });
    }
    this.#cache.set(compiled, cached);
    return message;
  }

  /** The order is that of "Messages" in docs/validation.md. */
  #choose({ spec }: CompiledField, { worded, message, code }: Finding): Message | undefined {
    return worded ? message : (own(spec.messages, code) ?? message ?? own(this.#messages, code));
  }

  #compose(
    { type }: CompiledField,
    finding: Finding,
    chosen: Message | undefined,
    names: Names,
  ): string {
    const locale = this.#locale;
    const { code, params, kind } = finding;
    const noun = type.properties?.shortLabel ? '' : names.shortLabel;
    const label = noun || names.label.replace(/\s?[:：]$/, '');
    const values = { label, ...params, ...finding.shown?.(locale) };
    try {
      const message =
        typeof chosen === 'function'
          ? chosen(values)
          : fill(localize(chosen, locale), values, locale);
      if (message) return capitalize(message, noun, locale);
    } catch (error) {
      this.#onError(error);
    }
    const keys = [kind ? `${code}.${kind}` : code, code, 'invalid'];
    const key = keys.find((one) => translate(one, values, locale)) ?? code;
    if (noun || isNoun(label, type.asks === 'on') || keepsLabel(key, locale)) {
      return capitalize(translate(key, values, locale) ?? '', noun, locale);
    }
    const answer = translate('answer', {}, locale) ?? '';
    const plain =
      translate(`${key}.plain`, values, locale) ??
      translate(key, { ...values, label: answer }, locale);
    return capitalize(plain ?? '', answer, locale);
  }
}
