// Installs and builds, as far as either is out of date. It imports no package, since none may be
// there yet.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
const run = (command) => execSync(command, { stdio: 'inherit' });

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
}

const sources = [
  ...filesIn('src'),
  ...filesIn('scripts'),
  'rollup.config.mjs',
  'custom-elements.json',
].filter((path) => /\.\w+$/.test(path) && !/[.\\/]test[.-]/.test(path));
if (changedAt('dist/browser/formloom.js') < Math.max(...sources.map(changedAt)))
  run('npm run build');
