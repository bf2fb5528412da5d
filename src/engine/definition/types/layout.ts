// Pages and sections. They arrange fields, and leave no trace in the data.
import { declareType, type LayoutBuilder } from '../builder.js';
import { anything, type FieldType } from '../field-type.js';

const layout: FieldType = {
  properties: { children: 'array', columns: 'count' },
  accepts: anything,
  shape: 'layout',
};

export const page: LayoutBuilder<'page'> = declareType('page', { ...layout, isPage: true });
export const section: LayoutBuilder<'section'> = declareType('section', layout);
