// An answer in words, for the review.
import type { Field } from '../../engine/index.js';
import { isSecret } from '../../plain/state.js';
import { textOf } from '../../plain/typed-text.js';
import { isMissing, isRecord } from '../../support/data.js';
import type { Scene } from './scene.js';

export function wordsOf(field: Field, { view }: Scene): string {
  const { plainValue: value, traits, spec, form, text } = field;
  if (view.withheld?.includes(field.path)) return '••••••••';
  if (isSecret(field)) return '';
  if (isMissing(value)) return text ?? '';
  if (traits.properties?.options) return field.selectedOptions.map(({ label }) => label).join(', ');
  if (isRecord(value) && typeof value.label === 'string') return value.label;
  const hasWords = traits.writtenAs !== 'text' && traits.accepts(value, spec);
  return (hasWords && traits.inWords?.(value, spec, form.locale)) || textOf(field);
}
