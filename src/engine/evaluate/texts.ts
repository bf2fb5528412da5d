// A field's texts as the person reads them: in their language, with the values of expressions in
// words, and with no Markdown.
import { localize, type Text } from '../../i18n/catalogue.js';
import { isMissing, isRecord, toArray } from '../../support/data.js';
import { plainWords, type Markup } from '../../support/markup.js';
import { yesOrNo } from '../definition/types/boolean.js';
import type { Expression } from '../expression/compile.js';
import { formatDateValue, isDateValue } from '../rules/date.js';
import type { Option } from '../rules/options.js';
import type { FieldNode } from '../store/node.js';
import { derivation, type Derivation } from './derivations.js';
import { environmentOf } from './environment.js';
import { labelOf } from './wording.js';

const localeOf = (node: FieldNode): string => environmentOf(node).wording.locale;

/** A value that no field stands behind, and so is known only by its kind. */
function inWords(value: unknown, locale: string): string {
  if (typeof value === 'number') return value.toLocaleString(locale, { maximumFractionDigits: 20 });
  if (typeof value === 'boolean') return yesOrNo(value, locale);
  if (typeof value === 'string') {
    const isDate = isDateValue(value) || isDateValue(value, 'datetime');
    return isDate ? formatDateValue(value, locale) : value;
  }
  const parts = isRecord(value) ? Object.values(value) : toArray(value);
  return joined(parts.map((part) => inWords(part, locale)));
}

const joined = (words: string[]): string => words.filter(Boolean).join(', ');

/** The label of the option that is one of a field's answers, if it has such an option. */
export function labelOfAnswer(
  node: FieldNode,
  value: unknown,
  reader: Derivation,
): string | undefined {
  const option = environmentOf(node).optionsOf(node, reader)?.find(value);
  return option && optionWords(node, option, 'label', reader);
}

function answerInWords(node: FieldNode, value: unknown, reader: Derivation): string {
  const { type, spec, fields, shape } = node.compiled;
  const locale = localeOf(node);
  if (isMissing(value)) return '';
  if (type.inWords) return type.inWords(value, spec, locale);
  if (shape === 'group') {
    const values = value as Record<string, unknown>;
    const partInWords = (part: FieldNode): string => {
      const words = answerInWords(part, values[part.compiled.key], reader);
      return words && type.asksEach ? `${labelOfNode(part)}: ${words}` : words;
    };
    return joined(fields.map(({ slot }) => partInWords(node.child(slot))));
  }
  if (type.writtenAs === 'text') return `${value}`;
  return joined(
    toArray(value).map((one) => labelOfAnswer(node, one, reader) ?? inWords(one, locale)),
  );
}

function valueInWords(expression: Expression, value: unknown, reader: Derivation): string {
  const node = expression.field && reader.find(expression.field);
  return node ? answerInWords(node, value, reader) : inWords(value, localeOf(reader.node));
}

/** One of a node's own texts as Markdown, with the values for its marks. */
export function markupOf(node: FieldNode, text: Text | undefined, reader?: Derivation): Markup {
  const { wording } = environmentOf(node);
  reader?.track(wording.language);
  const written = localize(text, wording.locale);
  const template = node.compiled.logic?.templates?.get(written);
  if (!template) return { source: written, values: [] };
  const { source, expressions } = template;
  const markup = derivation(node, template, (own): Markup => {
    own.track(wording.language);
    const data = expressions.map((expression) => own.evaluate(expression));
    const values = data.map((value, index) => valueInWords(expressions[index], value, own));
    return { source, values, data };
  });
  return markup.get(reader) ?? { source, values: [] };
}

/** The plain words of a title, a label or a hint. */
export const wordsOf = (node: FieldNode, text: Text | undefined, reader?: Derivation): string =>
  node.compiled.hasMarkup
    ? plainWords(markupOf(node, text, reader))
    : localize(text, localeOf(node));

/** Only the options that a definition lists are Markdown. Others may hold someone's answers. */
export function markedTextOf(
  { compiled }: FieldNode,
  value: unknown,
  name: 'label' | 'hint' | 'group',
): Text | undefined {
  return compiled.hasMarkup ? compiled.options?.find(value)?.[name] : undefined;
}

export function optionWords(
  node: FieldNode,
  option: Option<unknown, Text>,
  name: 'label' | 'hint' | 'group',
  reader?: Derivation,
): string {
  const text = option[name];
  reader?.track(environmentOf(node).wording.language);
  const isMarked = text === markedTextOf(node, option.value, name);
  return isMarked ? wordsOf(node, text, reader) : localize(text, localeOf(node));
}

/** Its label in plain words. Without one it is the key, or for an item the label of its list. */
export function labelOfNode(node: FieldNode): string {
  const { compiled, parent } = node;
  const label = wordsOf(node, compiled.spec.label ?? compiled.spec.title);
  if (label) return label;
  return parent?.compiled.isArray ? labelOfNode(parent) : labelOf(compiled, localeOf(node));
}
