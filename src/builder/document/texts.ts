// Reads and writes the texts of a definition by language.
import { TEXT } from '../../engine/definition/field-type.js';
import { FIELD_PROPERTIES, FORM_PROPERTIES } from '../../engine/definition/properties.js';
import { NAMES } from '../../engine/definition/registry.js';
import type { NodeSpec } from '../../engine/definition/spec.js';
import { OF_OPTIONS } from '../../engine/definition/templates.js';
import type { Text } from '../../i18n/catalogue.js';
import { canonicalLocale } from '../../i18n/locale.js';
import { isPlain, own, type Values } from '../../support/data.js';
import { perOutline, type Entry } from './outline.js';
import { withProperty } from './tree-edits.js';

/** Where a text stands in its node: a property, and then any index and property inside that. */
export type TextPath = (string | number)[];

/** One text that a person reads. */
export interface Wording {
  entry: Entry;
  path: TextPath;
  text: Text;
}

/** A language, and the form's main one, which plain text is taken to be in. */
export interface Language {
  tag: string;
  main: string;
}

export const isText = (value: unknown): value is Text =>
  typeof value === 'string' ||
  (isPlain(value) && Object.values(value).every((words) => typeof words === 'string'));

/** Whether a property holds words, and not a name or an object of another kind. */
export const holdsText = (name: string, kind: unknown): boolean =>
  kind === TEXT && !own(NAMES, name);

/** The words in one language; nothing where the text lacks that. */
export function wordsIn(text: Text | undefined, { tag, main }: Language): string | undefined {
  if (typeof text === 'object') return own(text, tag);
  return tag === main ? text : undefined;
}

/** A text with other words in one language, or without that language for empty words. */
export function withWords(
  text: Text | undefined,
  { tag, main }: Language,
  words: string | undefined,
): Text | undefined {
  if (typeof text !== 'object' && tag === main) return words || undefined;
  const byLanguage = typeof text === 'object' ? text : withProperty({}, main, text);
  const changed = withProperty<Record<string, string>>(byLanguage, tag, words || undefined);
  // With its last translation gone, it is plain text again.
  const isPlainAgain = Object.keys(changed).every((one) => one === main && tag !== main);
  return isPlainAgain ? own(changed, main) : changed;
}

function* listedTexts(spec: NodeSpec, list: string): Generator<[TextPath, unknown]> {
  for (const [index, item] of Array.isArray(spec[list]) ? spec[list].entries() : []) {
    const option: Values = isPlain(item) ? item : { value: item };
    // An option with no label shows its value.
    const label = option.label ?? (typeof option.value === 'string' ? option.value : undefined);
    for (const name of OF_OPTIONS) {
      yield [[list, index, name], name === 'label' ? label : option[name]];
    }
  }
}

function* textsIn({ spec, type }: Entry): Generator<[TextPath, unknown]> {
  for (const name of Object.keys(spec)) {
    const kind =
      own(FIELD_PROPERTIES, name) ?? own(type?.properties, name) ?? own(FORM_PROPERTIES, name);
    if (holdsText(name, kind)) yield [[name], spec[name]];
  }
  if (type?.fieldsFor) yield* listedTexts(spec, 'rows');
  if (type?.properties?.options) yield* listedTexts(spec, 'options');
  for (const [index, rule] of Array.isArray(spec.rules) ? spec.rules.entries() : []) {
    yield [['rules', index, 'message'], (rule as Values | null)?.message];
  }
  for (const [code, message] of Object.entries(isPlain(spec.messages) ? spec.messages : {})) {
    yield [['messages', code], message];
  }
}

/** Every text of a definition, in the order of the form. */
export const wordingsOf = perOutline((outline): Wording[] =>
  [...outline.entries.values()].flatMap((entry) =>
    [...textsIn(entry)].flatMap(([path, text]) =>
      text && isText(text) ? { entry, path, text } : [],
    ),
  ),
);

/** The languages that a definition has texts in. The one with the most comes first. */
export const languagesOf = perOutline((outline): string[] => {
  const counts = new Map<string, number>();
  for (const { text } of wordingsOf(outline)) {
    for (const tag of typeof text === 'object' ? Object.keys(text) : []) {
      counts.set(tag, (counts.get(tag) ?? 0) + 1);
    }
  }
  const tags = [...counts].sort(([, a], [, b]) => b - a).map(([tag]) => tag);
  return tags.filter((tag) => canonicalLocale(tag, ''));
});

/** A node with another text at a path. A bare option becomes an object, and keeps its value. */
export function withText<T>(holder: T, [step, ...rest]: TextPath, text: Text | undefined): T {
  if (Array.isArray(holder)) {
    return holder.with(step as number, withText(holder[step as number], rest, text)) as T;
  }
  const record: Values = isPlain(holder) ? holder : { value: holder };
  const inner = rest.length ? withText(record[step], rest, text) : text;
  const isBare = step === 'label' && inner === record.value;
  const changed = withProperty(record, `${step}`, isBare ? undefined : inner);
  return (isBare && Object.keys(changed).length === 1 ? record.value : changed) as T;
}
