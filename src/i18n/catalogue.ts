// Finds the words for a reader: the built-in strings of each language, and text given by language.
import { own, type Values } from '../support/data.js';
import { canonicalLocale, lookupOrder, perLocale } from './locale.js';

export { canonicalLocale };

/** Text in one language, or by language tag. */
export type Text = string | { readonly [language: string]: string };

/** Text with `{placeholders}`, or a function of the issue's `params` and the field's `label`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each code has its own params
export type Message = Text | ((params: { label: string } & Record<string, any>) => string);

/** An entry with plural forms is chosen by its `count` placeholder. */
export type CatalogueEntry =
  string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

/** The strings of one language by their keys, as `addMessages` takes them. */
export type Catalogue = Readonly<Record<string, CatalogueEntry>>;

export const PLACEHOLDER = /\{(\w+)\}/g;

/** By canonical tag. */
const catalogues = new Map<string, Catalogue>();

/** The same, as it would be with none of the application's own strings. */
const builtIn = new Map<string, Catalogue>();

const numberFormatOf = perLocale(
  (locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }),
);
const pluralRulesOf = perLocale((locale) => new Intl.PluralRules(locale));

/** Goes up with each change to a catalogue. */
export let catalogueEdition = 0;

/** Adds or replaces built-in strings for a language, for every form. */
export function addMessages(language: string, catalogue: Catalogue): void {
  // Strings under a malformed tag reach no reader, which is better than to replace English.
  const tag = canonicalLocale(language, language || 'en');
  catalogueEdition++;
  catalogues.set(tag, { ...catalogues.get(tag), ...catalogue });
}

/** Adds strings that give way to any that the application has set already. */
export function addDefaults(tag: string, catalogue: Catalogue): Catalogue {
  builtIn.set(tag, { ...builtIn.get(tag), ...catalogue });
  addMessages(tag, { ...catalogue, ...catalogues.get(tag) });
  return catalogue;
}

/** The text in the reader's language, or else in English, or else the first. */
export function localize(text: Text | null | undefined, locale: string): string {
  if (typeof text !== 'object' || !text) return `${text ?? ''}`;
  for (const wanted of [...lookupOrder(locale), 'en']) {
    const related = Object.keys(text).find((tag) => lookupOrder(tag).includes(wanted));
    const found = own(text, wanted) ?? own(text, related ?? wanted);
    if (found != null) return found;
  }
  return Object.values(text)[0] ?? '';
}

/**
 * Puts `params` in the place of a template's placeholders. One that has no value stays as it is.
 */
export const fill = (template: string, params: Values, locale: string): string =>
  template.replace(PLACEHOLDER, (whole, name: string) => {
    const value = own(params, name) ?? whole;
    return typeof value === 'number' ? numberFormatOf(locale).format(value) : String(value);
  });

const entryOf = (key: string, tag = 'en', among = catalogues): CatalogueEntry | undefined =>
  own(among.get(tag), key);

/** The language in which a reader gets a string; nothing where that falls back on English. */
const languageOf = (key: string, locale: string): string | undefined =>
  lookupOrder(locale).find((tag) => entryOf(key, tag) != null);

/** Whether the string that a reader gets is one that the application has set. */
export function isOwnString(key: string, locale: string): boolean {
  const tag = languageOf(key, locale);
  return entryOf(key, tag) !== entryOf(key, tag, builtIn);
}

/** The built-in string for `key`, in English where the language has none. */
export function translate(key: string, params: Values, locale: string): string | undefined {
  const tag = languageOf(key, locale);
  const entry = entryOf(key, tag);
  if (typeof entry !== 'object') return entry && fill(entry, params, locale);
  // By Ukrainian rules, an English fallback would say "21 item".
  const plural = pluralRulesOf(tag ? locale : 'en').select(params.count as number);
  return fill(entry[plural] ?? entry.other, params, locale);
}
