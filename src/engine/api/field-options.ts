// A field's options as a control shows them: in the form's language, with the chosen ones, and by
// search.
import { Observable } from 'rxjs';
import { localize, type Text } from '../../i18n/catalogue.js';
import { first } from '../../support/async.js';
import { NONE } from '../../support/data.js';
import type { Source } from '../definition/compiled-field.js';
import { environmentOf } from '../evaluate/environment.js';
import { answersOf } from '../evaluate/held-value.js';
import { optionsOf } from '../evaluate/options.js';
import { Untracked } from '../evaluate/values.js';
import { scopeOf } from '../expression/reader.js';
import { OptionList, type Option } from '../rules/options.js';
import { REQUIRED, type FieldNode } from '../store/node.js';

/** Rows share their options, and so they share the translations too. */
const translations = new WeakMap<OptionList, { locale: string; options: Option[] }>();

function localizeAll(node: FieldNode, options: readonly Option<unknown, Text>[]): Option[] {
  const { locale } = environmentOf(node).wording;
  return options.map((option) => {
    const group = option.group && { group: localize(option.group, locale) };
    return { ...option, label: localize(option.label, locale), ...group } as Option;
  });
}

export function localizedOptions(node: FieldNode): readonly Option[] {
  const list = optionsOf(node);
  if (!list) return NONE;
  const { locale } = environmentOf(node).wording;
  const known = translations.get(list);
  if (known?.locale === locale) return known.options;
  const options = localizeAll(node, list.items);
  translations.set(list, { locale, options });
  return options;
}

const standInFor = (value: unknown): Option => ({
  value,
  label: typeof value === 'object' ? JSON.stringify(value) : String(value),
});

export function selectedOptions(node: FieldNode): Option[] {
  const { value, text, compiled, flags } = node;
  const list = optionsOf(node);
  // An option whose value is empty stands for no answer, which a required field has only once it is
  // chosen.
  const isEmptyChosen =
    value === null && !compiled.isArray && (text === '' || (!text && !(flags & REQUIRED)));
  const empty = isEmptyChosen && (list?.find(null) ?? list?.find(''));
  const chosen =
    empty && !empty.disabled
      ? [empty]
      : answersOf(node).map((one) => list?.find(one) ?? standInFor(one));
  return localizeAll(node, chosen);
}

export const searchOptions = (node: FieldNode, query: string): Observable<Option[]> =>
  new Observable((subscriber) => {
    const { suggestions, options, optionKey } = node.compiled.spec;
    const source: Source | unknown[] = suggestions ?? options ?? [];
    const controller = new AbortController();
    const { signal } = controller;
    const ask = (): unknown =>
      typeof source === 'function'
        ? source({ ...scopeOf(new Untracked(node)), query, signal })
        : source;
    // The field learns each option that comes up, so that to choose it needs no second call.
    const list = optionsOf(node) ?? new OptionList([], optionKey);
    first(ask, signal)
      .then((found) => {
        subscriber.next(localizeAll(node, list.learn(found)));
        subscriber.complete();
      })
      .catch((error: unknown) => {
        if (!signal.aborted) subscriber.error(error);
      });
    return () => controller.abort();
  });
