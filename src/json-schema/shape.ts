import type { NodeSpec } from '../engine/definition/spec.js';
import type { Keywords, Schema, SchemaDocument } from './resolve.js';

/** Gives the value of a property, or the index of the alternative chosen under a `$choice` key. */
export type Read = (key: string) => unknown;

/** When a field is shown or required. */
export interface Test {
  holds(read: Read): boolean;
  /** The properties that it reads. */
  reads: string[];
}

/** A field, with what it takes to find the place in the form for a place in the data. */
export interface Shape {
  spec: NodeSpec;
  /** For an object or a choice. */
  members?: Member[];
  choices?: Choice[];
  /** For an array. */
  item?: Shape;
  allowsNull?: boolean;
}

export interface Member {
  /** The key in the form. It differs from the property where alternatives give one property different looks. */
  key: string;
  /** The key in the data; without one, the member is the whole value. */
  property: string | undefined;
  schemas: Schema[];
  shape: Shape;
  /** It is shown if any of these holds; with none, always. */
  shown: Test[];
  required: (Test | undefined)[];
}

export interface Choice {
  key: string;
  alternatives: Schema[];
  shown: Test | undefined;
}

export interface Place {
  document: SchemaDocument;
  /** The pattern of the path in the data. */
  path: string;
  /** The schemas that are being drawn around this one. */
  within: Keywords[];
  /** Whether the value may be left out. */
  optional: boolean;
  /** What to call it where the schema has no title. */
  label: string | undefined;
  /** Draws the schemas that apply to one value. */
  draw(schemas: Schema[], place: Place): Shape;
}

export const CHOICE = '$choice';
/** The hidden field that remembers what the form cannot show of the loaded data. */
export const LOADED = '$loaded';

/** `first_name` and `firstName` both become "First name". */
export const humanize = (key: string): string =>
  key
    .replace(/(\p{Ll})(\p{Lu})(?=\p{Ll})/gu, (_, lower: string, upper: string) => `${lower} ${upper.toLowerCase()}`)
    .replace(/[_-]+/g, ' ')
    .trim()
    .replace(/^./u, (letter) => letter.toUpperCase()) || key;
