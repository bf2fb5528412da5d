// A field's options as a control shows them: in the form's language, with the chosen ones, and by
// search.
import { Observable } from 'rxjs';
import type { Text } from '../../i18n/catalogue.js';
import { first } from '../../support/async.js';
import { NONE } from '../../support/data.js';
import type { Source } from '../definition/compiled-field.js';
import { environmentOf } from '../evaluate/environment.js';
import { answersOf } from '../evaluate/held-value.js';
import { hasOffer, optionsOf } from '../evaluate/options.js';
import { optionWords } from '../evaluate/texts.js';
import { Untracked } from '../evaluate/values.js';
import { scopeOf } from '../expression/reader.js';
import { OptionList, type Option } from '../rules/options.js';
import { REQUIRED, type FieldNode } from '../store/node.js';

/** Rows share their options, and so they share the translations too. */
const translations = new WeakMap<OptionList, { locale: string; options: Option[] }>();

function localizeAll(node: FieldNode, options: readonly Option<unknown, Text>[]): Option[] {
  return options.map((option) => {
    const group = option.group && { group: optionWords(node, option, 'group') };
    const hint = option.hint && { hint: optionWords(node, option, 'hint') };
    return { ...option, label: optionWords(node, option, 'label'), ...group, ...hint } as Option;
  });
}

export function localizedOptions(node: FieldNode): readonly Option[] {
  const list = optionsOf(node);
  if (!list) return NONE;
  const { locale } = environmentOf(node).wording;
  const known = translations.get(list);
  if (known?.locale === locale) return known.options;
  const options = localizeAll(node, list.items);
  // A label that shows a value differs from row to row.
  if (!node.compiled.logic?.templates) translations.set(list, { locale, options });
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
  const withdrawn = (one: unknown) => (hasOffer(node) ? compiled.options?.find(one) : undefined);
  const chosen =
    empty && !empty.disabled
      ? [empty]
      : answersOf(node).map((one) => list?.find(one) ?? withdrawn(one) ?? standInFor(one));
  return localizeAll(node, chosen);
}

export const searchOptions = (node: FieldNode, query: string): Observable<Option[]> =>
  new Observable((subscriber) => {
    const { spec, logic } = node.compiled;
    const { suggestions, optionKey } = spec;
    const options = hasOffer(node) ? optionsOf(node)?.items : (logic?.source ?? spec.options);
    const source: Source | unknown[] = suggestions ?? options ?? [];
    const { fetch } = environmentOf(node);
    const controller = new AbortController();
    const { signal } = controller;
    const ask = (): unknown =>
      typeof source === 'function'
        ? source({ ...scopeOf(new Untracked(node)), query, signal, fetch })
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
