// The builder's own words in a language. They load with the builder, so no form pays for them.
import { addDefaults, translate, type Catalogue } from '../i18n/catalogue.js';
import { canonicalLocale, lookupOrder, perLocale } from '../i18n/locale.js';
import { own, type Values } from '../support/data.js';
import { lazy, type Lazy } from '../support/lazy.js';
import { STRINGS } from './strings/en.js';

export type StringKey = keyof typeof STRINGS;

export interface Say {
  (key: StringKey, params?: Values): string;
  readonly locale: string;
  /** The string for a key that is made from a name, if there is one. */
  maybe(key: string, params?: Values): string | undefined;
}

type Importer = () => Promise<{ default: Catalogue }>;

// Each import is spelled out so that every bundler can follow it.
const IMPORTERS: Record<string, Importer> = {
  ar: () => import('./strings/ar.js'),
  de: () => import('./strings/de.js'),
  es: () => import('./strings/es.js'),
  fr: () => import('./strings/fr.js'),
  he: () => import('./strings/he.js'),
  hi: () => import('./strings/hi.js'),
  it: () => import('./strings/it.js'),
  ja: () => import('./strings/ja.js'),
  ko: () => import('./strings/ko.js'),
  nl: () => import('./strings/nl.js'),
  pl: () => import('./strings/pl.js'),
  pt: () => import('./strings/pt.js'),
  ru: () => import('./strings/ru.js'),
  tr: () => import('./strings/tr.js'),
  zh: () => import('./strings/zh.js'),
};

/** The languages that Formloom has words in. */
export const SHIPPED_LANGUAGES = ['en', ...Object.keys(IMPORTERS)];

const PREFIX = 'builder.';

function addStrings(language: string, strings: Catalogue): void {
  const entries = Object.entries(strings).map(([key, entry]) => [PREFIX + key, entry]);
  addDefaults(language, Object.fromEntries(entries));
}

addStrings('en', STRINGS);

const catalogues = new Map<string, Lazy<{ default: Catalogue }>>();

/** Tells whether the language has words of its own. Until they have loaded, the words are English. */
export async function loadWords(locale: string): Promise<boolean> {
  const [language] = lookupOrder(locale).slice(-1);
  const importer = own(IMPORTERS, language);
  if (!importer) return false;
  const catalogue = catalogues.get(language) ?? lazy(importer, 'default');
  catalogues.set(language, catalogue);
  const loading = catalogue.load();
  await loading;
  if (loading && catalogue.module) addStrings(language, catalogue.module.default);
  return true;
}

export function wordsFor(given: string): Say {
  const locale = canonicalLocale(given);
  const maybe = (key: string, params: Values = {}): string | undefined =>
    translate(PREFIX + key, params, locale);
  const say = (key: StringKey, params?: Values): string => maybe(key, params) ?? '';
  return Object.assign(say, { locale, maybe });
}

/** A name from code as words: `maxStars` and `max-stars` give "max stars". */
export const humanize = (name: string): string =>
  name
    .replace(/(?<=\p{Ll})\p{Lu}/gu, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/[-_]+/g, ' ');

export const capitalize = (words: string, locale: string): string =>
  words.replace(/^./u, (first) => first.toLocaleUpperCase(locale));

const languageNames = perLocale((locale) => new Intl.DisplayNames(locale, { type: 'language' }));

export const languageName = (tag: string, { locale }: Say): string =>
  capitalize(languageNames(locale).of(canonicalLocale(tag)) ?? tag, locale);
