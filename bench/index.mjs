// npm run bench -- [suite…] [--rounds 7] [--libs a,b] [--scenarios x,y]
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { printRatios, printRuns, printSizes } from './print.mjs';
import { runScenario } from './run.mjs';
import { OWN_ENTRIES, PEER_ENTRIES, sizesOf } from './sizes.mjs';

/** The scenarios of each suite. One with no folder in `adapters` has no peers. */
const SUITES = {
  phone: ['fields-12'],
  typing: ['questions-200'],
  answering: ['questions-200'],
  engine: ['flat-10000', 'table-10000'],
  schema: ['rows-10000'],
  mixed: ['rows-10000', 'strays-10000'],
  dom: ['inputs-1000'],
  growth: ['rows-1000', 'rows-10000', 'rows-100000', 'shapes-4000', 'shapes-40000'],
  grid: ['rows-1000', 'rows-100000'],
  files: ['xlsx-100000', 'csv-100000'],
  builder: ['flat-500', 'paged-500'],
  churn: ['forms-1000'],
  sizes: [],
};

const here = (...parts) => join(import.meta.dirname, ...parts);
const changedAt = (path) => statSync(here(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const { positionals, values: options } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '7' },
    libs: { type: 'string' },
    scenarios: { type: 'string' },
  },
});
const suites = positionals.length ? positionals : Object.keys(SUITES);
const unknown = suites.find((suite) => !Object.hasOwn(SUITES, suite));
if (unknown) throw new Error(`The suites are ${Object.keys(SUITES).join(', ')}; not "${unknown}".`);

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json'))
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: here(), stdio: 'inherit' });
if (!existsSync(here('node_modules/formloom')))
  symlinkSync(here('..'), here('node_modules/formloom'), 'junction');

const chosen = (all, list) => all.filter((name) => !list || list.split(',').includes(name));
const runs = [];
for (const suite of suites) {
  const folder = here('adapters', suite);
  const libs = existsSync(folder)
    ? readdirSync(folder).map((file) => file.replace('.mjs', ''))
    : ['formloom'];
  for (const scenario of chosen(SUITES[suite], options.scenarios))
    runs.push(
      ...(await runScenario(suite, scenario, chosen(libs, options.libs), Number(options.rounds))),
    );
}
const sizes = suites.includes('sizes')
  ? await sizesOf({ ...OWN_ENTRIES, ...PEER_ENTRIES }, here())
  : undefined;

mkdirSync(here('results'), { recursive: true });
writeFileSync(here('results/latest.json'), JSON.stringify({ runs, sizes }, null, 1));
console.log(
  `\n${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
printRuns(runs);
if (sizes) printSizes(sizes);
printRatios(runs);
process.exitCode = runs.some(({ lib, status }) => lib.startsWith('formloom') && status !== 'ok')
  ? 1
  : 0;
