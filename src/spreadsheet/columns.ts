import type { NodeSpec } from '../engine/definition/spec.js';
import { localize, type Text } from '../i18n/catalogue.js';
import { fold } from '../formatters/digits.js';

const flatten = (specs: readonly NodeSpec[]): NodeSpec[] =>
  specs.flatMap((spec) =>
    spec.type === 'section' ? flatten(spec.children ?? []) : spec.type === 'empty' ? [] : spec,
  );

/** The fields of a table's rows. */
export function columnsOf(table: NodeSpec): NodeSpec[] {
  const children = (table?.item ?? table)?.children;
  if (!Array.isArray(children))
    throw new TypeError('Expected the spec of a table, with its columns as "children"');
  return flatten(children);
}

export const labelOf = (column: NodeSpec, locale: string): string =>
  localize(column.label, locale) || column.key!;

/** Text in every language that it is given in. */
export const spellings = (text: Text | undefined): string[] =>
  typeof text === 'object' ? Object.values(text) : text ? [text] : [];

/** Without case, accents, spaces or punctuation, so that `full_name` is `Full name *`. */
export const loosely = (text: string): string =>
  fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '') || text.trim();

/** The column for each header. Exact names are settled first, and no column is used twice. */
export function matchHeaders(
  headers: string[],
  columns: NodeSpec[],
  locale: string,
): (NodeSpec | undefined)[] {
  const matched = new Array<NodeSpec | undefined>(headers.length).fill(undefined);
  const free = new Set(columns);
  const exactly = (text: string): string => text;
  const passes: [(column: NodeSpec) => string[], typeof exactly][] = [
    [(column) => [labelOf(column, locale)], exactly],
    [(column) => [column.key!], exactly],
    [(column) => [...spellings(column.label), column.key!], loosely],
  ];
  for (const [namesOf, simplify] of passes) {
    const simple = headers.map(simplify);
    for (const column of free) {
      const names = namesOf(column).map(simplify);
      const index = simple.findIndex(
        (header, i) => !matched[i] && header && names.includes(header),
      );
      if (index >= 0 && free.delete(column)) matched[index] = column;
    }
  }
  return matched;
}
