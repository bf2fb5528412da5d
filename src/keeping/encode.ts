// Turns a valid value into the body or the query of a request.
import { toFormData } from '../engine/index.js';
import { isPlain } from '../support/data.js';

export const MULTIPART = 'multipart/form-data';
export const URL_ENCODED = 'application/x-www-form-urlencoded';
export const JSON_TYPE = 'application/json';

/** Names each value as HTML forms do by convention: `people[0][name]`. */
export function flatten(value: unknown, name = ''): [string, string | File][] {
  if (Array.isArray(value)) {
    return value.flatMap((item, index) =>
      flatten(item, isPlain(item) || Array.isArray(item) ? `${name}[${index}]` : name),
    );
  }
  if (isPlain(value)) {
    return Object.entries(value).flatMap(([key, item]) =>
      flatten(item, name ? `${name}[${key}]` : key),
    );
  }
  return [[name, value instanceof File ? value : `${value ?? ''}`]];
}

const hasFile = (value: unknown): boolean =>
  value instanceof Blob ||
  (typeof value === 'object' && !!value && Object.values(value).some(hasFile));

/** The encoding to use. It throws for one that would leave the files behind. */
export function encodingOf(
  value: unknown,
  given: string | undefined,
  withoutFiles: string,
): string {
  if (!hasFile(value)) return given ?? withoutFiles;
  if (given && given !== MULTIPART) {
    throw new Error(`files need method="post" and enctype="${MULTIPART}"`);
  }
  return MULTIPART;
}

export function toBody(value: object, enctype: string): BodyInit {
  if (enctype === URL_ENCODED) return new URLSearchParams(flatten(value) as string[][]);
  if (enctype !== MULTIPART) return new Blob([JSON.stringify(value)], { type: JSON_TYPE });
  const data = toFormData(value);
  // The plain values at the top are repeated as parts of their own, for servers that do not use
  // `fromFormData`.
  for (const [key, item] of Object.entries(value)) {
    if (typeof item !== 'object' && !data.has(key)) data.append(key, `${item}`);
  }
  return data;
}
