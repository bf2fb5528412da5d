// The columns of a table, and which of them the headers of a file stand for.
import { TYPES } from '../engine/definition/built-in-types.js';
import { anything, type FieldType } from '../engine/definition/field-type.js';
import type { NodeSpec } from '../engine/definition/spec.js';
import { fold } from '../formatters/digits.js';
import { localize, type Text } from '../i18n/catalogue.js';
import { own } from '../support/data.js';

/** One field of a table's rows. */
export interface Column {
  readonly key: string;
  readonly spec: NodeSpec;
  readonly type: FieldType;
}

/** Stands for a type of a registry, which a bare spec does not come with. */
export const UNKNOWN_TYPE: FieldType = { accepts: anything, many: (spec) => !!spec.multiple };

function columnsIn(specs: readonly NodeSpec[]): Column[] {
  return specs.flatMap((spec) => {
    const type = own(TYPES, spec.type) ?? UNKNOWN_TYPE;
    if (type.shape === 'layout') return columnsIn(spec.children ?? []);
    return type.shape === 'none' ? [] : { key: spec.key ?? '', spec, type };
  });
}

/** The columns as far as a spec alone tells them. A live table knows its registry's types too. */
export function columnsOf(table: NodeSpec): Column[] {
  const children = (table?.item ?? table)?.children;
  if (!Array.isArray(children)) {
    throw new TypeError('Expected the spec of a table, with its columns as "children"');
  }
  return columnsIn(children);
}

export const isBuiltIn = ({ spec, type }: Column): boolean => type === own(TYPES, spec.type);

export const holdsArray = ({ spec, type }: Column): boolean => !!type.many?.(spec);

export const labelOf = ({ key, spec }: Column, locale: string): string =>
  localize(spec.label, locale) || key;

/** Text in every language that it is given in. */
export function spellings(text: Text | undefined): string[] {
  if (!text) return [];
  return typeof text === 'object' ? Object.values(text) : [text];
}

export const exactly = (text: string): string => text;

/** Without case, accents, spaces or punctuation, so that `full_name` is `Full name *`. */
export const loosely = (text: string): string =>
  fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, '') || text.trim();

/** The column for each header. Exact names are settled first, and no column is used twice. */
export function matchHeaders(
  headers: string[],
  columns: readonly Column[],
  locale: string,
): (Column | undefined)[] {
  const matched = new Array<Column | undefined>(headers.length).fill(undefined);
  const free = new Set(columns);

  function matchBy(namesOf: (column: Column) => string[], simplify: typeof exactly): void {
    const simpleHeaders = headers.map(simplify);
    for (const column of free) {
      const names = namesOf(column).map(simplify);
      const index = simpleHeaders.findIndex(
        (header, at) => !matched[at] && header && names.includes(header),
      );
      if (index < 0) continue;
      matched[index] = column;
      free.delete(column);
    }
  }

  matchBy((column) => [labelOf(column, locale)], exactly);
  matchBy(({ key }) => [key], exactly);
  matchBy(({ key, spec }) => [...spellings(spec.label), key], loosely);
  return matched;
}
