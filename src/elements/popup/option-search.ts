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

const DEBOUNCE = 250;
const foldedLabels = new WeakMap<
  object,
  [locale: string, options: readonly Option[], labels: string[]]
>();

/** The options whose labels hold each word of the query, whatever their case and accents. */
function filter(field: Field, query: string): readonly Option[] {
  const { locale } = field.form;
  const { suggestions } = field.spec;
  const source = suggestions ?? field.options;
  if (foldedLabels.get(source)?.[0] !== locale) {
    const options = suggestions
      ? new OptionList(suggestions, undefined).items.map((item) => ({
          ...item,
          label: localize(item.label, locale),
          group: localize(item.group, locale),
        }))
      : field.options;
    foldedLabels.set(source, [locale, options, options.map(({ label }) => fold(label))]);
  }
  const [, options, labels] = foldedLabels.get(source)!;
  const words = fold(query).split(/\s+/).filter(Boolean);
  return words.length
    ? options.filter((_, i) => words.every((word) => labels[i].includes(word)))
    : options;
}

/**
 * Finds the options for each query. A new query aborts the last, so a late reply is never shown.
 */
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
