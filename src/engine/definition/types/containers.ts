// The fields that hold fields: a group is an object, and a list or a table is an array.
import { holdsFields } from '../../../support/data.js';
import { declareType, type ListBuilder, type OptionsOf, type ParentBuilder } from '../builder.js';
import { COUNTS, anything, checkBounds, type FieldType } from '../field-type.js';
import type { Counts, NodeSpec } from '../spec.js';

interface GroupOptions {
  nullable?: boolean;
  columns?: number;
}

interface ListOptions extends Counts {
  columns?: number;
}

interface TableOptions extends Counts {
  /**
   * For each column that has a total: the path, from the table's own group, of the computed field
   * that holds it.
   */
  footer?: Readonly<Record<string, string>>;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the rows that a rule is given are still being inferred
type Rows = any[];

const PARENT = { children: 'array', columns: 'count' };

const checkCounts = (spec: NodeSpec): void => checkBounds(spec, 'minItems', 'maxItems');

const rows: FieldType = {
  properties: { ...PARENT, ...COUNTS, item: 'object' },
  accepts: Array.isArray,
  prepare: checkCounts,
  many: anything,
  shape: 'list',
  asks: 'items',
};

export const group: ParentBuilder<'group', OptionsOf<GroupOptions>> = declareType('group', {
  properties: { ...PARENT, nullable: 'boolean' },
  accepts: holdsFields,
  shape: 'group',
});

export const list: ListBuilder<OptionsOf<ListOptions, Rows>> = declareType('list', rows);

export const table: ParentBuilder<'table', OptionsOf<TableOptions, Rows>> = declareType('table', {
  ...rows,
  properties: { ...rows.properties, footer: 'object' },
  prepare(spec) {
    checkCounts(spec);
    if (spec.item && spec.item.type !== 'group') {
      throw new Error('the "item" of a table must be a group');
    }
  },
});
