// Fails when a bundle has outgrown its ceiling. It needs none of the peers.
import { join } from 'node:path';
import { OWN_ENTRIES, sizesOf } from './sizes.mjs';

/** In kB, minified and gzipped. */
const CEILINGS = { 'formloom engine': 50.5, 'formloom form': 91.5 };

for (const [name, { eager }] of Object.entries(
  await sizesOf(OWN_ENTRIES, join(import.meta.dirname, '..')),
)) {
  const ceiling = CEILINGS[name];
  console.log(`${name}: ${eager.toFixed(2)} kB (ceiling ${ceiling})`);
  if (eager > ceiling) process.exitCode = 1;
}
