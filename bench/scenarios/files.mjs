// Usage: node --expose-gc scenarios/files.mjs formloom <xlsx or csv> <rows>
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { readRows, readXlsx, writeCsv, writeXlsx } from 'formloom/spreadsheet';
import { check } from './measure.mjs';
import { report } from './report.mjs';

const [, format, size] = process.argv.slice(2);
const KINDS = ['Meals', 'Travel', 'Hotel', 'Other'];
const table = {
  type: 'table',
  key: 'costs',
  children: [
    { type: 'text', key: 'code' },
    { type: 'text', key: 'item' },
    { type: 'number', key: 'count' },
    { type: 'number', key: 'price' },
    { type: 'date', key: 'day' },
    { type: 'checkbox', key: 'paid' },
    { type: 'picker', key: 'kind', options: KINDS },
  ],
};
const rows = Array.from({ length: Number(size) }, (_, i) => ({
  code: `C-${i}`,
  item: `Café order number ${i % 5000}`,
  count: i % 40,
  price: (i % 99_999) / 100,
  day: new Date(Date.UTC(2020, 0, 1 + (i % 2000))).toISOString().slice(0, 10),
  paid: i % 3 === 0,
  kind: KINDS[i % KINDS.length],
}));

const [write, read] =
  format === 'xlsx'
    ? [writeXlsx, readXlsx]
    : [(...args) => new TextEncoder().encode(writeCsv(...args)), readRows];

/** The result of an action, and the milliseconds of CPU that it took on all threads. */
async function withCpu(action) {
  globalThis.gc();
  const before = process.cpuUsage();
  const result = await action();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1000];
}

const [bytes, writeCpuMs] = await withCpu(() => write(rows, table));
const delays = monitorEventLoopDelay({ resolution: 10 });
const [result, readCpuMs] = await withCpu(() => {
  delays.enable();
  return read(bytes, table);
});
delays.disable();

check(!result.problems.length, 'nothing is wrong with the file');
check(JSON.stringify(result.rows) === JSON.stringify(rows), 'every row comes back');
// `readRows` does not pause.
const pauses = format === 'xlsx' && { longestTaskMs: delays.max / 1e6 };
report({ readCpuMs, writeCpuMs, fileMB: bytes.length / 1e6, ...pauses });
