// Chooses keys, and carries a new key or a new value of an option into all that reads it.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isPlain } from '../../support/data.js';
import { mapMentions } from './mentions.js';
import { isWithin, type Entry, type Outline } from './outline.js';
import { printLiteral, readsIn, splice, stepsOf } from './reads.js';
import { relink } from './relink.js';
import { findName, scopeOf, type Place } from './scope.js';
import { mapEntries, mapItems, replace, withProperty } from './tree-edits.js';

/** `key`, or else that with the first free number after it. */
export function freeKey(key: string, isTaken: (key: string) => boolean): string {
  const stem = key.replace(/\d+$/, '') || key;
  let free = key;
  for (let number = 2; isTaken(free); number++) free = stem + number;
  return free;
}

/** The other field that has a key in the same group as an entry, if there is one. */
export function rivalFor(outline: Outline, entry: Entry, key: string): Entry | undefined {
  const rival = scopeOf(outline).of(entry).parent?.fields?.get(key)?.entry;
  return rival === entry ? undefined : rival;
}

/** The whole form, with another key for an entry. */
export function rename(outline: Outline, entry: Entry, key: string | undefined): Outline {
  const next = outline.of(replace(entry, withProperty(entry.spec, 'key', key)));
  if (next === outline) return outline;
  return next.of(relink(next.root, { before: scopeOf(outline), after: scopeOf(next) }));
}

/** The whole form, where an entry has arrived in a group that may have some of its keys already. */
export function withFreeKeys(outline: Outline, arrived: Entry): Outline {
  const scope = scopeOf(outline);
  const group = scope.of(arrived).parent;
  const members = [...scope.places.values()].filter(({ parent }) => parent === group);
  const taken = new Set(members.map(({ spec }) => spec.key));
  const others = members.filter(({ entry }) => !isWithin(entry, arrived));
  const rivals = new Set(others.map(({ spec }) => spec.key));
  const spec = mapEntries(arrived, (entry) => {
    const { key } = entry.spec;
    if (typeof key !== 'string' || scope.of(entry).parent !== group || !rivals.has(key)) {
      return entry.spec;
    }
    const free = freeKey(key, (one) => taken.has(one));
    taken.add(free);
    return { ...entry.spec, key: free };
  });
  return outline.of(replace(arrived, spec));
}

/** The whole form, where some options of an entry have new values, which `changes` has by the old. */
export function carryOptions(
  outline: Outline,
  owner: Entry,
  changes: ReadonlyMap<unknown, unknown>,
): Outline {
  if (!changes.size) return outline;
  const scope = scopeOf(outline);
  const isOwner = (place: Place | undefined): boolean => place?.entry.id === owner.id;
  const carried = (value: unknown): unknown => {
    if (Array.isArray(value)) return mapItems(value, carried);
    return changes.has(value) ? changes.get(value) : value;
  };

  /** The default of the field, or of anything around it. */
  function carriedAt(value: unknown, place: Place | undefined): unknown {
    if (place?.row && Array.isArray(value)) {
      return mapItems(value, (row) => carriedAt(row, place.row));
    }
    if (!place?.fields || !isPlain(value)) return isOwner(place) ? carried(value) : value;
    return Object.keys(value).reduce(
      (record, key) => withProperty(record, key, carriedAt(value[key], place.fields?.get(key))),
      value,
    );
  }

  function carryInto(entry: Entry): NodeSpec {
    const place = scope.of(entry);
    let spec = mapMentions(entry, ({ text, notation, viewpoint }) => {
      const literals = readsIn(text, notation)
        .filter((read) => stepsOf(read, viewpoint(place)).at(-1)?.places.some(isOwner))
        .flatMap((read) => read.literals.filter(({ value }) => changes.has(value)));
      return splice(
        text,
        literals.map((literal) => ({ ...literal, text: printLiteral(carried(literal.value)) })),
      );
    });
    const { under } = spec;
    if (isPlain(under) && isOwner(findName({ place, inside: false }, under.field))) {
      spec = withProperty(spec, 'under', withProperty(under, 'option', carried(under.option)));
    }
    for (const name of ['default', 'preselect']) {
      spec = withProperty(spec, name, carriedAt(spec[name], place));
    }
    return spec;
  }
  return outline.of(mapEntries(outline.root, carryInto));
}
