// How `dist` is split into files. Each module has a file of its own, so that a bundler can leave it
// out, except for the core of the engine and that of the elements. Every form needs all of those,
// and a bundler that splits code would otherwise cut them into a dozen chunks whose imports of each
// other cost over 1 kB.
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

/**
 * The core of the elements: the base classes, with all that they import. Nothing here may import an
 * element's module that is not here, or two files would import each other.
 */
const ELEMENTS_CORE = [
  /^theme\//,
  /^elements\/(shared\/|model\/|strings\/common$|container\/(contents|header)$)/,
  /^elements\/control\/(field-element|field-styles|associated-element|aria|obstacle|options)$/,
  /^elements\/control\/(native-form|form-value|stand-in|standalone|leaving|press)$/,
];

/** The name of the file that a module goes to. */
export function chunkOf(id) {
  const name = relative('src', id).replaceAll('\\', '/').replace(/\.ts$/, '');
  if (name === 'english') return 'locales/en';
  if (name.startsWith('i18n/locales/')) return name.replace('i18n/', '');
  // Whatever needs one needs the other.
  if (name === 'i18n/locale') return 'i18n/catalogue';
  if (ELEMENTS_CORE.some((pattern) => pattern.test(name))) return 'elements/core';
  const isCore =
    /^(engine|i18n|support)\//.test(name) && !APART.some((start) => name.startsWith(start));
  return isCore ? 'engine/core' : name;
}
