import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const CAP_MS = 40_000;
const OWN_CAP_MS = 180_000;
/** Three rounds are enough for a peer whose run takes longer than this. */
const SLOW_MS = 15_000;

/**
 * Metrics arrive one by one, so a run that is stopped at the cap keeps those that it had finished.
 */
async function runOnce(suite, lib, scenario) {
  const script = join(import.meta.dirname, 'scenarios', `${suite}.mjs`);
  const child = spawn(
    process.execPath,
    ['--expose-gc', '--max-old-space-size=6144', script, lib, ...scenario.split('-')],
    {
      env: { ...process.env, NODE_ENV: 'production' },
      stdio: ['ignore', 'pipe', 'inherit'],
      timeout: lib === 'formloom' ? OWN_CAP_MS : CAP_MS,
      killSignal: 'SIGKILL',
    },
  );
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const [code] = await once(child, 'close');
  const reports = output
    .split('\n')
    .flatMap((line) => (line.startsWith('{') ? JSON.parse(line) : []));
  return {
    status: child.killed ? 'timeout' : code ? 'failed' : 'ok',
    metrics: Object.assign({}, ...reports),
  };
}

/**
 * Each run is a fresh process. The libraries take turns, and one that fails or times out is not run
 * again.
 */
export async function runScenario(suite, scenario, libs, rounds) {
  const runs = [];
  const slow = new Set();
  for (let round = 1; round <= rounds; round++) {
    for (const lib of libs) {
      if (runs.some((run) => run.lib === lib && run.status !== 'ok')) continue;
      if (round > 3 && slow.has(lib)) continue;
      const start = Date.now();
      runs.push({ suite, scenario, lib, ...(await runOnce(suite, lib, scenario)) });
      if (lib !== 'formloom' && Date.now() - start > SLOW_MS) slow.add(lib);
      console.error(`${suite} ${scenario}, round ${round}: ${lib} ${runs.at(-1).status}`);
    }
  }
  return runs;
}
