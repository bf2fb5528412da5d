// Copies the demos into the site, changed so that they run on a static host under any path prefix.
// `npm start` serves the originals in their place, with a real server behind them.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleApps } from '../demo/server/bundle.js';
import { DEMOS } from './pages/demos.js';

const API_IN_PAGE = '<script type="module" src="../assets/demo-api.js"></script>';

/** An address from the root, in an attribute or in the import map. */
const FROM_ROOT = /(?<=(?:href=|src=|: )")\//g;

export async function copyDemos(output) {
  await bundleApps('demo');
  for (const folder of ['dist/browser', 'dist/themes']) {
    cpSync(folder, join(output, folder), { recursive: true });
  }
  for (const name of [...DEMOS, 'shared']) {
    cpSync(join('demo', name), join(output, name), { recursive: true });
  }
  for (const name of DEMOS) {
    const path = join(output, name, 'index.html');
    const html = readFileSync(path, 'utf8').replace(FROM_ROOT, '../');
    const needsApi = readFileSync('demo/server/api.js', 'utf8').includes(`'../${name}/`);
    writeFileSync(
      path,
      needsApi ? html.replace('<script type="module"', `${API_IN_PAGE}$&`) : html,
    );
  }
}
