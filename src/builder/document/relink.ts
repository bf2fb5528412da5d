// After keys have changed or fields have moved, makes every name and path mean the field that it
// meant before. That includes a name that a new key would otherwise capture.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { printFragment, type PathFragment } from '../../engine/path/fragment.js';
import { isPlain, same } from '../../support/data.js';
import { mapMentions, type Mention } from './mentions.js';
import type { Entry } from './outline.js';
import { getOf, isName, pathTo, readsIn, splice, stepsOf, type Read } from './reads.js';
import { findName, walk, type Origin, type Place, type Scope, type Step } from './scope.js';
import { mapEntries, mapItems, withProperty } from './tree-edits.js';

export interface Versions {
  before: Scope;
  after: Scope;
  /** The ids of the places that have another id now, as a matrix's question has with a new value. */
  aliases?: ReadonlyMap<string, string>;
}

const later = ({ after, aliases }: Versions, { id }: Place): Place | undefined =>
  after.places.get(aliases?.get(id) ?? id);

/** The fragment with the new key, where all the fields that it named have the same one. */
function renamed({ fragment, places }: Step, versions: Versions): PathFragment {
  if (typeof fragment !== 'string' || places.some(({ parent }) => parent?.row)) return fragment;
  const [key, ...others] = new Set(places.map((place) => later(versions, place)?.spec.key));
  return key === undefined || others.length ? fragment : key;
}

/** The path as it was written, with only its keys changed, if that still leads to its field. */
function newPath(path: string, steps: Step[], from: Place, versions: Versions): string {
  const fragments = steps.map((step) => renamed(step, versions));
  const isSame = steps.every(({ fragment }, index) => fragment === fragments[index]);
  const start = /^\.?\//.exec(path)?.[0] ?? '';
  const patched = isSame ? path : start + fragments.map(printFragment).join('/');

  // A path may go on into a value that has no fields of its own.
  const last = steps.findLastIndex(({ places }) => places.length);
  const target = steps[last]?.places.length === 1 && later(versions, steps[last].places[0]);
  if (!target || walk(from, patched)[last].places.includes(target)) return patched;
  const rowOf = (row: Place): PathFragment | undefined =>
    steps.find(({ places }) => places.some(({ id }) => id === row.id))?.fragment;
  return [pathTo(target, from, rowOf), ...fragments.slice(last + 1).map(printFragment)].join('/');
}

/** The new text for a read, or nothing if it can stay. */
function respell(
  read: Read,
  { notation }: Mention,
  [before, after]: Origin[],
  versions: Versions,
): string | undefined {
  const steps = stepsOf(read, before);
  if (!steps.at(-1)?.places.length && !read.isPath) return undefined;
  if (read.isPath) {
    const path = newPath(read.text, steps, after.place, versions);
    if (path === read.text) return undefined;
    return notation === 'path' ? path : getOf(path);
  }
  const target = later(versions, steps[0].places[0]);
  if (!target) return undefined;
  const key = `${target.spec.key}`;
  const isNearest = isName(key) && findName(after, key) === target;
  return notation === 'name' || isNearest ? key : getOf(pathTo(target, after.place));
}

/** An object by the keys of a group's fields, with their new keys. */
function rekeyed(
  record: unknown,
  group: Place | undefined,
  versions: Versions,
  change: (value: unknown, place: Place) => unknown = (value) => value,
): unknown {
  if (!isPlain(record) || !group) return record;
  const entries = Object.entries(record).map(([key, value]) => {
    const place = group.fields?.get(key);
    const now = place && later(versions, place);
    return now?.parent?.id === group.id
      ? [now.spec.key, change(value, place as Place)]
      : [key, value];
  });
  return same(entries, Object.entries(record)) ? record : Object.fromEntries(entries);
}

/** The default of a group or a list, with the new keys of the fields in it. */
function rekeyedValue(value: unknown, place: Place, versions: Versions): unknown {
  const { row } = place;
  if (row && Array.isArray(value)) {
    return mapItems(value, (one) => rekeyedValue(one, row, versions));
  }
  return rekeyed(value, place, versions, (inner, field) => rekeyedValue(inner, field, versions));
}

function relinkEntry(entry: Entry, versions: Versions): NodeSpec {
  const places = [versions.before.of(entry), versions.after.of(entry)];
  const [before] = places;
  if (!before) return entry.spec;
  const spec = mapMentions(entry, (mention) => {
    const origins = places.map(mention.viewpoint);
    const changes = readsIn(mention.text, mention.notation).flatMap((read) => {
      const text = respell(read, mention, origins, versions);
      return text === undefined ? [] : { ...read, text };
    });
    return splice(mention.text, changes);
  });
  const footer = rekeyed(spec.footer, before.row, versions);
  const start = rekeyedValue(spec.default, before, versions);
  return withProperty(withProperty(spec, 'footer', footer), 'default', start);
}

/** The spec of an entry of the later version, with all the names in it mended. */
export const relink = (entry: Entry, versions: Versions): NodeSpec =>
  mapEntries(entry, (inner) => relinkEntry(inner, versions));
