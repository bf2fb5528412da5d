// Makes a source of `options` that are given as `{ url }`.
import { encodeValue } from '../../support/addresses.js';
import { isMissing, isRecord, own, toArray } from '../../support/data.js';
import { withValues } from '../../support/markup.js';
import type { Expression } from '../expression/compile.js';
import { parseTemplate } from '../expression/template.js';
import type { Source } from './compiled-field.js';
import type { OptionsFromUrl, SourceScope } from './spec.js';

/** In the address of a searchable field, these are what it searches for, and no fields. */
export const OF_SEARCH = ['query', 'value'];

/** What stands at a place such as `data.towns`. */
const pick = (data: unknown, place: string | undefined): unknown =>
  (place?.split('.') ?? []).reduce((part, key) => own(part as Record<string, unknown>, key), data);

function toOptions(reply: unknown, { items, value, label }: OptionsFromUrl): unknown[] {
  const list = pick(reply, items);
  if (!Array.isArray(list)) {
    throw new TypeError(items ? `The reply has no list at "${items}"` : 'The reply is not a list');
  }
  return list.map((item) => {
    if (!isRecord(item)) return item;
    // An item that is not written as an option may mean anything by its other properties.
    const rest = value ? undefined : item;
    return { ...rest, value: pick(item, value ?? 'value'), label: pick(item, label ?? 'label') };
  });
}

/** No encoding keeps one or two dots from being a step in a path. */
const isUnusable = (value: unknown): boolean => isMissing(value) || /^\.\.?$/.test(`${value}`);

export function urlSource(
  settings: OptionsFromUrl,
  isSearchable: boolean,
  compile: (expression: string) => Expression,
): Source {
  const { source, expressions } = parseTemplate(settings.url);
  const readers = expressions.map((text) => {
    const name = text.trim() as 'query' | 'value';
    if (isSearchable && OF_SEARCH.includes(name)) return (scope: SourceScope) => scope[name] ?? '';
    const expression = compile(text);
    return (scope: SourceScope) => {
      const value = scope.evaluate?.(expression);
      return isUnusable(value) ? undefined : value;
    };
  });

  async function load(url: string, { fetch, signal }: SourceScope): Promise<unknown[]> {
    if (!fetch) throw new Error(`Pass the option "fetch" to load options from ${settings.url}`);
    const response = await fetch(url, { signal, headers: { accept: 'application/json' } });
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return toOptions(await response.json(), settings);
  }

  return (scope) => {
    const values = readers.map((read) => read(scope));
    // Until the answers that the address needs are there, nothing is on offer.
    if (values.includes(undefined)) return [];
    const encoded = values.map((value) => toArray(value).map(encodeValue).join(','));
    return load(withValues(source, encoded), scope);
  };
}
