// Tells the alternatives of a `oneOf` or an `anyOf` apart, in the schema and in data.
import { isRecord, own, same } from '../support/data.js';
import type { SchemaDocument } from './document.js';
import { faultsOf } from './evaluate.js';
import { isNull, listedValues, propertiesOf, type Keywords, type Schema } from './keywords.js';
import { isEmpty } from './memory.js';
import type { Choice, Tag } from './shape.js';

/** Enough faults to tell an alternative of the wrong kind from one with a mistake in it. */
const FAULTS_TO_COMPARE = 20;

export const isNullAlternative = (document: SchemaDocument, schema: Schema): boolean =>
  isNull(document.flatten([schema]));

/** The schemas that an alternative gives a property. */
export const schemasFor = (
  document: SchemaDocument,
  alternative: Schema,
  property: string,
): Schema[] => propertiesOf(document.flatten([alternative])).get(property) ?? [];

/** OpenAPI's `discriminator` names an alternative in its `mapping`, or else by its component. */
function mappedValues(discriminator: Keywords, alternative: Schema): string[] | undefined {
  const reference: string | undefined = (alternative as Keywords).$ref;
  if (!reference) return undefined;
  const name = reference.slice(reference.lastIndexOf('/') + 1);
  const mapped = Object.entries(discriminator.mapping ?? {})
    .filter(([, target]) => target === reference || target === name)
    .map(([value]) => value);
  return mapped.length ? mapped : [name];
}

function tagValues(
  document: SchemaDocument,
  alternative: Schema,
  property: string,
  discriminator?: Keywords,
) {
  if (isNullAlternative(document, alternative)) return [];
  const listed = listedValues(document.flatten(schemasFor(document, alternative, property)));
  const mapped = discriminator && mappedValues(discriminator, alternative);
  if (!listed || !mapped) return listed ?? mapped;
  // Alternatives that share a base all list every value, and only the mapping tells them apart.
  const agreed = mapped.filter((value) => listed.includes(value));
  return agreed.length ? agreed : listed;
}

/** Each property that has other values in every alternative, the declared discriminator first. */
export function tagsOf(
  document: SchemaDocument,
  alternatives: Schema[],
  discriminator?: Keywords,
): Tag[] {
  const declared: unknown = discriminator?.propertyName;
  const candidates = new Set(propertiesOf(document.flatten(alternatives)).keys());
  const properties = typeof declared === 'string' ? new Set([declared, ...candidates]) : candidates;
  return [...properties].flatMap((property) => {
    const mapping = property === declared ? discriminator : undefined;
    const values = alternatives.map((schema) => tagValues(document, schema, property, mapping));
    if (!values.every((list) => list !== undefined)) return [];
    const all = values.flat();
    return new Set(all).size === all.length ? [{ property, values }] : [];
  });
}

/** How well data fits an alternative, as a list of criteria with the weightiest first. */
function fitOf(
  document: SchemaDocument,
  { alternatives, tag }: Choice,
  index: number,
  data: unknown,
) {
  const schema = alternatives[index];
  const faults = faultsOf(document, data, schema, FAULTS_TO_COMPARE);
  const record = isRecord(data) ? data : {};
  const properties = [...propertiesOf(document.flatten([schema])).keys()];
  const isOtherKind = faults.some(
    ({ keyword, keys }) => (keyword === 'type' && !keys.length) || keyword === 'const',
  );
  return {
    isValid: !faults.length,
    isNamed: !!tag?.values[index].some((value) => same(value, own(record, tag.property))),
    isSameKind: !isOtherKind,
    known: properties.filter((property) => own(record, property) !== undefined).length,
  };
}

/** The index of the alternative that data stands for, even if it has mistakes. */
export function detect(
  document: SchemaDocument,
  choice: Choice,
  data: unknown,
): number | undefined {
  const fits = choice.alternatives.map((_, index) => ({
    index,
    ...fitOf(document, choice, index, data),
  }));
  const [best] = fits.sort(
    (a, b) =>
      +b.isValid - +a.isValid ||
      +b.isNamed - +a.isNamed ||
      +b.isSameKind - +a.isSameKind ||
      b.known - a.known,
  );
  if (best?.isValid || best?.isNamed) return best.index;
  return choice.tag || isEmpty(data) ? undefined : best?.index;
}
