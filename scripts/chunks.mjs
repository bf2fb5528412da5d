// How `dist` is split into files. Each module has a file of its own, so that a bundler can leave it out, except for
// the core of the engine. Every form needs all of that, and a bundler that splits code would otherwise cut it into a
// dozen chunks whose imports of each other cost over 1 kB.
import { relative } from 'node:path';

/** The engine's modules that are used without the rest, or that load on first use. */
const APART = [
  'index',
  'definition/builders',
  'messages/catalogue',
  'messages/english',
  'model/snapshot',
  'rules/date',
  'support/data',
  'validate/',
];

/** The name of the file that a module goes to. */
export function chunkOf(id) {
  const name = relative('src', id).replaceAll('\\', '/').replace(/\.ts$/, '');
  // Every form needs both, and as two chunks they cost more than they save.
  if (name === 'engine/messages/locale') return 'engine/messages/catalogue';
  const isCore = name.startsWith('engine/') && !APART.some((start) => name.startsWith(`engine/${start}`));
  return isCore ? 'engine/core' : name;
}
