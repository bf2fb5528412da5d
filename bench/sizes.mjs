import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const imports = (names, pathOf) => names.map((name) => `import '${pathOf(name)}';`).join('');

export const OWN_ENTRIES = {
  'formloom engine': `export { defineForm, createForm, validate } from 'formloom/engine';`,
  'formloom form': imports(
    ['root', 'field-text', 'field-checkbox', 'field-toggle', 'field-picker', 'field-radio'],
    (name) => `formloom/elements/form-${name}.js`,
  ),
};

/**
 * The peers that draw are measured with the same five controls: text, checkbox, switch, select and
 * radio group.
 */
export const PEER_ENTRIES = {
  tanstack: `export { FormApi, FieldApi } from '@tanstack/form-core';`,
  'final-form with arrays': `export { createForm } from 'final-form'; export { default } from 'final-form-arrays';`,
  formily: `export { createForm } from '@formily/core'; export { autorun, batch } from '@formily/reactive';`,
  'survey-core': `export { Model } from 'survey-core';`,
  'react-hook-form without React': `export { createFormControl } from 'react-hook-form';`,
  ...Object.fromEntries(
    ['zod', 'valibot', 'ajv', 'arktype'].map((lib) => [
      lib,
      `export * from './adapters/schema/${lib}.mjs';`,
    ]),
  ),
  lion: `export { Required } from '@lion/ui/form-core.js';${imports(
    ['form', 'input', 'checkbox', 'checkbox-group', 'switch', 'select', 'radio', 'radio-group'],
    (name) => `@lion/ui/define/lion-${name}.js`,
  )}`,
  webawesome: `import '@awesome.me/webawesome/dist/styles/themes/default.css';${imports(
    ['input', 'checkbox', 'switch', 'select', 'option', 'radio', 'radio-group'],
    (name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`,
  )}`,
  material: imports(
    [
      'textfield/outlined-text-field',
      'checkbox/checkbox',
      'switch/switch',
      'select/outlined-select',
      'select/select-option',
      'radio/radio',
    ],
    (name) => `@material/web/${name}.js`,
  ),
  surveyjs: `import 'survey-core/survey-core.fontless.css';
    export { Model } from 'survey-core'; export { renderSurvey } from 'survey-js-ui';`,
};

/** A chunk with all that it imports statically. */
function eagerPaths(outputs, path, found = new Set()) {
  found.add(path);
  for (const next of outputs[path].imports)
    if (next.kind === 'import-statement' && !next.external && !found.has(next.path))
      eagerPaths(outputs, next.path, found);
  return found;
}

const kilobytes = (files) =>
  files.length &&
  gzipSync(Buffer.concat(files.map(({ contents }) => contents)), { level: 9 }).length / 1000;

async function sizeOf(contents, resolveDir) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
    external: ['react'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  const paths = [...eagerPaths(metafile.outputs, 'out/stdin.js')];
  const css = outputFiles.filter(({ path }) => path.endsWith('.css'));
  const eager = outputFiles.filter(({ path }) =>
    paths.some((name) => path.replaceAll('\\', '/').endsWith(name)),
  );
  const lazy = outputFiles.filter((file) => !css.includes(file) && !eager.includes(file));
  return { eager: kilobytes(eager) + kilobytes(css), lazy: kilobytes(lazy) };
}

/**
 * The kilobytes of each entry, minified by esbuild and gzipped: what loads at once, and what only
 * `import()` reaches.
 */
export async function sizesOf(entries, resolveDir) {
  const sizes = {};
  for (const [name, contents] of Object.entries(entries))
    sizes[name] = await sizeOf(contents, resolveDir);
  return sizes;
}
