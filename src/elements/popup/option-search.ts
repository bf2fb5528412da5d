// Finds the options for each query. A new query aborts the last, so a late reply is never shown.
import type { Subscription } from 'rxjs';
import type { Field, Option } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { OptionList } from '../../engine/rules/options.js';
import { fold } from '../../formatters/digits.js';

export interface Results {
  options: readonly Option[];
  state: 'loading' | 'ready' | 'error';
  error?: unknown;
}

/** In milliseconds. */
const DEBOUNCE = 250;

interface SearchIndex {
  locale: string;
  options: readonly Option[];
  foldedLabels: string[];
}

/** By the list that it was made from. To fold every label again at each key would be felt. */
const indices = new WeakMap<object, SearchIndex>();

function suggestionsOf({ spec, form }: Field): Option[] {
  return new OptionList(spec.suggestions, undefined).items.map((item) => ({
    ...item,
    label: localize(item.label, form.locale),
    group: localize(item.group, form.locale),
    hint: localize(item.hint, form.locale),
  }));
}

function indexOf(field: Field): SearchIndex {
  const { locale } = field.form;
  const { suggestions } = field.spec;
  const source = suggestions ?? field.options;
  const known = indices.get(source);
  if (known?.locale === locale) return known;
  const options = suggestions ? suggestionsOf(field) : field.options;
  const index = { locale, options, foldedLabels: options.map(({ label }) => fold(label)) };
  indices.set(source, index);
  return index;
}

/** The options whose labels hold each word of the query, whatever their case and accents. */
function filter(field: Field, query: string): readonly Option[] {
  const { options, foldedLabels } = indexOf(field);
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (!words.length) return options;
  return options.filter((_, at) => words.every((word) => foldedLabels[at].includes(word)));
}

export class OptionSearch {
  readonly #onResults: (results: Results) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #request: Subscription | undefined;

  constructor(onResults: (results: Results) => void) {
    this.#onResults = onResults;
  }

  ask(field: Field, query: string): void {
    this.cancel();
    const isKnown = !field.remote || (!query && !field.spec.suggestions && field.state === 'ready');
    if (isKnown) return this.#onResults({ options: filter(field, query), state: 'ready' });
    this.#onResults({ options: [], state: 'loading' });
    // No operators here: esbuild would put them in the chunk that every form loads, beside
    // `Observable`.
    this.#timer = setTimeout(() => {
      this.#request = field.search(query).subscribe({
        next: (options) => this.#onResults({ options, state: 'ready' }),
        error: (error: unknown) => this.#onResults({ options: [], state: 'error', error }),
      });
    }, field.spec.debounce ?? DEBOUNCE);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#request?.unsubscribe();
  }
}
