// The form as the design view draws it: with everything in sight, and with nothing that would reach
// a server while it is being edited.
import { isExpression } from '../../engine/definition/setting-expressions.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isPlain, isRecord } from '../../support/data.js';
import { spareKey } from '../document/identity.js';
import { holdsColumns, isItem, type Entry, type Outline } from '../document/outline.js';
import { mapEntries, mapItems, withProperty, without } from '../document/tree-edits.js';

const HIDING = ['visible', 'enabled', 'under', 'collapsed', 'nullable'];
const ACTING = ['rules', 'showIssues', 'completed', 'upload', 'run'];

/** The CSS part by which a table tells its columns apart. */
export const columnPart = (id: number): string => `builder-column-${id}`;
export const COLUMN_PART = /\bbuilder-column-(\d+)/;

const allShown = (items: unknown[]): unknown[] =>
  mapItems(items, (item) => (isPlain(item) ? without(item, ['visible']) : item));

/** A list has one row, so that its fields can be seen. */
function withOneRow(spec: NodeSpec, { children }: Entry): NodeSpec {
  const counts = ['minItems', 'maxItems'].filter((name) => isExpression(spec[name]));
  const holdsValue = children.some((child) => isItem(child) && child.shape !== 'group');
  return { ...without(spec, counts), default: [holdsValue ? null : {}] };
}

function designEntry(entry: Entry): NodeSpec {
  const { parent, shape, id } = entry;
  // It is a copy, since a patch may change it in place.
  let spec = { ...without(entry.spec, [...HIDING, ...ACTING]) };
  if (parent && !isItem(entry)) spec = withProperty(spec, 'key', spec.key ?? spareKey(entry));
  if (isRecord(spec.options) && spec.options.url) spec = { ...spec, options: [] };
  for (const list of ['options', 'rows'].filter((name) => Array.isArray(spec[name]))) {
    spec = withProperty(spec, list, allShown(spec[list]));
  }
  if (shape === 'list') spec = withOneRow(spec, entry);
  return holdsColumns(parent) ? { ...spec, part: columnPart(id) } : spec;
}

/** @param outline - A runnable one. */
export const designSpec = (outline: Outline): NodeSpec => mapEntries(outline.root, designEntry);
