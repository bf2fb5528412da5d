// How `dist` is split into files. Each module has a file of its own, so that a bundler can leave it
// out, except for the core of the engine. Every form needs all of that, and a bundler that splits
// code would otherwise cut it into a dozen chunks whose imports of each other cost over 1 kB.
import { relative } from 'node:path';

/**
 * Of the engine and what is below it: the modules that are used without the rest, or that load on
 * first use.
 */
const APART = [
  'engine/api/snapshot',
  'engine/index',
  'engine/rules/date',
  'engine/validate/',
  'i18n/catalogue',
  'support/data',
];

/** The name of the file that a module goes to. */
export function chunkOf(id) {
  const name = relative('src', id).replaceAll('\\', '/').replace(/\.ts$/, '');
  // They are two modules only so that the listbox need not import its own loader.
  if (name === 'elements/popup/popup-loader') return 'elements/popup/loaders';
  if (name === 'english') return 'locales/en';
  if (name.startsWith('i18n/locales/')) return name.replace('i18n/', '');
  // Whatever needs one needs the other.
  if (name === 'i18n/locale') return 'i18n/catalogue';
  const isCore =
    /^(engine|i18n|support)\//.test(name) && !APART.some((start) => name.startsWith(start));
  return isCore ? 'engine/core' : name;
}
