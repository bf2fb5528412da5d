import { writeSync } from 'node:fs';
import { setImmediate as nextTask } from 'node:timers/promises';

/** Hands metrics to run.mjs. Synchronous, so that they survive a kill at the cap. */
export const report = (metrics) =>
  writeSync(
    1,
    `${JSON.stringify(metrics, (_, value) => (typeof value === 'number' ? Number(value.toPrecision(4)) : value))}\n`,
  );

export async function heapMB() {
  await nextTask();
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}
