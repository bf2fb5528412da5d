// Packs the package, and makes users' projects for it: folders outside the checkout.
import { exec } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';

export const CHECKOUT = join(import.meta.dirname, '..', '..');
export const read = (path) => readFileSync(join(CHECKOUT, path), 'utf8');

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'formloom-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// What `npm test` and the test runner tell their children is not meant for another project.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(NODE_TEST|npm_(package|lifecycle|config_local_prefix))/.test(name),
);
export const env = {
  ...Object.fromEntries(inherited),
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
};

export class Project {
  constructor(name) {
    this.folder = join(scratch, name);
    this.write('package.json', JSON.stringify({ name, private: true, type: 'module' }));
  }

  path(...parts) {
    return join(this.folder, ...parts);
  }

  write(name, text) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
  }

  /** Gives a command's output, or throws with it. */
  async run(command) {
    try {
      return (await promisify(exec)(command, { cwd: this.folder, env, maxBuffer: 1e8 })).stdout;
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
    }
  }

  install(...packages) {
    return this.run(
      `npm install --prefer-offline --no-audit --no-fund ${packages.map((name) => `"${name}"`).join(' ')}`,
    );
  }

  /** Bundles a script of the project into `out`, under the same name. */
  bundle(name, options) {
    const outdir = this.path('out');
    return build({
      entryPoints: [this.path(name)],
      outdir,
      bundle: true,
      splitting: true,
      format: 'esm',
      ...options,
    });
  }
}

const packing = new Project('packing');
const [{ filename }] = JSON.parse(
  await packing.run(`npm pack --json --ignore-scripts "${CHECKOUT}"`),
);
export const tarball = packing.path(filename);
