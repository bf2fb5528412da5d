import { exec } from 'node:child_process';
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { tsImport } from 'tsx/esm/api';
import { builderBundles } from './scripts/builder-bundles.mjs';
import { BROWSER_CHUNKS, chunkOf } from './scripts/chunks.mjs';
import { definitionSchema } from './scripts/generate/definition-schema.mjs';
import { elementProblems, lateTags, listedTags } from './scripts/generate/element-list.mjs';
import { htmlData } from './scripts/generate/html-data.mjs';
import { plainCss } from './scripts/generate/plain-css.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { lateEntries, oneCore } from './scripts/one-core.mjs';
import { parallelImports } from './scripts/parallel-imports.mjs';
import { shortenInternals } from './scripts/shorten-internals.mjs';

const { TYPES } = await tsImport('./src/engine/definition/built-in-types.ts', import.meta.url);
const problems = [...elementProblems(TYPES)];
if (problems.length) throw new Error(`The elements are incomplete.\n${problems.join('\n')}`);

const modules = [
  'index',
  'engine/index',
  'elements/index',
  'elements/testing/index',
  'formatters/index',
  'spreadsheet/index',
  'json-schema/index',
  'lint/index',
  'surveyjs/index',
  'builder/index',
  'server/index',
  'server/for-bindings',
  'frameworks/no-plain-form',
  'auto',
  'frameworks/react',
  'frameworks/vue',
  'english',
  ...listedTags().map((tag) => `elements/${tag}/register`),
  ...readdirSync('src/i18n/locales').flatMap((file) =>
    file.includes('.test.') ? [] : `i18n/locales/${file.slice(0, -3)}`,
  ),
];
const entries = Object.fromEntries(
  modules.map((name) => [chunkOf(`src/${name}.ts`), `src/${name}.ts`]),
);

const themes = {
  name: 'themes',
  generateBundle() {
    for (const file of readdirSync('src/theme/themes')) {
      this.emitFile({
        type: 'asset',
        fileName: `themes/${file}`,
        source: readFileSync(`src/theme/themes/${file}`),
      });
    }
  },
};

const editorData = {
  name: 'editor-data',
  async writeBundle() {
    const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
    writeFileSync('dist/html-data.json', JSON.stringify(htmlData(manifest)));
    writeFileSync('dist/definition.schema.json', JSON.stringify(await definitionSchema()));
  },
};

/** Lets a server component of React's import the entry. A minifier would drop it from the source. */
const useClient = {
  name: 'use-client',
  generateBundle(_, { 'frameworks/react.js': entry }) {
    entry.code = `'use client';\n${entry.code}`;
  },
};

/** Compiles `formloom/angular` against `dist`, while the browser's bundle is being made from that. */
function angular() {
  let failure;
  return {
    name: 'angular',
    buildStart() {
      failure = new Promise((resolve) => exec('npx --no -- ngc -p tsconfig.angular.json', resolve));
    },
    async generateBundle() {
      const error = await failure;
      if (error) this.error(error.message);
    },
  };
}

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

// All that Lit's browser build touches as it loads, so that a module shared with a server may
// import the bundle.
const WITHOUT_DOM = `const { HTMLElement = class {}, CSSStyleSheet = class {}, document = { createTreeWalker() {} } } = globalThis;`;

const internals = shortenInternals();

/**
 * Folds the constants and variables that are there for the reader, which a bundler's minifier often
 * leaves. Names stay, and the plugin after it lays the code out again. Functions are not inlined:
 * that is larger, and makes closures.
 */
const fold = terser({
  ecma: 2022,
  module: true,
  mangle: false,
  keep_classnames: true,
  keep_fnames: true,
  compress: { passes: 2, reduce_funcs: false, inline: 1 },
  format: {
    preserve_annotations: true,
    comments: /@vite-ignore|webpackIgnore/,
  },
});

/** Some libraries' modules import each other. */
const onwarn = (warning, warn) => {
  if (!warning.ids?.every((id) => id.includes('node_modules'))) warn(warning);
};

const styleSheet = {
  name: 'style-sheet',
  async generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'formloom.css', source: await plainCss() });
  },
};

/** A build that needs no bundler. */
const forBrowser = (name, input, chunkFolder, plugins) => ({
  input: { [name]: input },
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist/browser',
    chunkFileNames: `${chunkFolder}/[name]-[hash].js`,
    ...BROWSER_CHUNKS[name],
    intro: WITHOUT_DOM,
  },
  plugins: [
    nodeResolve({ browser: true, exportConditions: ['es2015', 'production'] }),
    parallelImports,
    oneCore(name),
    terser({ ecma: 2022 }),
    ...plugins,
  ],
  onwarn,
});

export default [
  {
    input: entries,
    external: (id) => !/^[./\0]|^src\/|^[A-Z]:/.test(id),
    // The same as `sideEffects` in package.json; any other bare import would draw a bundler's
    // warning.
    treeshake: {
      moduleSideEffects: (id) => /(register|with-steps|src[\\/]index)\.ts$|locales/.test(id),
    },
    output: {
      dir: 'dist',
      manualChunks: chunkOf,
      chunkFileNames: '[name].js',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    },
    plugins: [
      clean,
      typescript({
        noEmit: false,
        declaration: true,
        outDir: 'dist',
        noEmitOnError: true,
        transformers: { before: [internals.transformer] },
      }),
      minifyTemplates(),
      fold,
      internals.plugin,
      useClient,
      themes,
      editorData,
      builderBundles(WITHOUT_DOM),
    ],
  },
  forBrowser('formloom', 'dist/index.js', 'chunks', [lateEntries(lateTags()), angular()]),
  forBrowser('auto', 'dist/auto.js', 'auto', [styleSheet]),
];
