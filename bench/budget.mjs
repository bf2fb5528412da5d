// Fails when a bundle has outgrown its ceiling. It needs none of the peers.
import { join } from 'node:path';
import { OWN_ENTRIES, sizesOf } from './sizes.mjs';

/** In kB. Neither target is met (see docs/performance.md), so each ceiling stands just above today's size. */
const BUDGETS = {
  'formloom engine': { ceiling: 36.5, target: 22 },
  'formloom form': { ceiling: 64, target: 45 },
};

for (const [name, { eager }] of Object.entries(await sizesOf(OWN_ENTRIES, join(import.meta.dirname, '..')))) {
  const { ceiling, target } = BUDGETS[name];
  console.log(`${name}: ${eager.toFixed(1)} kB (ceiling ${ceiling}, target ${target})`);
  if (eager > ceiling) process.exitCode = 1;
}
