// One version of a definition, as a tree of entries. It takes any definition, however faulty.
import { TYPES } from '../../engine/definition/built-in-types.js';
import type { FieldType, Shape } from '../../engine/definition/field-type.js';
import type { Registry } from '../../engine/definition/registry.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isRecord, own } from '../../support/data.js';
import { idOf } from './identity.js';

/** The form, or a page, a section or a field of it. */
export interface Entry {
  readonly id: number;
  readonly spec: NodeSpec;
  /** Nothing for a type that neither Formloom nor the registry has. */
  readonly type: FieldType | undefined;
  readonly shape: Shape | undefined;
  readonly parent: Entry | undefined;
  /** Its `children` that are objects, or a list's `item`. */
  readonly children: Entry[];
}

export const typeNamed = (name: string, { types }: Registry): FieldType | undefined =>
  own(types, name) ?? own(TYPES, name);

/** Whether a definition writes fields inside it. A matrix makes its own. */
export const isParent = ({ type }: Pick<Entry, 'type'>): boolean =>
  !!type?.shape && type.shape !== 'none' && !type.fieldsFor;

export const hasValue = ({ shape }: Pick<Entry, 'shape'>): boolean =>
  shape !== 'layout' && shape !== 'none';

/** Whether it is the one field that each row of a list is. */
export const isItem = ({ parent, spec }: Entry): boolean => parent?.spec.item === spec;

/** Its properties that list options. A matrix's rows are written like those. */
export const optionListsOf = ({ type }: Entry): string[] =>
  type?.fieldsFor ? ['rows', 'options'] : ['options'];

/** Whether it is a table, or the group that is a table's `item`. */
export const holdsColumns = (entry: Entry | undefined): boolean =>
  !!entry && !!(isItem(entry) ? entry.parent : entry)?.type?.properties?.footer;

/** The entry itself and all around it, from the inside out. */
export const lineageOf = (entry: Entry | undefined): Entry[] =>
  entry ? [entry, ...lineageOf(entry.parent)] : [];

export const isWithin = (entry: Entry | undefined, outer: Entry): boolean =>
  !!entry && (entry.id === outer.id || isWithin(entry.parent, outer));

function nodesIn({ children, item }: NodeSpec, shape: Shape | undefined): NodeSpec[] {
  if (shape === 'list' && isRecord(item)) return [item];
  return Array.isArray(children) ? (children.filter(isRecord) as NodeSpec[]) : [];
}

export class Outline {
  readonly root: Entry;
  /** Every entry by its id, in the order of the form. */
  readonly entries = new Map<number, Entry>();

  constructor(
    readonly spec: NodeSpec,
    readonly registry: Registry,
  ) {
    this.root = this.#add(spec, undefined);
  }

  /** The outline of another version. */
  of(spec: NodeSpec): Outline {
    return spec === this.spec ? this : new Outline(spec, this.registry);
  }

  /** The entry with an id, or the form where that has gone. */
  at(id: number): Entry {
    return this.entries.get(id) ?? this.root;
  }

  #add(spec: NodeSpec, parent: Entry | undefined): Entry {
    const type = parent ? typeNamed(spec.type, this.registry) : TYPES.group;
    const entry: Entry = { id: idOf(spec), spec, type, shape: type?.shape, parent, children: [] };
    this.entries.set(entry.id, entry);
    for (const child of isParent(entry) ? nodesIn(spec, entry.shape) : []) {
      entry.children.push(this.#add(child, entry));
    }
    return entry;
  }
}

/** Works something out once for each version. */
export function perOutline<T>(make: (outline: Outline) => T): (outline: Outline) => T {
  const known = new WeakMap<Outline, T>();
  return (outline) => {
    if (!known.has(outline)) known.set(outline, make(outline));
    return known.get(outline) as T;
  };
}
