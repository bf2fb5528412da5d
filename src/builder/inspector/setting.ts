// One field of the inspector: how it is drawn, what it shows, and what an answer does to the form.
import type { NodeSpec } from '../../engine/definition/spec.js';
import type { Edit } from '../document/editor.js';
import type { Entry, Outline } from '../document/outline.js';
import type { Language } from '../document/texts.js';
import { replace } from '../document/tree-edits.js';
import type { Say } from '../words.js';

export const SECTIONS = ['main', 'logic', 'limits', 'details', 'look', 'advanced'] as const;
export type Section = (typeof SECTIONS)[number];

export interface Setting {
  /** Its key in the inspector's form. */
  name: string;
  /** The property of the node that it is about. */
  property: string;
  section: Section;
  /** Its spec in the inspector's form, without the key. */
  field: NodeSpec;
  value: unknown;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each field has a value of its own type
  edit(answer: any): Edit;
}

/** What the settings are for. */
export interface Subject {
  outline: Outline;
  entry: Entry;
  say: Say;
  /** The form's main language, which is the one that the inspector edits. */
  language: Language;
}

/** An answer that cannot go into the definition. It stays in its box, with this message. */
export class Refusal extends Error {}

/** An edit of the selected node alone. */
export const editNode =
  (change: (spec: NodeSpec) => NodeSpec): Edit =>
  (outline, entry) =>
    outline.of(replace(entry, change(entry.spec)));
