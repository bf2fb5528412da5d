import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';

const ENTRIES = { vue: 'main.ts', angular: 'main.ts', react: 'main.tsx' };

const vue = {
  name: 'vue',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.vue$/ }, async ({ path }) => {
      const compilerOptions = { isCustomElement: (tag) => tag.startsWith('form-') };
      const { descriptor } = parse(await readFile(path, 'utf8'), {
        templateParseOptions: compilerOptions,
      });
      const { content } = compileScript(descriptor, {
        id: path,
        inlineTemplate: true,
        templateOptions: { compilerOptions },
      });
      return { contents: content, loader: 'ts' };
    }),
};

/**
 * Bundles the demos in `folder` that need it, each into its own `build`. The others are plain
 * pages.
 */
export async function bundleApps(folder) {
  for (const [name, entry] of Object.entries(ENTRIES)) {
    const outdir = join(folder, name, 'build');
    await rm(outdir, { recursive: true, force: true });
    await build({
      entryPoints: [join(folder, name, entry)],
      outdir,
      bundle: true,
      splitting: true,
      format: 'esm',
      target: 'es2022',
      // React's Strict Mode works only in a development build.
      define: {
        'process.env.NODE_ENV': '"development"',
        __VUE_OPTIONS_API__: 'false',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
      plugins: [vue],
      logLevel: 'warning',
    });
  }
}
