// The English of the grid's ways to find, arrange and fill, which loads with it.
import type { Catalogue } from '../../i18n/catalogue.js';

export const TABLE_VIEW_STRINGS = {
  'table.find': 'Find',
  'table.nextMatch': 'Next match',
  'table.previousMatch': 'Previous match',
  'table.arrange': 'Sort and filter',
  'table.byColumn': 'Column',
  'table.ascending': 'Sort ascending',
  'table.descending': 'Sort descending',
  'table.filter': 'Filter',
  'table.showAll': 'Clear sort and filters',
  'table.shown': 'Rows: {count} of {total}',
  'table.narrower': 'Narrower',
  'table.wider': 'Wider',
  'table.width': 'Column width: {width}',
  'table.changed': 'Cells changed: {count}',
  'table.working': 'Changing the rows…',
  'table.close': 'Close',
} satisfies Catalogue;
