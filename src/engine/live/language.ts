// The language of a live form, whose strings may have to load first. Until they have, it speaks
// English.
import { loadLocale } from '../../i18n/load.js';
import { canonicalLocale } from '../../i18n/locale.js';
import type { Environment } from '../evaluate/environment.js';

export class Language {
  /** Whether the program, and not the page, chose it. */
  #isChosen: boolean;
  #loadsUnderWay = 0;
  readonly #evaluator: Pick<Environment, 'wording' | 'onError'>;
  readonly #onChange: () => void;

  /** @param isChosen - Whether the evaluator's language is the program's choice. */
  constructor(
    evaluator: Pick<Environment, 'wording' | 'onError'>,
    isChosen: boolean,
    onChange: () => void,
  ) {
    this.#evaluator = evaluator;
    this.#isChosen = isChosen;
    this.#onChange = onChange;
    this.load();
  }

  get isLoading(): boolean {
    return this.#loadsUnderWay > 0;
  }

  /** A fallback gives way to a language that the program has chosen. */
  set(given: string, isFallback: boolean): void {
    if (isFallback && this.#isChosen) return;
    const { wording } = this.#evaluator;
    const locale = canonicalLocale(given);
    this.#isChosen = !isFallback;
    if (locale === wording.locale) return;
    wording.setLocale(locale);
    this.load();
    this.#onChange();
  }

  /** Loads its strings, unless they are there. */
  load(): void {
    const { wording, onError } = this.#evaluator;
    const loading = loadLocale(wording.locale);
    if (!loading) return;
    this.#loadsUnderWay++;
    void loading.catch(onError).then(() => {
      this.#loadsUnderWay--;
      this.#onChange();
    });
  }
}
