// Words for fields, options and alternatives, where the schema gives no title.
import type { SchemaDocument } from './document.js';
import { isNull, keyword, listedValues, propertiesOf, typesOf } from './keywords.js';
import type { Keywords, Schema } from './keywords.js';
import type { Choice } from './shape.js';

export interface Option {
  value: unknown;
  label: string;
}

/** `first_name` and `firstName` both become "First name". */
export function humanize(key: string): string {
  const words = key
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/[_-]+/g, ' ')
    .trim();
  return words.replace(/^./u, (letter) => letter.toUpperCase()) || key;
}

export const toOption = (value: unknown, label?: string): Option => ({
  value,
  label: label ?? (typeof value === 'string' ? value : JSON.stringify(value)),
});

/** `enumNames` is how react-jsonschema-form labels an `enum`. */
function listedOptions(parts: Keywords[]): Option[] | undefined {
  const names = keyword(parts, 'const') === undefined ? keyword(parts, 'enumNames') : undefined;
  return listedValues(parts)?.map((value, index) => toOption(value, names?.[index]));
}

/** The options of a schema that lists its values, itself or in each of its alternatives. */
export function optionsOf(document: SchemaDocument, parts: Keywords[]): Option[] | undefined {
  const alternatives: Schema[] | undefined = keyword(parts, 'oneOf') ?? keyword(parts, 'anyOf');
  if (!alternatives || listedValues(parts)) return listedOptions(parts);
  const options: Option[][] = [];
  for (const alternative of alternatives) {
    const inner = document.flatten([alternative]);
    const listed = isNull(inner) ? [toOption(null)] : listedOptions(inner);
    if (!listed) return undefined;
    const title = listed.length === 1 ? keyword(inner, 'title') : undefined;
    options.push(title ? [toOption(listed[0].value, title)] : listed);
  }
  return options.flat();
}

/** What to call an alternative in the picker of its choice. */
export function alternativeLabel(document: SchemaDocument, choice: Choice, index: number): string {
  const schema = choice.alternatives[index];
  const parts = document.flatten([schema]);
  const type = typesOf(parts)?.[0];
  const properties = type === 'object' ? propertiesOf(parts) : new Map<string, Schema[]>();
  const constants = [...properties.values()].map((inner) =>
    keyword(document.flatten(inner), 'const'),
  );
  const names = [
    choice.tag?.values[index].join(', '),
    constants.find((constant) => constant !== undefined),
    keyword(parts, 'const'),
    (schema as Keywords).$ref?.split('/').pop(),
    [...properties.keys()].slice(0, 3).join(', '),
    type,
    index + 1,
  ];
  return (
    keyword(parts, 'title') ?? humanize(`${names.find((name) => name != null && name !== '')}`)
  );
}

/** A discriminated union asks for its tag. */
export function tagLabel(
  document: SchemaDocument,
  { alternatives, tag }: Choice,
): string | undefined {
  if (!tag) return undefined;
  const schemas = propertiesOf(document.flatten(alternatives)).get(tag.property) ?? [];
  const titles = new Set(schemas.map((schema) => keyword(document.flatten([schema]), 'title')));
  const [title] = titles;
  return titles.size === 1 && title ? title : humanize(tag.property);
}
