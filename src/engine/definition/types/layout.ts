// Pages and sections. They arrange fields, and leave no trace in the data.
import { declareType, type LayoutBuilder } from '../builder.js';
import { anything, type FieldType } from '../field-type.js';

interface SectionOptions {
  /** Makes its title a button that hides and shows its fields. */
  collapsible?: boolean;
  /** Makes it collapsible, and starts with its fields hidden. */
  collapsed?: boolean;
}

const layout: FieldType = {
  properties: { children: 'array', columns: 'count' },
  accepts: anything,
  shape: 'layout',
};

export const page: LayoutBuilder<'page'> = declareType('page', { ...layout, isPage: true });
export const section: LayoutBuilder<'section', SectionOptions> = declareType('section', {
  ...layout,
  properties: { ...layout.properties, collapsible: 'boolean', collapsed: 'boolean' },
});
