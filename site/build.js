// Builds the documentation site. Like the generators, it runs from the root of the checkout.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Eleventy from '@11ty/eleventy';
import { THEMES, bundleAssets } from './assets.js';
import { copyDemos } from './demo-copies.js';
import { IMPORTS, bundleModules, lateModulesFor } from './modules.js';
import { navigationOf } from './navigation.js';
import { apiPages } from './pages/api.js';
import { demosPage } from './pages/demos.js';
import { documentPages } from './pages/documents.js';
import { elementPages } from './pages/elements.js';
import { sourcePages } from './pages/sources.js';
import { themeEditorPage } from './pages/theme-editor.js';
import { linkFrom, rootOf } from './render/links.js';
import { renderPage } from './render/page.js';
import { searchIndex } from './search-index.js';

export const OUTPUT = 'site/dist';

async function allPages() {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const elements = modules.flatMap(({ declarations }) => declarations);
  const pages = [
    ...documentPages(),
    ...elementPages(elements),
    ...(await apiPages()),
    await themeEditorPage(elements),
    demosPage(),
  ].map(renderPage);
  return [...pages, ...sourcePages(pages).map(renderPage)];
}

/** An import map for a page at `url`, so that an example imports as a user's project does. */
function importMap(url) {
  const entries = Object.entries(IMPORTS).map(([name, path]) => [name, rootOf(url) + path]);
  return JSON.stringify({ imports: Object.fromEntries(entries) });
}

async function writePages(pages, output) {
  const examples = pages.flatMap((page) => page.examples);
  const navigation = navigationOf(pages);
  const data = {
    pages,
    examples,
    navigation,
    files: [...examples.flatMap(({ files }) => files), searchIndex(pages)],
    themes: THEMES,
  };
  const eleventy = new Eleventy('site/templates', output, {
    quietMode: true,
    configPath: false,
    config(config) {
      config.addGlobalData('site', data);
      config.addFilter('root', rootOf);
      config.addFilter('from', linkFrom);
      config.addFilter('importMap', importMap);
      config.addFilter('lateModules', lateModulesFor);
    },
  });
  eleventy.disableLogger();
  await eleventy.write();
}

/** Writes the whole site to `output`, which it empties first. It gives the pages. */
export async function buildSite(output) {
  const pages = await allPages();
  rmSync(output, { recursive: true, force: true });
  await Promise.all([
    writePages(pages, output),
    bundleAssets(output),
    bundleModules(output),
    copyDemos(output),
  ]);
  for (const image of pages.flatMap(({ images }) => images)) cpSync(image, join(output, image));
  return pages;
}
