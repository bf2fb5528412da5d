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

/**
 * What several plain controls share. `auto.js` holds it, so that each of them is one request: over
 * HTTP/1.1 a browser makes six at a time.
 */
const SHARED_BY_CONTROLS =
  /^(elements\/control\/(boolean-element|choice-element|ticks|numeric)|formatters\/(digits|grouping))$/;

/**
 * Firefox remembers the failure of a chunk that a late one imports, so these two hold what they
 * share with the takeover of a plain form. If that fails to load, the plain form goes on working.
 */
const WHOLE_CHUNKS = {
  boxes:
    /^(elements\/form-field-date\/box(es|-styles)|elements\/strings\/date-parts|formatters\/segments)$/,
  masking: /^(elements\/form-field-text\/masking|formatters\/(named|mask|mask-prefix|currency))$/,
};

const builtName = (id) => relative('dist', id).replaceAll('\\', '/').replace(/\.js$/, '');

/** Rollup's output options for each of the browser's builds, which are made from `dist`. */
export const BROWSER_CHUNKS = {
  formloom: {
    onlyExplicitManualChunks: true,
    manualChunks: (id) =>
      Object.keys(WHOLE_CHUNKS).find((name) => WHOLE_CHUNKS[name].test(builtName(id))),
  },
  auto: {
    manualChunks: (id) =>
      builtName(id) === 'auto' || SHARED_BY_CONTROLS.test(builtName(id)) ? 'auto' : undefined,
  },
};
