// Loads the shipped strings of a language when they are first wanted.
import { lazy, type Lazy } from '../support/lazy.js';
import { lookupOrder } from './locale.js';

// Each import is spelled out so that every bundler can follow it.
const IMPORTERS = new Map<string, () => Promise<{ default: unknown }>>([
  ['ar', () => import('./locales/ar.js')],
  ['de', () => import('./locales/de.js')],
  ['es', () => import('./locales/es.js')],
  ['fr', () => import('./locales/fr.js')],
  ['he', () => import('./locales/he.js')],
  ['hi', () => import('./locales/hi.js')],
  ['it', () => import('./locales/it.js')],
  ['ja', () => import('./locales/ja.js')],
  ['ko', () => import('./locales/ko.js')],
  ['nl', () => import('./locales/nl.js')],
  ['pl', () => import('./locales/pl.js')],
  ['pt', () => import('./locales/pt.js')],
  ['ru', () => import('./locales/ru.js')],
  ['tr', () => import('./locales/tr.js')],
  ['zh', () => import('./locales/zh.js')],
]);

const catalogues = new Map<string, Lazy<unknown>>();

/** Loads the shipped strings of a language. Gives nothing where there is nothing left to load. */
export function loadLocale(locale: string): Promise<unknown> | undefined {
  const [language] = lookupOrder(locale).slice(-1);
  const importer = IMPORTERS.get(language);
  if (importer && !catalogues.has(language)) catalogues.set(language, lazy(importer, 'default'));
  return catalogues.get(language)?.load();
}
