// Formatted text, as HTML of a few safe tags.
import { isSafeHtml, visibleText } from '../../rules/html.js';
import { checkLength } from '../../rules/length.js';
import { declareType, type Builder, type OptionsOf } from '../builder.js';

declare module '../infer.js' {
  interface FieldValues {
    /** HTML of a few safe tags. */
    'rich-text': string;
  }
}

/** Anything but white space and characters of no width. */
const SOMETHING_SEEN = /[^\s\p{Cf}]/u;

/** An editor for formatted text. Its value is a string of HTML with a few safe tags. */
export const richText: Builder<
  'rich-text',
  OptionsOf<{ maxLength?: number }, string>
> = declareType('rich-text', {
  properties: { maxLength: 'count' },
  accepts: (value) => typeof value === 'string',
  clean: (value) => (SOMETHING_SEEN.test(visibleText(value)) ? value : null),
  check: (value, spec) =>
    isSafeHtml(value) ? checkLength(visibleText(value), 0, spec.maxLength) : { code: 'unsafeHtml' },
  inWords: visibleText,
  isHtml: true,
  writtenAs: 'text',
});
