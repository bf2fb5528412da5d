// Finds the texts of a field that are Markdown with values.
import type { Text } from '../../i18n/catalogue.js';
import { isRecord } from '../../support/data.js';
import type { CompiledField } from './compiled-field.js';

/** What `markup` on the form applies to. */
export const OF_PARTS = ['title', 'label', 'shortLabel', 'hint'];
export const OF_OPTIONS = ['label', 'hint', 'group'] as const;

/** The `itemTitle` of its list, which is the row's to work out. */
export function itemTitleOf({ parent }: CompiledField): Text | undefined {
  return parent?.shape === 'list' ? parent.spec.itemTitle : undefined;
}

/** Each wording, in every language, that has a brace. */
export function templatesOf(field: CompiledField): string[] {
  const { spec, type, parent, hasMarkup, options } = field;
  const names = [...(type.templates ?? []), ...(hasMarkup ? OF_PARTS : [])];
  const texts: unknown[] = names.map((name) => spec[name]);
  texts.push(parent ? itemTitleOf(field) : spec.completed);
  for (const option of (hasMarkup && options?.items) || []) {
    texts.push(...OF_OPTIONS.map((name) => option[name]));
  }
  return texts
    .flatMap((text) => (isRecord(text) ? Object.values(text) : text))
    .filter((text): text is string => typeof text === 'string' && /[{}]/.test(text));
}
