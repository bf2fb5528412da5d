// `<form-root>`: a whole form. It wires together the helpers in this folder, and renders.
import {
  html,
  nothing,
  type CSSResultGroup,
  type LitElement,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { property } from 'lit/decorators/property.js';
import type {
  Definition,
  Field,
  Form,
  FormSpec,
  Layout,
  SubmitHandler,
  Verdict,
} from '../../engine/index.js';
import { describe } from '../../support/data.js';
import { allOf } from '../../support/lazy.js';
import type { DraftStorage } from '../../keeping/drafts/storage.js';
import type { send } from '../../keeping/request.js';
import { common, fields, headings } from '../../theme/common.js';
import { Contents } from '../container/contents.js';
import { partsOf } from '../shared/parts.js';
import { renderHeader } from '../container/header.js';
import { FORM_LEVEL } from '../model/lineage.js';
import { usesAsterisks } from '../control/frame.js';
import type { FieldLayout, Mark, Renderers } from '../model/context.js';
import { fire } from '../shared/dom.js';
import { ModelElement } from '../model/model-element.js';
import { markdown, renderText } from '../shared/markup.js';
import { renderException, renderLoading } from '../shared/notices.js';
import { Preparation } from '../shared/preparation.js';
import { isPrinting } from '../shared/printing.js';
import { revealField } from '../model/reveal.js';
import { provideRootContext } from '../model/root-link.js';
import { renderButtons, renderOutcome } from './actions.js';
import { renderCompleted } from './completed.js';
import { DraftLink } from './draft-link.js';
import { RELAYED } from './events.js';
import { Flow, type Step } from './flow.js';
import { drafting, paging, reviewing, takingOver } from './loaders.js';
import { renderMarkNote } from './mark-note.js';
import { ModelSource } from './model-source.js';
import { OuterForm } from './outer-form.js';
import { Presses } from './presses.js';
import { ProgressSpeech } from './progress-speech.js';
import { StepControls, type Arrival } from './step-controls.js';
import type { StepHistory } from './step-history.js';
import { styles } from './styles.js';

/** Children that are not drawn, and so are no layout of the page's own. */
const UNDRAWN = 'script, style, template, [data-formloom]';

const renderTitle = (title: unknown): TemplateResult =>
  html`<div part="title form-title" id="title" role="heading" aria-level=${FORM_LEVEL}>
    <slot name="title">${title}</slot>
  </div>`;

/**
 * A whole form. It also has the parts of everything that it draws, each also under a name with its
 * type before it (`checkbox-label`), and a slot named by each field's path (`slot="/email"`).
 *
 * @tag form-root
 * @slot - Your own layout, in place of the drawn one.
 * @slot title - Replaces the title.
 * @slot header - Before the fields.
 * @slot footer - After the fields.
 * @slot actions - Replaces the buttons.
 * @slot mark-note - Replaces the words that explain the asterisk.
 * @slot completed - Replaces the definition's `completed`, once the form has been sent.
 * @slot loading - Replaces the progress view of `src`.
 * @csspart form - The whole form.
 * @csspart title - The title of the form, and of each page and section.
 * @csspart form-title - The title of the form.
 * @csspart header - The title and the hint together.
 * @csspart mark-note - The line that explains the asterisk.
 * @csspart fields - What holds the fields.
 * @csspart steps - The progress through the steps.
 * @csspart step-count - The words "Step 2 of 3".
 * @csspart step-list - The list of steps.
 * @csspart step-item - What holds one step.
 * @csspart step - One step. Its `::before` is its number.
 * @csspart step-title - The title of a step.
 * @csspart tabs - The list of tabs.
 * @csspart tab - One tab.
 * @csspart notice - A notice about the draft.
 * @csspart notice-text - Its words.
 * @csspart completed - The thank-you page. Its Markdown has the parts of `<form-field-content>`.
 * @csspart actions - The row of buttons.
 * @csspart back - The button to the step before.
 * @csspart next - The button to the next step.
 * @csspart submit - The submit button.
 * @csspart button - Any button.
 * @csspart primary - The primary button: Next or Submit.
 * @csspart secondary - A button with words that is not the primary one.
 * @fires {CustomEvent} form-change - A value has changed: `{ path, value, source }`.
 * @fires {CustomEvent} form-state - The loading state has changed: `{ state }`.
 * @fires {CustomEvent} form-validation - The form has become valid or invalid: `{ valid }`.
 * @fires {CustomEvent} form-submit - A submit has succeeded: `{ valid, value, issues }`.
 * @fires {CustomEvent} form-submit-failed - A submit was refused: `{ valid, value, issues }`.
 */
export class FormRoot extends ModelElement<Field> {
  static override styles: CSSResultGroup = [common, fields, headings, styles];

  /** A live form, a definition, or a plain spec. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any typed form will do
  @property({ attribute: false }) model: Form<any, any> | Definition<any> | FormSpec | undefined;
  /** The address of a JSON definition. */
  @property() src: string | undefined;
  /** How several pages are shown. */
  @property() view: 'steps' | 'tabs' | 'single' = 'steps';
  /** Where the labels stand. */
  @property() layout: FieldLayout | undefined;
  /** Which labels are marked: those of required fields, those of optional ones, or none. */
  @property() mark: Mark | undefined;
  /** `compact` makes controls and gaps smaller. */
  @property({ reflect: true }) density: 'compact' | undefined;
  /** Shows the answers as a last step. */
  @property({ type: Boolean }) review = false;
  /** Gives each step an entry in the browser's history, so that Back goes one step back. */
  @property({ type: Boolean }) history = false;
  /** The address to send a valid form to. */
  @property() action: string | undefined;
  /** The HTTP method; the default is `post`. */
  @property() method: string | undefined;
  /** The default is JSON, or `multipart/form-data` where there are files. */
  @property() enctype:
    'application/json' | 'multipart/form-data' | 'application/x-www-form-urlencoded' | undefined;
  /**
   * More headers for the request, or a function, which may be async, that gives them for each one.
   */
  @property({ attribute: false }) headers:
    HeadersInit | (() => HeadersInit | PromiseLike<HeadersInit>) | undefined;
  /** Whether the request carries cookies, as in `fetch`; the default is `same-origin`. */
  @property() credentials: 'omit' | 'same-origin' | 'include' | undefined;
  /**
   * Seconds to wait for the reply, after which its outcome is unknown. By default there is no
   * limit.
   */
  @property({ type: Number }) timeout: number | undefined;
  /** Posts a valid form as a browser posts one, so that the page navigates. */
  @property({ type: Boolean }) native = false;
  /** Sends a valid value in place of `action`, and may return the server's issues. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for `model`
  @property({ attribute: false }) handler: SubmitHandler<any> | undefined;
  /** The words on the submit button. */
  @property({ attribute: 'submit-label' }) submitLabel: string | undefined;
  /** The key under which a draft is saved and restored. */
  @property() draft: string | undefined;
  /** Where drafts are kept, in place of the browser's storage. */
  @property({ attribute: false }) draftStorage: DraftStorage | undefined;
  /** Has the browser ask before the person leaves with changes that are not submitted. */
  @property({ type: Boolean, attribute: 'warn-unsaved' }) warnUnsaved = false;
  /** The tag that draws a type of field in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  /** @internal Makes the request, once it has taken over a plain form. */
  sender: typeof send | undefined;

  readonly #source = new ModelSource(() => this.requestUpdate());
  readonly #contents: Contents = new Contents(this);
  readonly #provide = provideRootContext(this);
  readonly #presses: Presses = new Presses(this);
  readonly #preparation = new Preparation(() => this.#loadForRender());
  readonly #speech = new ProgressSpeech(this);
  readonly #draft = new DraftLink({
    readPage: () => this.#flow?.position ?? null,
    showPage: (position) => this.#flow?.goToPosition(position),
  });
  /** The flow as of the last update. `#currentFlow` first looks whether the form has changed. */
  #flow: Flow | undefined;
  #stepDrawn: Step | undefined;
  #history: StepHistory | undefined;
  /** The form with which it has begun to take over a plain one. */
  #takesOverWith: Form | undefined;
  readonly #controls = new StepControls(() => this.requestUpdate());
  /** Whether it has drawn all the fields of a step. */
  #hasDrawnFields = false;

  constructor() {
    super();
    this.addController(new OuterForm(this));
  }

  /** The live form. */
  get form(): Form | undefined {
    const script = this.querySelector(':scope > script[type="application/json"]');
    this.#source.update(this.model, this.src, script?.textContent?.trim());
    return this.#source.form;
  }

  /** The page that is shown, in `steps` and `tabs`. To set it checks nothing. */
  get page(): Layout | 'review' | undefined {
    return this.#currentFlow?.current;
  }

  set page(step: Layout | 'review' | undefined) {
    void this.#currentFlow?.go(step);
  }

  /** Checks the form and sends it. It resolves to nothing if the handler or the request failed. */
  async submit(): Promise<Verdict | undefined> {
    this.#presses.markActed();
    return this.#currentFlow?.keeper.submit(this);
  }

  /** Checks the current page and goes on. Tells whether it passed. */
  async next(): Promise<boolean> {
    this.#presses.markActed();
    return this.#currentFlow?.next() ?? false;
  }

  /** Goes to the step before. It checks nothing. */
  async back(): Promise<void> {
    this.#presses.markActed();
    await this.#currentFlow?.back();
  }

  /** Resets the form, and goes to its first page. */
  reset(): void {
    this.form?.reset();
    this.page = this.#currentFlow?.steps[0];
  }

  /** Turns to a field's page, scrolls to the field and focuses it. */
  async focusField(path: string): Promise<void> {
    this.sync();
    if (this.form) await revealField(this.form.field(path), this);
  }

  /** @internal Whether the page lays the fields out itself, in the default slot. */
  get hasOwnLayout(): boolean {
    return [...this.children].some(
      (child) => !child.getAttribute('slot') && !child.matches(UNDRAWN),
    );
  }

  /** @internal */
  get hasNextStep(): boolean {
    return !!this.#flow?.hasNext;
  }

  /** @internal An element of the page's own comes before one that is drawn. */
  async focusPart(selector: string): Promise<void> {
    const element =
      this.querySelector<LitElement>(selector) ??
      this.renderRoot.querySelector<LitElement>(selector);
    await element?.updateComplete;
    element?.focus();
  }

  /** @internal Focuses the current page, or else the first thing that is drawn. */
  focusFields(): void {
    void this.updateComplete.then(() => this.focusPart('form-page, [exportparts]'));
  }

  /** @internal */
  override async reveal(field: Field): Promise<boolean> {
    await this.#flow?.goToField(field);
    return false;
  }

  /** @internal */
  resume(position: number | 'review', hasErrors: boolean): void {
    const flow = this.#currentFlow;
    flow?.goToPosition(position);
    const shown = flow?.current === 'review' ? undefined : flow?.current;
    if (hasErrors) void flow?.summarize(flow.hasNext ? shown : flow.form.root, false);
  }

  /** @internal */
  get awaited(): Arrival['awaited'] | undefined {
    return this.#arrival?.awaited;
  }

  /** @internal */
  loadCode(): Promise<unknown> | undefined {
    return allOf(this.#loadOwnCode(), this.#arrival?.done);
  }

  get #arrival(): Arrival | undefined {
    const flow = this.#currentFlow;
    return flow && !this.hasOwnLayout ? this.#controls.load(flow, this.renderers) : undefined;
  }

  /** The first step is drawn as far as its controls have come. A later one appears whole. */
  #loadForRender(): Promise<unknown> | undefined {
    const arrival = this.#arrival;
    return allOf(this.#loadOwnCode(), this.#hasDrawnFields && arrival?.done);
  }

  #loadOwnCode(): Promise<unknown> | undefined {
    const flow = this.#currentFlow;
    const spec = flow?.form.root.spec;
    return allOf(
      (spec?.markup || spec?.completed) && markdown.load(),
      this.draft && drafting.load(),
      this.review && reviewing.load(),
      flow?.current && paging.load(),
    );
  }

  override connectedCallback(): void {
    this.#source.resume();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#draft.release();
    this.#history?.follow(undefined);
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => {
      if (!this.isConnected) this.#source.pause();
    });
  }

  /** @internal */
  protected find(): Field | undefined {
    return this.#currentFlow?.form.root;
  }

  /** @internal */
  protected override listen({ form }: Field): () => void {
    const flow = this.#flowFor(form);
    const { keeper } = flow;
    const warn = (event: Event): void => {
      if (this.warnUnsaved && keeper.hasUnsentChanges) event.preventDefault();
    };
    addEventListener('beforeunload', warn);
    const stops = [
      () => removeEventListener('beforeunload', warn),
      form.subscribe(() => this.requestUpdate()),
      form.on('change', () => this.#retryInBackground()),
      // The draft may speak in the middle of an update, which would drop the request.
      keeper.machine.subscribe(() => queueMicrotask(() => this.requestUpdate())),
      form.on('submit', () => {
        void flow.summarize(undefined);
        if (this.#isCompleted(flow)) {
          void this.updateComplete.then(() => this.focusPart('#completed'));
        } else if (!this.native && (this.handler || this.action != null)) {
          // A page that only listens for the event has sent nothing yet, as far as the form knows.
          this.announce('ui.sent');
        }
      }),
      form.on('submit-failed', () => flow.summarize(form.root, !keeper.wasEditedSinceSubmit)),
      ...Object.entries(RELAYED).map(([type, name]) =>
        form.on(name, (detail) => fire(this, type, detail)),
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** @internal The fields wait for the draft's code, so that no keystroke comes before it. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const loading = this.#plainForm ? undefined : this.#preparation.wait();
    return loading ? loading.then(() => this.scheduleUpdate()) : super.scheduleUpdate();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    const isSettled = await super.getUpdateComplete();
    const arrival = this.#plainForm ? undefined : this.#arrival;
    return arrival ? arrival.done.then(() => this.getUpdateComplete()) : isSettled;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { form, layout, mark, renderers, draft, draftStorage } = this;
    this.#provide({ form, layout, mark, renderers });
    const isReady = this.isConnected && !this.#plainForm;
    this.#draft.update(isReady ? this.#flow?.keeper : undefined, draft, draftStorage);
  }

  protected override render(): unknown {
    const flow = this.#currentFlow;
    if (this.#plainForm) return html`<slot></slot>`;
    if (!flow) return this.#renderWithoutForm();
    const { root } = flow.form;
    const { current } = flow;
    const { slots, mark, awaited } = this.#contents.drawing;
    const title = root.words(root.spec.title);
    const hasHeading = title || slots.has('title');
    const heading = hasHeading ? renderTitle(renderText(root, 'title', title)) : undefined;
    const isTabs = this.view === 'tabs' && !!current;
    const explainsMark = usesAsterisks(mark) && current !== 'review' && !this.hasOwnLayout;
    const buttons = slots.has('actions') ? nothing : this.#renderButtons(flow);
    if (this.#isCompleted(flow)) return renderCompleted(this, root, heading);
    const end = html`<slot name="footer"></slot>${renderOutcome(flow.keeper, this.locale)}
      <div part="actions"><slot name="actions">${buttons}</slot></div>`;
    return html`<div part="form" role="form" aria-labelledby=${heading ? 'title' : nothing}>
      ${renderHeader(heading, root)}<slot name="header"></slot>
      ${this.#renderLoadFailure()}${this.#draft.render(this)}
      ${this.#renderNavigation(flow, isTabs)} ${this.#renderSummary(flow)}
      ${explainsMark ? renderMarkNote(root) : nothing}
      <div
        id="panel"
        role=${isTabs ? 'tabpanel' : nothing}
        aria-labelledby=${isTabs ? 'tab' : nothing}
      >
        ${this.#renderFields(root, current)}
      </div>
      ${awaited ? nothing : end}
    </div>`;
  }

  protected override updated(): void {
    const flow = this.#flow;
    if (!flow) return;
    const plain = this.#plainForm;
    if (plain) {
      this.#takeOver(plain, flow.form).catch(console.error);
      return;
    }
    this.#hasDrawnFields ||= !this.awaited;
    const isStepwise = (this.view ?? 'steps') === 'steps';
    const keepsHistory = this.history && isStepwise && this.isConnected;
    if (keepsHistory && paging.module) this.#history ??= new paging.module.StepHistory();
    this.#history?.follow(keepsHistory ? flow : undefined, this.#isCompleted(flow));
    this.#speech.follow(flow, isStepwise);
    if (flow.current === this.#stepDrawn) return;
    this.#stepDrawn = flow.current;
    // A draft may bring answers for pages that have never been drawn.
    setTimeout(() => paging.module?.prepareToPrint(flow.form.root));
  }

  /** An edit that came while the answers were under way has yet to be sent, so the form stays. */
  #isCompleted({ form, keeper }: Flow): boolean {
    const { answers, sending } = keeper.machine.state;
    const hasThanks = form.root.spec.completed || this.#contents.drawing.slots.has('completed');
    return !!hasThanks && answers === 'sent' && sending === 'idle';
  }

  #renderWithoutForm(): unknown {
    const source = this.#source;
    if (!source.error) return source.isLoading ? renderLoading(this.say('ui.loading')) : nothing;
    const isFetched = this.src && !this.model;
    const retry = { label: this.say('ui.retry'), run: () => source.retry() };
    return renderException(source.error, isFetched ? retry : undefined);
  }

  /**
   * The form works without its draft, its review and its step bar, so a failure to load their code
   * holds up nothing.
   */
  #renderLoadFailure(): unknown {
    const { failure } = this.#preparation;
    if (!failure) return nothing;
    const words = this.say('ui.failed', { cause: describe(failure) });
    return renderException(words, { label: this.say('ui.retry'), run: () => this.#retry() });
  }

  #renderNavigation(flow: Flow, isTabs: boolean): unknown {
    const { steps, current } = flow;
    if (!current) return nothing;
    // Among tabs the focus stays on the tab.
    const go = (step: Step): unknown => flow.go(step, !isTabs);
    return paging.module?.renderNavigation(
      this,
      { steps, current, locale: this.locale, go },
      isTabs,
    );
  }

  #renderSummary({ summarized }: Flow): unknown {
    if (!summarized || this.querySelector('form-summary')) return nothing;
    const parts = partsOf('form-summary').join();
    return html`<form-summary .model=${summarized} exportparts=${parts}></form-summary>`;
  }

  #renderFields(root: Field, current: Step | undefined): unknown {
    if (this.hasOwnLayout) return html`<slot></slot>`;
    if (current === 'review') {
      const parts = [...partsOf('form-review'), 'is-empty'].join();
      return html`<form-review .model=${root.form} exportparts=${parts}></form-review>`;
    }
    const shown = root.children.filter(
      (part) => !current || isPrinting() || part === current || !part.traits.isPage,
    );
    return this.#contents.draw(shown, root.spec.columns);
  }

  #renderButtons({ hasBack, hasNext, busy }: Flow): unknown {
    return renderButtons({
      locale: this.locale,
      submitLabel: this.submitLabel,
      hasBack,
      hasNext,
      busy,
      onBack: () => this.back(),
      onAdvance: this.#presses.advance,
    });
  }

  get #plainForm(): HTMLFormElement | null {
    return this.querySelector(':scope > form[data-formloom]');
  }

  /** If its code fails to load, the plain form goes on working. */
  async #takeOver(plain: HTMLFormElement, form: Form): Promise<void> {
    if (form === this.#takesOverWith) return;
    this.#takesOverWith = form;
    await takingOver.load();
    await takingOver.module?.takeOver(this, plain, form);
  }

  #retry(): void {
    this.#preparation.reset();
    this.requestUpdate();
  }

  /** Asks again for the code that failed to load, without holding up the update. */
  #retryInBackground(): void {
    if (!this.#preparation.failure) return;
    Promise.resolve(this.loadCode()).then(
      () => this.#retry(),
      // The notice of the first failure is still shown.
      () => {},
    );
  }

  get #currentFlow(): Flow | undefined {
    const { form } = this;
    this.#flow = form && this.#flowFor(form);
    return this.#flow;
  }

  /** A form keeps its flow for as long as the root shows it. */
  #flowFor(form: Form): Flow {
    return this.#flow?.form === form ? this.#flow : new Flow(this, form);
  }
}
