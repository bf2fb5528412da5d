// Words between fields, in Markdown. It has no value, and needs no key.
import type { Text } from '../../../i18n/catalogue.js';
import { declareType, type Only } from '../builder.js';
import { TEXT, anything } from '../field-type.js';
import type { FieldOptions } from '../spec.js';

/** The properties of a `content` block. */
interface ContentOptions extends Pick<
  FieldOptions,
  'visible' | 'under' | 'span' | 'part' | 'meta'
> {
  /** How it stands out. `details` shows only the label until the person opens it. */
  look?: 'plain' | 'note' | 'warning' | 'details';
  /** The heading of a note or a warning, or the words that open the details. */
  label?: Text;
}

/** Headings, paragraphs, lists, links and images, in Markdown. `{expression}` shows a value. */
export const content: <const Options extends ContentOptions>(
  text: Text,
  options?: ContentOptions & Only<Options, ContentOptions>,
) => { type: 'content'; text: Text } = declareType('content', {
  properties: { text: TEXT, look: ['plain', 'note', 'warning', 'details'] },
  accepts: anything,
  shape: 'none',
  templates: ['text'],
  leadsWith: 'text',
});
