// How `dist` is split into files. Each module has a file of its own, so that a bundler can leave it
// out, except for the core of the engine and that of the elements. Every form needs all of those,
// and a bundler that splits code would otherwise cut them into a dozen chunks whose imports of each
// other cost over 1 kB.
import { relative } from 'node:path';

/** The file for a module, by the first pattern that fits its path. */
const FILES = [
  // These are used without the rest of the engine, or load on first use.
  [/^engine\/(index|api\/(snapshot|carrying)|validate\/)/, (name) => name],
  // All that the formatters need, which a page may use without a form.
  [/^(i18n\/locale|engine\/rules\/date)$/, () => 'engine/basics'],
  // They are two modules only so that the listbox need not import its own loader.
  [/^elements\/popup\/popup-loader$/, () => 'elements/popup/loaders'],
  [/^server\/(?!index|for-bindings)/, () => 'server/core'],
  [/^english$/, () => 'locales/en'],
  [/^i18n\/locales\//, (name) => name.replace('i18n/', '')],
  [/^(engine|i18n|support)\//, () => 'engine/core'],
];

/**
 * The core of the elements: the base classes, with all that they import. Nothing here may import an
 * element's module that is not here, or two files would import each other.
 */
const ELEMENTS_CORE = [
  /^theme\//,
  /^elements\/(shared\/|model\/|container\/(contents|folding|header|under)$)/,
  /^elements\/control\/(field-element|field-styles|field-states|description|voice|frame|in-spec|aria|obstacle)$/,
  /^elements\/control\/(native-form|form-value|stand-in|standalone|leaving|press|roving|v-model|vue-data)$/,
];

/** What `formloom/server` shares with the elements. It must load where Lit cannot. */
const WITHOUT_LIT =
  /^elements\/(strings\/common|shared\/(strings|icon-paths)|model\/(lineage|marks|naming)|control\/options)$/;

/** The name of the file that a module goes to. */
export function chunkOf(id) {
  const name = relative('src', id).replaceAll('\\', '/').replace(/\.ts$/, '');
  if (WITHOUT_LIT.test(name)) return 'elements/words';
  if (ELEMENTS_CORE.some((pattern) => pattern.test(name))) return 'elements/core';
  return FILES.find(([pattern]) => pattern.test(name))?.[1](name) ?? name;
}
