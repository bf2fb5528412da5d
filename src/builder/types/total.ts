// Adds the total of a column of a list or a table, as a calculated field after it.
import type { NodeSpec } from '../../engine/definition/spec.js';
import { isPlain } from '../../support/data.js';
import { idOf, identify } from '../document/identity.js';
import { isItem, lineageOf, type Entry, type Outline } from '../document/outline.js';
import { spotAfter } from '../document/placing.js';
import { pathTo, spell } from '../document/reads.js';
import { scopeOf } from '../document/scope.js';
import { add } from '../document/structure.js';
import { replace } from '../document/tree-edits.js';
import { keyFrom } from '../exchange/key-from.js';
import { withKeyFollowing } from './starter.js';

/** The list or the table that a field is a column of numbers in, if it is one. */
export function listToTotal(column: Entry): Entry | undefined {
  const list = lineageOf(column).find(({ shape }) => shape === 'list');
  return column.type?.writtenAs === 'number' && list && !isItem(list) ? list : undefined;
}

/** A field that is written as the column is. */
export function totalFor({ spec }: Entry, label: string): NodeSpec {
  const look = Object.entries(spec).filter(([name]) =>
    ['format', 'prefix', 'suffix'].includes(name),
  );
  const node = { type: 'number', key: keyFrom(label, 'total'), label, ...Object.fromEntries(look) };
  return withKeyFollowing(identify(node), true);
}

/** A table shows the total in its footer too. */
export function addTotal(outline: Outline, column: Entry, total: NodeSpec): Outline {
  const list = listToTotal(column) as Entry;
  const added = add(outline, spotAfter(list), total);
  const entry = added.at(idOf(total));
  const scope = scopeOf(added);
  const place = scope.of(entry);
  const compute = `sum(${spell(scope.of(column), { place, inside: false })})`;
  const next = added.of(replace(entry, { ...entry.spec, compute }));
  if (!list.type?.properties?.footer || !place.parent) return next;
  const table = next.at(list.id);
  const others = isPlain(table.spec.footer) ? table.spec.footer : {};
  const footer = { ...others, [`${column.spec.key}`]: pathTo(place, place.parent) };
  return next.of(replace(table, { ...table.spec, footer }));
}
