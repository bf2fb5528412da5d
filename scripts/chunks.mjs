// How `dist` is split into files. Each module has a file of its own, so that a bundler can leave it
// out, except for the core of the engine. Every form needs all of that, and a bundler that splits
// code would otherwise cut it into a dozen chunks whose imports of each other cost over 1 kB.
import { relative } from 'node:path';

/** The file for a module, by the first pattern that fits its path. */
const FILES = [
  // These are used without the rest of the engine, or load on first use.
  [/^engine\/(index|api\/snapshot|validate\/)/, (name) => name],
  // All that the formatters need, which a page may use without a form.
  [/^(i18n\/locale|engine\/rules\/date)$/, () => 'engine/basics'],
  // They are two modules only so that the listbox need not import its own loader.
  [/^elements\/popup\/popup-loader$/, () => 'elements/popup/loaders'],
  [/^english$/, () => 'locales/en'],
  [/^i18n\/locales\//, (name) => name.replace('i18n/', '')],
  [/^(engine|i18n|support)\//, () => 'engine/core'],
];

/** The name of the file that a module goes to. */
export function chunkOf(id) {
  const name = relative('src', id).replaceAll('\\', '/').replace(/\.ts$/, '');
  return FILES.find(([pattern]) => pattern.test(name))?.[1](name) ?? name;
}
