import { holdsFields } from '../../support/data.js';
import { COUNTS, NAMED, TEXT, checkBounds, type FieldType } from '../field-type.js';
import { checkbox, toggle } from './boolean.js';
import { choice } from './choice.js';
import { date } from './date.js';
import { file } from './file.js';
import { number, range } from './number.js';
import { richText, text, textarea } from './text.js';

const PARENT = { children: 'array', columns: 'count' };
const anything = (): boolean => true;
const layout: FieldType = { shape: 'layout', accepts: anything, properties: PARENT };

const list: FieldType = {
  shape: 'list',
  asks: 'items',
  properties: { ...PARENT, ...COUNTS, item: 'object' },
  accepts: Array.isArray,
  many: anything,
  prepare(spec) {
    checkBounds(spec, 'minItems', 'maxItems');
    if (spec.type === 'table' && spec.item && spec.item.type !== 'group')
      throw new Error('the "item" of a table must be a group');
  },
};

export const TYPES: Readonly<Record<string, FieldType>> = {
  page: layout,
  section: layout,
  group: { shape: 'group', properties: { ...PARENT, nullable: 'boolean' }, accepts: holdsFields },
  list,
  table: { ...list, properties: { ...list.properties, footer: 'object' } },
  text,
  textarea,
  'rich-text': richText,
  number,
  range,
  checkbox,
  toggle,
  picker: choice,
  radio: choice,
  date,
  file,
  hidden: { accepts: anything },
  action: { accepts: anything, sparse: true, asks: 'choice', properties: { run: NAMED, text: TEXT } },
  empty: { shape: 'none', accepts: anything, properties: { text: TEXT } },
  deferred: { accepts: anything, properties: { load: NAMED } },
};
