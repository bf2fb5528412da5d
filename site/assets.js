// Bundles the site's scripts and styles, and Formloom itself for the live examples.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

const namesIn = (folder, extension) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(extension))
    .map((file) => basename(file, extension));

export const THEMES = namesIn('src/theme/themes', '.css');

/** What an example may import. All share one bundle's chunks, and so one copy of the engine. */
const MODULES = [
  'formloom',
  ...['engine', 'elements', 'formatters', 'spreadsheet', 'json-schema', 'lint'].map(
    (name) => `formloom/${name}`,
  ),
  ...namesIn('dist/locales', '.js').map((name) => `formloom/locales/${name}.js`),
  'lit',
];

/** Other names for `formloom`. Every element is registered in an example, whichever it asks for. */
const ALIASES = [
  './node_modules/formloom/dist/browser/formloom.js',
  ...readdirSync('dist/elements')
    .filter((name) => name.startsWith('form-'))
    .map((tag) => `formloom/elements/${tag}.js`),
];

const outputOf = (module) => `modules/${module.replace(/\.js$/, '')}`;

/** The file of the site that stands for each name in an `import`. */
export const IMPORTS = Object.fromEntries([
  ...MODULES.map((name) => [name, `assets/${outputOf(name)}.js`]),
  ...ALIASES.map((name) => [name, `assets/${outputOf('formloom')}.js`]),
]);

export function bundleAssets(output) {
  const shared = { outdir: join(output, 'assets'), bundle: true, minify: true, target: 'es2022' };
  const client = (name) => ({ in: `site/client/${name}.js`, out: name });
  const style = (name) => ({ in: `site/styles/${name}.css`, out: name });
  return Promise.all([
    build({
      ...shared,
      entryPoints: [
        ...MODULES.map((name) => ({ in: name, out: outputOf(name) })),
        ...['page', 'editor/index', 'demo-api'].map(client),
      ],
      format: 'esm',
      // The package's `sideEffects` names none of the site's modules, which would be dropped.
      ignoreAnnotations: true,
      splitting: true,
      chunkNames: 'chunks/[name]-[hash]',
    }),
    // These scripts block the first paint, so that no page flashes in the wrong colours.
    build({ ...shared, entryPoints: ['restore-settings', 'example/index'].map(client) }),
    build({
      ...shared,
      entryPoints: [
        ...['site', 'example'].map(style),
        ...THEMES.map((name) => ({ in: `dist/themes/${name}.css`, out: `themes/${name}` })),
      ],
    }),
  ]);
}
