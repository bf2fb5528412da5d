// The English of the grid, which loads with it.
import type { Catalogue } from '../../i18n/catalogue.js';

export const TABLE_STRINGS = {
  'table.add': 'Add row',
  'table.insert': 'Insert row above',
  'table.duplicate': 'Duplicate rows',
  'table.delete': 'Delete rows',
  'table.import': 'Import',
  'table.export': 'Export',
  'table.nextError': 'Next error',
  'table.onlyErrors': 'Only rows with errors',
  'table.total': 'Total',
  'table.keys': 'Arrow keys move, Enter edits. Escape and then Tab leaves the table.',
  'table.readOnly': 'Read only',
  'table.added': 'Rows added: {count}',
  'table.removed': 'Rows removed: {count}',
  'table.selected': 'Cells selected: {count}',
  'table.clipped': 'Cells beyond the last column were not pasted',
  'table.skip': 'Do not import',
  'table.append': 'Add to the rows',
  'table.replace': 'Replace the rows',
} satisfies Catalogue;
