// What the builder needs from the build besides its modules. These bundles are esbuild's, which
// takes a second where Rollup and Terser take a minute, and no form loads any of them.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const THEMES = 'src/theme/themes';
const SHARED = { bundle: true, format: 'esm', target: 'es2022', minify: true, charset: 'utf8' };

const writeConstant = (path, name, value) =>
  writeFileSync(path, `export const ${name} = ${JSON.stringify(value)};\n`);

function writeThemes() {
  const themes = readdirSync(THEMES).map((file) => [
    file.replace('.css', ''),
    readFileSync(`${THEMES}/${file}`, 'utf8'),
  ]);
  writeConstant('dist/builder/themes.js', 'THEMES', Object.fromEntries(themes));
}

/** All of Formloom as one text, which an exported page holds. It keeps the libraries' licences. */
async function writeRuntime() {
  const { outputFiles } = await build({ ...SHARED, entryPoints: ['dist/index.js'], write: false });
  writeConstant('dist/builder/runtime.js', 'RUNTIME', outputFiles[0].text);
}

/** The modules that define the form's tags, or that give what `formloom.js` exports. */
const OF_FORMLOOM = /\/(register|with-steps|define-form)\.js$/;

/** The builder draws with the page's `formloom.js`, so that the page has each tag only once. */
const besideFormloom = {
  name: 'beside-formloom',
  setup: ({ onResolve }) =>
    onResolve({ filter: OF_FORMLOOM }, () => ({ path: './formloom.js', external: true })),
};

/** @param intro - Code that each file starts with. */
export const builderBundles = (intro) => ({
  name: 'builder-bundles',
  async writeBundle() {
    writeThemes();
    await writeRuntime();
    await build({
      ...SHARED,
      entryPoints: { builder: 'dist/builder/index.js' },
      outdir: 'dist/browser',
      chunkNames: 'builder/[name]-[hash]',
      splitting: true,
      banner: { js: intro },
      plugins: [besideFormloom],
    });
  },
});
