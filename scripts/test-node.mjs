// Runs the tests under some folders with Node's own runner, which in Node 20 takes no patterns.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const files = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => /\.test\.(ts|mjs)$/.test(path) && !path.startsWith(join('src', 'elements')));

const options = ['--import=tsx', '--test', '--test-concurrency=1', '--test-reporter=spec'];
process.exitCode =
  spawnSync(process.execPath, [...options, ...files], { stdio: 'inherit' }).status ?? 1;
