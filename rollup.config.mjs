import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { chunkOf } from './scripts/chunks.mjs';
import { definitionSchema } from './scripts/generate/definition-schema.mjs';
import { htmlData } from './scripts/generate/html-data.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';

const entries = [
  ...[
    'index',
    'engine/index',
    'elements/index',
    'elements/testing/index',
    'formatters/index',
    'spreadsheet/index',
    'json-schema/index',
    'lint/index',
    'frameworks/react',
    'frameworks/vue',
  ],
  ...readdirSync('src/elements').flatMap((folder) => (folder.startsWith('form-') ? `elements/${folder}/register` : [])),
  ...readdirSync('src/locales').flatMap((file) =>
    file.includes('.test.') ? [] : `locales/${file.replace('.ts', '')}`,
  ),
];

const themes = {
  name: 'themes',
  generateBundle() {
    for (const file of readdirSync('src/theme/themes')) {
      this.emitFile({ type: 'asset', fileName: `themes/${file}`, source: readFileSync(`src/theme/themes/${file}`) });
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

const clean = { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) };

// All that Lit's browser build touches as it loads, so that a module shared with a server may import the bundle.
const WITHOUT_DOM = `const { HTMLElement = class {}, CSSStyleSheet = class {}, document = { createTreeWalker() {} } } = globalThis;`;

// The engine's modules call each other in circles, but only from inside functions.
const onwarn = (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning);

export default [
  {
    input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
    external: (id) => !/^[./\0]|^src\/|^[A-Z]:/.test(id),
    // The same as `sideEffects` in package.json; any other bare import would draw a bundler's warning.
    treeshake: { moduleSideEffects: (id) => /(register|with-steps)\.ts$|locales/.test(id) },
    output: {
      dir: 'dist',
      manualChunks: chunkOf,
      chunkFileNames: '[name].js',
      hoistTransitiveImports: false,
      minifyInternalExports: false,
    },
    plugins: [
      clean,
      typescript({ noEmit: false, declaration: true, outDir: 'dist', noEmitOnError: true }),
      minifyTemplates(),
      themes,
      editorData,
    ],
    onwarn,
  },
  {
    input: { formloom: 'dist/index.js' },
    output: { dir: 'dist/browser', chunkFileNames: 'chunks/[name]-[hash].js', intro: WITHOUT_DOM },
    plugins: [nodeResolve({ browser: true, exportConditions: ['es2015', 'production'] }), terser({ ecma: 2022 })],
    onwarn,
  },
];
