// The person's way through one form: the current step, going on and back, and whose errors the
// summary lists.
import type { Field, Form, Layout } from '../../engine/index.js';
import { keeperOf, type Keeper } from '../../keeping/keeper.js';
import { lineageOf } from '../model/lineage.js';

/** A page, or the review at the end. */
export type Step = Layout | 'review';

export interface FlowHost {
  readonly view: 'steps' | 'tabs' | 'single';
  readonly review: boolean;
  readonly hasOwnLayout: boolean;
  readonly updateComplete: Promise<unknown>;
  requestUpdate(): void;
  /** Focuses the first element that matches, once that has rendered. */
  focusPart(selector: string): Promise<void>;
}

export class Flow {
  readonly form: Form;
  readonly keeper: Keeper;
  readonly #host: FlowHost;
  /** The step that was last gone to. It may have become hidden since. */
  #chosen: Step | undefined;
  #summarized: Field | Layout | undefined;
  #isChecking = false;

  constructor(host: FlowHost, form: Form) {
    this.#host = host;
    this.form = form;
    this.keeper = keeperOf(form, window);
  }

  /** The page, or the whole form, whose errors the summary lists. */
  get summarized(): Field | Layout | undefined {
    return this.#summarized;
  }

  get busy(): boolean {
    return this.#isChecking || this.keeper.machine.isBusy;
  }

  /** The pages that are not hidden, and the review; none where everything is drawn at once. */
  get steps(): Step[] {
    const { view, review } = this.#host;
    const { pages, root } = this.form;
    if (view === 'single' || this.#host.hasOwnLayout || (pages.length < 2 && !review)) return [];
    // A form with a review and no pages is itself the step before the review.
    const shown: Step[] = pages.length ? pages.filter((page) => !page.hidden) : [root as never];
    return review ? [...shown, 'review'] : shown;
  }

  /** A page that becomes hidden gives way to the next that is not. */
  get current(): Step | undefined {
    const { steps } = this;
    const chosen = this.#chosen;
    if (!chosen) return steps[0];
    if (steps.includes(chosen)) return chosen;
    const { pages } = this.form;
    const later = pages.slice(pages.indexOf(chosen as Layout));
    return later.find((page) => steps.includes(page)) ?? steps.at(-1);
  }

  /** The current step as a draft keeps it: the index among all pages, or `review`. */
  get position(): number | 'review' | null {
    const { current } = this;
    if (!current || current === 'review') return current ?? null;
    return this.form.pages.indexOf(current);
  }

  get hasBack(): boolean {
    return this.#host.view !== 'tabs' && this.current !== this.steps[0];
  }

  get hasNext(): boolean {
    return this.#host.view !== 'tabs' && this.current !== this.steps.at(-1);
  }

  async go(step: Step | undefined, focus = false): Promise<void> {
    if (!step) return;
    this.#chosen = step;
    // The summary of a page goes with that page; that of the whole form stays.
    if (this.#summarized !== this.form.root && this.#summarized !== step) {
      this.#summarized = undefined;
    }
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    if (focus) await this.#host.focusPart('form-page, form-review');
  }

  goToPosition(position: number | 'review' | null): void {
    void this.go(position === 'review' ? position : this.form.pages[position ?? 0]);
  }

  /** A field that is on no page is drawn with every step but the review. */
  goToField(field: Field): Promise<void> {
    const { steps } = this;
    const lineage: unknown[] = lineageOf(field);
    const fallback = this.current === 'review' ? steps[0] : undefined;
    return this.go(steps.find((step) => lineage.includes(step)) ?? fallback);
  }

  back(): Promise<void> {
    const { steps, current } = this;
    return this.go(current && steps[steps.indexOf(current) - 1], true);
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
    this.#summarized = part;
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
