import { own, type Values } from '../support/data.js';

/** Text in one language, or by language tag. */
export type Text = string | { readonly [language: string]: string };

/** Text with `{placeholders}`, or a function of the issue's `params` and the field's `label`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each code has its own params
export type Message = Text | ((params: { label: string } & Record<string, any>) => string);

/** An entry with plural forms is chosen by its `count` placeholder. */
export type CatalogueEntry = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export type Catalogue = Readonly<Record<string, CatalogueEntry>>;

const catalogues = new Map<string, Catalogue>();

/** Goes up with each change to a catalogue. */
export let catalogueEdition = 0;

/** Adds or replaces built-in strings for a language, for every form. */
export function addMessages(language: string, catalogue: Catalogue): void {
  const tag = language.toLowerCase();
  catalogueEdition++;
  catalogues.set(tag, { ...catalogues.get(tag), ...catalogue });
}

/** Adds strings that give way to any that the application has set already. */
export function addDefaults(tag: string, catalogue: Catalogue): Catalogue {
  catalogueEdition++;
  catalogues.set(tag, { ...catalogue, ...catalogues.get(tag) });
  return catalogue;
}

export const languageOf = (locale: string): string => locale.toLowerCase().split('-')[0];

/** A tag that `Intl` accepts: a page's `lang` may be empty or misspelt. */
export function canonicalLocale(locale: string | null | undefined): string {
  try {
    return Intl.getCanonicalLocales(locale?.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

export function localize(text: Text | null | undefined, locale: string): string {
  if (typeof text !== 'object' || !text) return `${text ?? ''}`;
  const language = languageOf(locale);
  const related = Object.keys(text).find((tag) => languageOf(tag) === language) ?? 'en';
  return own(text, locale) ?? own(text, language) ?? own(text, related) ?? Object.values(text)[0] ?? '';
}

const formats = new Map<string, [Intl.NumberFormat, Intl.PluralRules]>();

function formatsOf(locale: string): [Intl.NumberFormat, Intl.PluralRules] {
  if (!formats.has(locale)) {
    // A server may take its locale from each request.
    if (formats.size > 100) formats.clear();
    formats.set(locale, [new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }), new Intl.PluralRules(locale)]);
  }
  return formats.get(locale)!;
}

export const fill = (template: string, params: Values, locale: string): string =>
  template.replace(/\{(\w+)\}/g, (whole, name: string) => {
    const value = own(params, name) ?? whole;
    return typeof value === 'number' ? formatsOf(locale)[0].format(value) : String(value);
  });

/** The built-in string for `key`, in English where the language has none. */
export function translate(key: string, params: Values, locale: string): string | undefined {
  const entry =
    own(catalogues.get(locale.toLowerCase()), key) ??
    own(catalogues.get(languageOf(locale)), key) ??
    own(catalogues.get('en'), key);
  if (typeof entry !== 'object') return entry && fill(entry, params, locale);
  return fill(entry[formatsOf(locale)[1].select(params.count as number)] ?? entry.other, params, locale);
}
