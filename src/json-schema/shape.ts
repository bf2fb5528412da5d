// What drawing a schema gives: specs, with the map between the form's fields and the data.
import type { NodeSpec } from '../engine/definition/spec.js';
import type { SchemaDocument } from './document.js';
import type { Keywords, Schema } from './keywords.js';

/** One object as conditions see it. */
export interface View {
  /** The value of a property in the data, or `undefined` where it is left out. */
  answer(property: string): unknown;
  /** The index of the alternative that is picked. */
  picked(choice: Choice): unknown;
}

/** When a field is shown or required. */
export interface Condition {
  holds(view: View): boolean;
  /** The properties that it reads. */
  reads: string[];
}

export const ALWAYS: Condition = { holds: () => true, reads: [] };

/** The field that is drawn for one value. */
export interface Shape {
  spec: NodeSpec;
  /** For a group. */
  layout?: Layout;
  /** For a list. */
  item?: Shape;
  allowsNull?: boolean;
  /** The schema names no type, so a value that the field cannot hold may still be valid. */
  isGuess?: boolean;
  /** An override does more than change its look, so no value may get round the field. */
  isGuarded?: boolean;
}

/** A field in a group. */
export interface Member {
  /**
   * - `property`: one property of an object, or one item of a tuple.
   * - `tag`: the property whose constant tells an alternative from the others.
   * - `whole`: the value itself, for an alternative that is no object.
   * - `entries`: the rows of a dictionary.
   */
  role: 'property' | 'tag' | 'whole' | 'entries';
  /** The key in the data, for a `property` or a `tag`. */
  property?: string;
  /** The key in the form. It is not the property where alternatives give that different looks. */
  key: string;
  schemas: Schema[];
  shape: Shape;
  /** It is shown if any of these holds. */
  shown: Condition[];
  /** It is required if any of these holds. */
  required: Condition[];
  /** For `entries`: whether a property that no schema declares gets a row. */
  takes?(key: string, value: unknown): boolean;
}

/** A `oneOf` or an `anyOf`. */
export interface Choice {
  /** The key of its picker in the form. */
  key: string;
  alternatives: Schema[];
  shown: Condition;
  /** When each alternative is the chosen one. */
  chosen: Condition[];
  /** A property with a field of its own whose answer makes the choice, in place of the picker. */
  decider?: string;
  tag?: Tag;
}

/** The property that tells the alternatives of a discriminated union apart. */
export interface Tag {
  property: string;
  /** The values that stand for each alternative. */
  values: unknown[][];
}

/** The fields of a group. No two keys are the same, whatever names the schema declares. */
export interface Layout {
  document: SchemaDocument;
  isTuple: boolean;
  /** Whether it stays out of the data until something in it is answered. */
  isOptional: boolean;
  members: Member[];
  choices: Choice[];
  byProperty: Map<string, Member[]>;
  /** By property: the hidden field that carries a value that none of its fields can hold. */
  carriers: Map<string, string>;
  /** The hidden field for the `Memory`. */
  memoryKey: string;
  /** The hidden field that is true in a live form, where that makes a difference. */
  liveKey?: string;
  /** Every key that has a field. */
  keys: Set<string>;
  /** Goes before a key of the data that has no field but is named like one. */
  escape: string;
}

/** What the parts of one drawing share. */
export interface Drawing {
  document: SchemaDocument;
  /** Draws the schemas that apply to one value. */
  draw(schemas: Schema[], place: Place): Shape;
  /** Gives nothing where `draw` is refused. */
  attempt(draw: () => Shape): Shape | undefined;
}

/** Where a value is being drawn. */
export interface Place {
  drawing: Drawing;
  /** The pattern of the path in the data. */
  path: string;
  /** The schemas that are being drawn around this one. */
  within: Keywords[];
  /** What to call it where the schema has no title. */
  label: string | undefined;
  /** Whether the value may be left out. */
  isOptional: boolean;
  /** Whether it is an item of a list. */
  isRow: boolean;
  /** Whether its schemas apply only under a condition. */
  isConditional: boolean;
  /** How many levels up the nearest group is that may be left out. */
  optionalAbove: number | undefined;
}

/** The place of a field in the group that is drawn at `place`. */
export function inside(place: Place, changes: Partial<Place>): Place {
  const optionalAbove = place.isOptional ? 1 : place.optionalAbove && place.optionalAbove + 1;
  return { ...place, isOptional: false, isRow: false, optionalAbove, ...changes };
}

export const anyHolds = (conditions: Condition[], view: View): boolean =>
  conditions.some((condition) => condition.holds(view));
