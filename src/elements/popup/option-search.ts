import { Subject, catchError, map, of, startWith, switchMap, timer, type Observable } from 'rxjs';
import type { Field, Option } from '../../engine/index.js';
import { localize } from '../../engine/messages/catalogue.js';
import { OptionList } from '../../engine/rules/options.js';
import { fold } from '../../formatters/digits.js';

export interface Results {
  options: readonly Option[];
  state: 'loading' | 'ready' | 'error';
  error?: unknown;
}

const DEBOUNCE = 250;
const foldedLabels = new WeakMap<object, [locale: string, options: readonly Option[], labels: string[]]>();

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
  return words.length ? options.filter((_, i) => words.every((word) => labels[i].includes(word))) : options;
}

function resultsFor(field: Field, query: string): Observable<Results> {
  const isKnown = !field.remote || (!query && !field.spec.suggestions && field.state === 'ready');
  if (isKnown) return of({ options: filter(field, query), state: 'ready' });
  return timer(field.spec.debounce ?? DEBOUNCE).pipe(
    switchMap(() => field.search(query)),
    map((options): Results => ({ options, state: 'ready' })),
    catchError((error: unknown) => of<Results>({ options: [], state: 'error', error })),
    startWith<Results>({ options: [], state: 'loading' }),
  );
}

/** Finds the options for each query. A new query aborts the last, so a late reply is never shown. */
export class OptionSearch {
  readonly #queries = new Subject<[Field, string] | undefined>();

  constructor(onResults: (results: Results) => void) {
    this.#queries.pipe(switchMap((request) => (request ? resultsFor(...request) : of()))).subscribe(onResults);
  }

  ask(field: Field, query: string): void {
    this.#queries.next([field, query]);
  }

  cancel(): void {
    this.#queries.next(undefined);
  }
}
