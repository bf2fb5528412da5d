// Finds the field that a name or a path means, by the engine's rules. The engine's own search needs
// a definition that compiles, and one that is being edited often does not.
import type { FieldType } from '../../engine/definition/field-type.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { ANY, DEEP, UP, parseFragments, type PathFragment } from '../../engine/path/fragment.js';
import { isItem, perOutline, typeNamed, type Entry, type Outline } from './outline.js';

/** A place in the form's data. */
export interface Place {
  /** The same in every version of the definition. */
  readonly id: string;
  /** The entry that it is, or that makes it, as a list makes its row and a matrix its questions. */
  readonly entry: Entry;
  readonly spec: NodeSpec;
  readonly type: FieldType | undefined;
  /** The group or the list that holds its value. */
  readonly parent: Place | undefined;
  /** For a group: what has a key in it. */
  fields?: Map<string, Place>;
  /** For a list: what each row is. */
  row?: Place;
}

/** Where an expression stands. With `inside`, the search for a name starts in the place itself. */
export interface Origin {
  place: Place;
  inside: boolean;
}

/** One fragment of a path, with the places that the path has reached by then. */
export interface Step {
  fragment: PathFragment;
  places: Place[];
}

export const isContainer = ({ fields, row }: Place): boolean => !!(fields ?? row);

/** The place itself and all around it, from the inside out. */
export const placesAround = (place: Place | undefined): Place[] =>
  place ? [place, ...placesAround(place.parent)] : [];

/** The id of a field that a type makes, such as a question of a matrix. */
export const madeId = (entry: Entry, key: unknown): string => `${entry.id}/${key}`;

const placesIn = ({ fields, row }: Place): Place[] => (row ? [row] : [...(fields?.values() ?? [])]);
const placesBelow = (place: Place): Place[] => [place, ...placesIn(place).flatMap(placesBelow)];

function madeFields({ type, spec }: Entry): NodeSpec[] {
  try {
    return type?.fieldsFor?.(spec) ?? [];
  } catch {
    // It has a mistake, which `lint` reports.
    return [];
  }
}

export class Scope {
  /** Every place by its id, in the order of the form. */
  readonly places = new Map<string, Place>();
  readonly #outline: Outline;
  readonly #wins: (entry: Entry) => boolean;

  /** @param wins - Which of two entries with one key a name means, if not the first. */
  constructor(outline: Outline, wins: (entry: Entry) => boolean = () => false) {
    this.#outline = outline;
    this.#wins = wins;
    this.#addEntry(outline.root, undefined);
  }

  of({ id }: Pick<Entry, 'id'>): Place {
    return this.places.get(`${id}`) as Place;
  }

  #add(place: Place): Place {
    const { parent, spec, entry } = place;
    this.places.set(place.id, place);
    if (parent && !parent.fields) parent.row ??= place;
    else if (
      typeof spec.key === 'string' &&
      (!parent?.fields?.has(spec.key) || this.#wins(entry))
    ) {
      parent?.fields?.set(spec.key, place);
    }
    return place;
  }

  #addEntry(entry: Entry, parent: Place | undefined): void {
    const { spec, type, shape, children } = entry;
    const fields = shape === 'group' ? new Map() : undefined;
    const place = this.#add({ id: `${entry.id}`, entry, spec, type, parent, fields });
    for (const made of madeFields(entry)) {
      const madeType = typeNamed(made.type, this.#outline.registry);
      this.#add({ id: madeId(entry, made.key), entry, spec: made, type: madeType, parent: place });
    }
    let holder = shape === 'layout' ? parent : place;
    if (shape === 'list' && !children.some(isItem)) {
      const row = { id: `${entry.id}*`, spec: { type: 'group' }, type: undefined };
      holder = this.#add({ ...row, entry, parent: place, fields: new Map() });
    }
    for (const child of children) this.#addEntry(child, holder);
  }
}

export const scopeOf = perOutline((outline) => new Scope(outline));

/** The nearest field with a key. */
export function findName({ place, inside }: Origin, key: string): Place | undefined {
  const around = placesAround(inside ? place : place.parent);
  return around.find(({ fields }) => fields?.has(key))?.fields?.get(key);
}

function follow(from: Place, fragment: PathFragment): Place[] {
  if (fragment === UP) return from.parent ? [from.parent] : [];
  if (fragment === DEEP) return placesBelow(from);
  if (fragment === ANY) return placesIn(from);
  const isRow = typeof fragment === 'object' || /^\d+$/.test(fragment);
  const found = from.row && isRow ? from.row : from.fields?.get(fragment as string);
  return found ? [found] : [];
}

/** Follows a path. From where it leads nowhere, its steps have no places. */
export function walk(from: Place, path: string): Step[] {
  let fragments: PathFragment[];
  try {
    fragments = parseFragments(path);
  } catch {
    return [{ fragment: path, places: [] }];
  }
  const startsHere = isContainer(from) || fragments[0] === UP;
  const nearby = (!startsHere && from.parent) || from;
  let places = path.startsWith('/') ? placesAround(from).slice(-1) : [nearby];
  return fragments.map((fragment) => {
    places = [...new Set(places.flatMap((place) => follow(place, fragment)))];
    return { fragment, places };
  });
}
