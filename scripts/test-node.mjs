// Runs the tests under some folders with Node's own runner, which in Node 20 takes no patterns.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const IN_BROWSER = [join('src', 'elements'), join('src', 'builder', 'element.')];

const files = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => /\.test\.(ts|mjs)$/.test(path))
  .filter((path) => !IN_BROWSER.some((start) => path.startsWith(start)));

const options = ['--import=tsx', '--test', '--test-concurrency=1', '--test-reporter=spec'];
process.exitCode =
  spawnSync(process.execPath, [...options, ...files], { stdio: 'inherit' }).status ?? 1;
