// Packs a value with its files into a multipart body, and unpacks it.
import { parseFragments, printFragment } from '../path/fragment.js';
import { isPlain, own, put, type Values } from '../../support/data.js';

/** The part that holds the value as JSON. Each file is a part of its own, named by its path. */
const JSON_PART = 'formloom';

/**
 * Takes the files out of a value, each with its path from `base`, and leaves `null` in their
 * places.
 */
export function liftFiles(
  value: unknown,
  base = '',
): { rest: unknown; files: [path: string, file: Blob][] } {
  const files: [string, Blob][] = [];
  const lift = (part: unknown, path: string): unknown => {
    if (part instanceof Blob) {
      files.push([path, part]);
      return null;
    }
    if (Array.isArray(part)) return part.map((item, index) => lift(item, `${path}/${index}`));
    if (!isPlain(part)) return part;
    return Object.fromEntries(
      Object.entries(part).map(([key, item]) => [key, lift(item, `${path}/${printFragment(key)}`)]),
    );
  };
  return { rest: lift(value, base), files };
}

/** Packs a value for a multipart post, so that types, nesting and files all arrive. */
export function toFormData(value: unknown): FormData {
  const { rest, files } = liftFiles(value);
  const data = new FormData();
  data.append(JSON_PART, JSON.stringify(rest));
  for (const [path, file] of files) data.append(path, file);
  return data;
}

/**
 * The value that `toFormData` packed. Anything else gives `undefined`, which `validate` reports as
 * `wrongType`.
 */
export function fromFormData(data: Pick<FormData, 'get' | 'forEach'>): unknown {
  try {
    const value: unknown = JSON.parse(data.get(JSON_PART) as string);
    data.forEach((file, name) => {
      if (typeof file === 'string' || name[0] !== '/') return;
      const keys = parseFragments(name) as string[];
      const [last] = keys.splice(-1);
      const holder = keys.reduce((at, key) => own(at as Values, key), value) as Values;
      // A file may only take the place that was left for it.
      if (own(holder, last) === null) put(holder, last, file);
    });
    return value ?? undefined;
  } catch {
    return undefined;
  }
}
