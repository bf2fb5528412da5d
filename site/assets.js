// Bundles the site's own scripts and styles, and the themes.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';

export const THEMES = readdirSync('src/theme/themes')
  .filter((file) => file.endsWith('.css'))
  .map((file) => basename(file, '.css'));

const script = (name) => ({ in: `site/client/${name}.js`, out: name });
const style = (name) => ({ in: `site/styles/${name}.css`, out: name });

export function bundleAssets(output) {
  const folder = join(output, 'assets');
  const bundle = (options) => build({ bundle: true, minify: true, target: 'es2022', ...options });
  return Promise.all([
    bundle({
      entryPoints: ['page', 'editor/index', 'demo-api'].map(script),
      outdir: folder,
      format: 'esm',
      // The editor's page and the demos have it in their import maps.
      external: ['formloom'],
      // The package's `sideEffects` names none of the site's modules, which would be dropped.
      ignoreAnnotations: true,
    }),
    // These block the first paint, so that no page flashes in the wrong colours.
    bundle({
      entryPoints: [
        ...['restore-settings', 'example/index'].map(script),
        ...['site', 'example'].map(style),
      ],
      outdir: folder,
    }),
    bundle({
      stdin: {
        contents: THEMES.map((name) => `@import './${name}.css';`).join('\n'),
        resolveDir: 'dist/themes',
        loader: 'css',
      },
      outfile: join(folder, 'themes.css'),
    }),
  ]);
}
