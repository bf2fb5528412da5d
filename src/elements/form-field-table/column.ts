// A column of a live table, as its header and its files show it.
import type { CompiledField } from '../../engine/definition/compiled-field.js';
import { fixedWordsOf } from '../../engine/evaluate/wording.js';
import type { NodeSpec, Text } from '../../engine/index.js';
import type { Column } from '../../spreadsheet/columns.js';

/** The spec of each column that has markup, with plain words in place of that. */
const plainSpecs = new WeakMap<CompiledField, { locale: string; spec: NodeSpec }>();

/** A header, and a label in a file, is plain words and belongs to no row. */
export function columnOf(compiled: CompiledField, locale: string): Column {
  const { key, spec, type, hasMarkup } = compiled;
  if (!hasMarkup) return { key, spec, type };
  let plain = plainSpecs.get(compiled);
  if (plain?.locale !== locale) {
    const words = (text: Text | undefined): string => fixedWordsOf(compiled, text, locale);
    const options = compiled.options?.items.map((one) => ({ ...one, label: words(one.label) }));
    plain = {
      locale,
      spec: { ...spec, label: words(spec.label), options: options ?? spec.options },
    };
    plainSpecs.set(compiled, plain);
  }
  return { key, spec: plain.spec, type };
}
