// The fields that hold fields: a group is an object, and a list or a table is an array.
import type { Text } from '../../../i18n/catalogue.js';
import { holdsFields } from '../../../support/data.js';
import { declareType, type ListBuilder, type OptionsOf, type ParentBuilder } from '../builder.js';
import { COUNTS, TEXT, anything, checkBounds, type FieldType } from '../field-type.js';
import type { Counts, NodeSpec } from '../spec.js';

/** The properties of a `group`, besides those of every field. */
interface GroupOptions {
  /** Lets the person add and remove the whole group. While it is removed, its value is `null`. */
  nullable?: boolean;
  /** How many columns its fields are laid out in, where there is room. */
  columns?: number;
}

/** The properties of a `list`, besides those of every field. */
interface ListOptions extends Counts {
  /** The words on the button that adds an item. */
  addText?: Text;
  /** The words on the button that removes an item. */
  removeText?: Text;
  /** The heading of each item, in inline Markdown. `{expression}` reads the item's own fields. */
  itemTitle?: Text;
  /** Makes each item's title a button that hides and shows its fields. */
  collapsible?: boolean;
  /** How many columns the fields of each item are laid out in, where there is room. */
  columns?: number;
}

/** The properties of a `table`, besides those of every field. */
interface TableOptions extends Counts {
  /**
   * For each column that has a total: the path, from the table's own group, of the computed field
   * that holds it.
   */
  footer?: Readonly<Record<string, string>>;
}

/** The value of a list or a table, as its rules are given it. */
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

/** Several fields whose values make one object, such as an address. */
export const group: ParentBuilder<'group', OptionsOf<GroupOptions>> = declareType('group', {
  properties: { ...PARENT, nullable: 'boolean' },
  accepts: holdsFields,
  shape: 'group',
});

/** Items that the person can add, remove and reorder. Its value is an array. */
export const list: ListBuilder<OptionsOf<ListOptions, Rows>> = declareType('list', {
  ...rows,
  properties: {
    ...rows.properties,
    addText: TEXT,
    removeText: TEXT,
    itemTitle: TEXT,
    collapsible: 'boolean',
  },
});

/**
 * Rows that are edited as in a spreadsheet, with a column for each field. Its value is an array of
 * objects.
 */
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
