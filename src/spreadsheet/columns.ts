// The columns of a table.
import { TYPES } from '../engine/definition/built-in-types.js';
import { anything, type FieldType } from '../engine/definition/field-type.js';
import type { NodeSpec } from '../engine/definition/spec.js';
import { localize, type Text } from '../i18n/catalogue.js';
import { own } from '../support/data.js';

/** One field of a table's rows. */
export interface Column {
  readonly key: string;
  readonly spec: NodeSpec;
  readonly type: FieldType;
  /** Its options differ from row to row, so a label keeps its text until it is in its row. */
  readonly readsByRow?: boolean;
  /** What stands over it in the file that is being read. */
  readonly header?: string;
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
