import type { Field, Form, Layout } from '../../engine/index.js';
import { keeperOf, type Keeper } from '../../keeping/keeper.js';
import type { FormRoot } from './element.js';

/** A page, or the review at the end. */
export type Step = Layout | 'review';

/** The person's way through one form: the current step, and going on and back. */
export class Flow {
  /** Whose errors the summary lists. */
  summarized: Field | Layout | undefined;
  readonly keeper: Keeper;
  readonly #host: FormRoot;
  readonly #form: Form;
  #chosen: Step | undefined;
  #isChecking = false;

  constructor(host: FormRoot, form: Form) {
    this.#host = host;
    this.#form = form;
    this.keeper = keeperOf(form, window);
  }

  get busy(): boolean {
    return this.#isChecking || this.keeper.machine.isBusy;
  }

  /** The pages that are not hidden, and the review; none where everything is drawn at once. */
  get steps(): Step[] {
    const host = this.#host;
    const pages = this.#form.pages;
    if (host.view === 'single' || host.hasOwnLayout || (pages.length < 2 && !host.review))
      return [];
    const shown: Step[] = pages.length
      ? pages.filter((page) => !page.hidden)
      : [this.#form.root as never];
    return host.review ? [...shown, 'review'] : shown;
  }

  /** A page that becomes hidden gives way to the next that is not. */
  get current(): Step | undefined {
    const { steps } = this;
    const chosen = this.#chosen;
    if (!chosen || steps.includes(chosen)) return chosen ?? steps[0];
    const { pages } = this.#form;
    return (
      pages.slice(pages.indexOf(chosen as Layout)).find((page) => steps.includes(page)) ??
      steps.at(-1)
    );
  }

  /** The current step as a draft keeps it: the index among all pages, or `review`. */
  get position(): number | 'review' | null {
    const { current } = this;
    if (!current || current === 'review') return current ?? null;
    return this.#form.pages.indexOf(current);
  }

  goToPosition(position: number | 'review' | null): void {
    void this.go(position === 'review' ? position : this.#form.pages[position ?? 0]);
  }

  get hasNext(): boolean {
    return this.#host.view !== 'tabs' && this.current !== this.steps.at(-1);
  }

  async go(step: Step | undefined, focus = false): Promise<void> {
    if (!step) return;
    this.#chosen = step;
    if (this.summarized !== this.#form.root && this.summarized !== step)
      this.summarized = undefined;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    if (focus) await this.#host.focusPart('form-page, form-review');
  }

  back(): Promise<void> {
    return this.go(this.steps[this.steps.indexOf(this.current!) - 1], true);
  }

  /** Checks the current page alone, and goes on if it passes. */
  async next(): Promise<boolean> {
    const page = this.current;
    if (!page || page === 'review' || this.busy) return false;
    const { edits } = this.keeper;
    const valid = await this.#check(page);
    if (page !== this.current) return false;
    if (valid) await this.go(this.steps[this.steps.indexOf(page) + 1], true);
    else await this.summarize(page, edits === this.keeper.edits);
    return valid;
  }

  /**
   * @param focus - Not where the person has typed on while the checks ran, since their next keys
   * would be lost.
   */
  async summarize(part: Field | Layout | undefined, focus = true): Promise<void> {
    this.summarized = part;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    if (part && focus) await this.#host.focusPart('form-summary');
  }

  async #check(page: Layout): Promise<boolean> {
    this.#isChecking = true;
    this.#host.requestUpdate();
    try {
      return await page.mayLeave();
    } finally {
      this.#isChecking = false;
      this.#host.requestUpdate();
    }
  }
}
