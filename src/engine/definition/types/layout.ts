// Pages and sections. They arrange fields, and leave no trace in the data.
import { declareType, type LayoutBuilder } from '../builder.js';
import { anything, type FieldType } from '../field-type.js';

/** The properties that a section has and a page has not. */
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
  leadsWith: 'title',
};

/**
 * One step or tab of a form. It arranges fields, and adds nothing to their paths or to the value.
 */
export const page: LayoutBuilder<'page'> = declareType('page', { ...layout, isPage: true });
/** Fields under a heading. It adds nothing to their paths or to the value. */
export const section: LayoutBuilder<'section', SectionOptions> = declareType('section', {
  ...layout,
  properties: { ...layout.properties, collapsible: 'boolean', collapsed: 'boolean' },
});
