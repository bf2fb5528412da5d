// Every attribute of every tag in the manifest, with text that it may hold, as Angular templates.
import { read } from './package.mjs';

/** Text for the types whose names do not tell what they hold. */
const TEXT_BY_TYPE = [
  [/^boolean/, ''],
  [/^number/, '2'],
  [/^string/, 'a'],
  [/^ShowIssues/, 'always'],
  [/^FieldLayout/, 'inline'],
  [/^Mark/, 'none'],
  [/^DateMode/, 'time'],
  [/\[\]|^Unavailable/, '[]'],
];

function textFor({ type }) {
  const [, literal] = /^'([^']+)'/.exec(type.text) ?? [];
  return literal ?? TEXT_BY_TYPE.find(([pattern]) => pattern.test(type.text))?.[1] ?? '{}';
}

const hasValue = (tag) => !['form-field-empty', 'form-field-content'].includes(tag);

export const ATTRIBUTES = JSON.parse(read('custom-elements.json'))
  .modules.flatMap(({ declarations }) => declarations)
  .flatMap(({ tagName: tag, attributes }) =>
    attributes
      .filter(({ name }) => name !== 'value' || hasValue(tag))
      .map((attribute) => ({
        tag,
        name: attribute.name,
        property: attribute.fieldName,
        // The attribute `value` has to suit the type of the property `value` as well.
        text: attribute.name === 'value' ? textForValue(tag) : textFor(attribute),
      })),
  );

function textForValue(tag) {
  if (/-(matrix|date-range)$/.test(tag)) return '{}';
  return /-(file|group|list|table|ranking|signature)$/.test(tag) ? '[]' : '2';
}

export const asAttribute = ({ tag, name, text }) => `<${tag} ${name}="${text}"></${tag}>`;

export const asBinding = ({ tag, property, text }) => `<${tag} [${property}]="'${text}'"></${tag}>`;
