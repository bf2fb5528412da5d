// Reads the keywords of the schemas that together apply to one value.

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a schema is open-ended JSON
export type Keywords = Record<string, any>;
export type Schema = boolean | Keywords;

/** The first value that any of the schemas gives a keyword. */
export function keyword(parts: Keywords[], name: string): Keywords[string] {
  return parts.find((part) => part[name] !== undefined)?.[name];
}

/** The tightest of the upper bounds that the schemas give under a keyword. */
export function upperBound(parts: Keywords[], name: string): number | undefined {
  const bounds = parts.map((part) => part[name]).filter((n) => Number.isInteger(n) && n >= 0);
  return bounds.length ? Math.min(...bounds) : undefined;
}

const HINTS: Record<string, string[]> = {
  object: ['properties', 'required', 'dependentRequired', 'dependentSchemas', 'dependencies'],
  array: ['items', 'prefixItems'],
  number: ['minimum', 'maximum', 'multipleOf'],
  string: ['minLength', 'maxLength', 'pattern', 'format'],
};

const allows = (types: string[], type: string): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** The types that all the schemas allow; where none says, the one that their keywords suggest. */
export function typesOf(parts: Keywords[]): string[] | undefined {
  const lists = parts.filter(({ type }) => type).map(({ type }): string[] => [type].flat());
  if (lists.length) {
    const named = [...new Set(lists.flat())];
    return named.filter((type) => lists.every((list) => allows(list, type)));
  }
  const isGiven = (name: string): boolean => keyword(parts, name) !== undefined;
  const hinted = Object.keys(HINTS).find((type) => HINTS[type].some(isGiven));
  return hinted ? [hinted] : undefined;
}

/** The values that `const` or `enum` allows. */
export function listedValues(parts: Keywords[]): unknown[] | undefined {
  const constant = keyword(parts, 'const');
  return constant === undefined ? keyword(parts, 'enum') : [constant];
}

/** Whether the schemas allow nothing but `null`. */
export function isNull(parts: Keywords[]): boolean {
  const values = listedValues(parts);
  return typesOf(parts)?.join() === 'null' || (values?.length === 1 && values[0] === null);
}

/** The schemas that `properties` gives to each name. */
export function propertiesOf(parts: Keywords[]): Map<string, Schema[]> {
  const properties = new Map<string, Schema[]>();
  for (const part of parts) {
    for (const [name, schema] of Object.entries<Schema>(part.properties ?? {})) {
      properties.set(name, [...(properties.get(name) ?? []), schema]);
    }
  }
  return properties;
}

/** Flattened schemas with only their constraints left, for an alternative to share. */
export function constraintsOf(parts: Keywords[]): Keywords[] {
  const left = ['oneOf', 'anyOf', 'allOf', '$ref', 'default', 'title', 'nullable'];
  const isShared = ([name]: [string, unknown]): boolean => !left.includes(name);
  return parts.map((part) => Object.fromEntries(Object.entries(part).filter(isShared)));
}
