// Bundles Formloom for the live examples, with one file for each name that they may import.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { lateTags } from '../scripts/generate/element-list.mjs';

const FOLDER = 'assets/modules';

const LATE_TAGS = lateTags();

const MODULES = [
  'formloom',
  ...LATE_TAGS.map((tag) => `formloom/elements/${tag}.js`),
  ...[
    'engine',
    'elements',
    'formatters',
    'spreadsheet',
    'json-schema',
    'lint',
    'surveyjs',
    'server',
    'builder',
  ].map((name) => `formloom/${name}`),
  ...readdirSync('dist/locales').map((file) => `formloom/locales/${file}`),
  'lit',
];

/** Other names for `formloom`. It registers all but the late tags, whichever is asked for. */
const ALIASES = [
  './node_modules/formloom/dist/browser/formloom.js',
  ...readdirSync('dist/elements')
    .filter((name) => name.startsWith('form-') && !LATE_TAGS.includes(name))
    .map((tag) => `formloom/elements/${tag}.js`),
];

const entryName = (module) => module.replace(/\.js$/, '');
const sourceOf = (module) => fileURLToPath(import.meta.resolve(module));

/** The file of the site that stands for each name in an `import`. */
export const IMPORTS = Object.fromEntries([
  ...MODULES.map((name) => [name, `${FOLDER}/${entryName(name)}.js`]),
  ...ALIASES.map((name) => [name, `${FOLDER}/formloom.js`]),
]);

/** The files that define the late tags which some HTML has by itself, outside a definition. */
export const lateModulesFor = (html) =>
  LATE_TAGS.filter((tag) => new RegExp(`<${tag}[\\s>]`).test(html)).map(
    (tag) => IMPORTS[`formloom/elements/${tag}.js`],
  );

const minify = {
  name: 'minify',
  renderChunk: async (code) => (await transform(code, { minify: true })).code,
};

/**
 * The modules share their chunks, and so one copy of the engine. Rollup can put all that `formloom`
 * needs at once in one chunk, where esbuild would have each example fetch some twenty-five.
 */
export async function bundleModules(output) {
  const bundle = await rollup({
    // It would make this step half as long again, for an eighth fewer bytes in the main chunk.
    treeshake: false,
    input: Object.fromEntries(MODULES.map((name) => [entryName(name), sourceOf(name)])),
    plugins: [nodeResolve({ browser: true, exportConditions: ['es2015', 'production'] }), minify],
    // Some libraries' modules import each other.
    onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
  });
  await bundle.write({
    dir: join(output, FOLDER),
    chunkFileNames: 'chunks/[name]-[hash].js',
    manualChunks: { core: [sourceOf('formloom')] },
  });
  await bundle.close();
}
