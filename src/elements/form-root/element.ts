import { ContextProvider } from '@lit/context';
import { html, nothing, type CSSResultGroup, type LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type {
  Definition,
  Field,
  Form,
  FormSpec,
  Layout,
  SubmitHandler,
  Verdict,
} from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { describe, same } from '../../support/data.js';
import { allOf } from '../../support/lazy.js';
import type { DraftStorage } from '../../keeping/drafts/storage.js';
import { common, fields, headings } from '../../theme/common.js';
import { Contents } from '../container/contents.js';
import {
  rootContext,
  type FieldLayout,
  type Renderers,
  type RootContext,
} from '../model/context.js';
import { fire } from '../shared/dom.js';
import { ModelElement } from '../model/model-element.js';
import { renderException, renderLoading } from '../shared/notices.js';
import { revealField } from '../model/reveal.js';
import { renderButtons, renderOutcome } from './actions.js';
import { DraftLink } from './draft-link.js';
import { RELAYED } from './events.js';
import { Flow, type Step } from './flow.js';
import { drafting, paging, reviewing } from './loaders.js';
import { ModelSource } from './model-source.js';
import { Presses } from './presses.js';
import { styles } from './styles.js';

const REVIEW_PARTS =
  'review,review-title,review-heading,review-answer,review-label,review-value,review-change';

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
 * @slot loading - Replaces the progress view of `src`.
 * @csspart form - The whole form.
 * @csspart title - The title of the form, and of each page and section.
 * @csspart form-title - The title of the form.
 * @csspart steps - The progress through the steps.
 * @csspart step - One step.
 * @csspart tabs - The list of tabs.
 * @csspart tab - One tab.
 * @csspart notice - A notice about the draft.
 * @csspart actions - The row of buttons.
 * @csspart back - The button to the step before.
 * @csspart next - The button to the next step.
 * @csspart submit - The submit button.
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
  /** `compact` makes controls and gaps smaller. */
  @property({ reflect: true }) density: 'compact' | undefined;
  /** Shows the answers as a last step. */
  @property({ type: Boolean }) review = false;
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

  /** @internal */
  flow: Flow | undefined;

  readonly #source = new ModelSource(() => this.requestUpdate());
  readonly #contents = new Contents(this as never);
  readonly #provider = new ContextProvider(this, { context: rootContext });
  #flowOf: Form | undefined;
  readonly #presses: Presses = new Presses(this);
  readonly #draft = new DraftLink({
    readPage: () => this.flow?.position ?? null,
    showPage: (position) => this.flow?.goToPosition(position),
  });
  #loadFailure: unknown;

  /** The live form. */
  get form(): Form | undefined {
    const script = this.querySelector(
      ':scope > script[type="application/json"]',
    )?.textContent?.trim();
    this.#source.update(this.model, this.src, script);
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
    this.#presses.acted();
    return this.#currentFlow?.keeper.submit(this);
  }

  /** Checks the current page and goes on. Tells whether it passed. */
  async next(): Promise<boolean> {
    this.#presses.acted();
    return this.#currentFlow?.next() ?? false;
  }

  /** Goes to the step before. It checks nothing. */
  async back(): Promise<void> {
    this.#presses.acted();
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

  /** @internal */
  get hasOwnLayout(): boolean {
    return [...this.children].some(
      ({ slot, localName }) => !slot && !/^(script|style|template)$/.test(localName),
    );
  }

  /** @internal */
  async focusPart(selector: string): Promise<void> {
    const element =
      this.querySelector<LitElement>(selector) ??
      this.shadowRoot!.querySelector<LitElement>(selector);
    await element?.updateComplete;
    element?.focus();
  }

  /** @internal */
  focusFields(): void {
    void this.updateComplete.then(() => this.focusPart('form-page, [exportparts]'));
  }

  /** @internal */
  override async reveal(field: Field): Promise<boolean> {
    const steps: unknown[] = this.flow!.steps;
    let part: Field | Layout | undefined = field;
    while (part && !steps.includes(part)) part = part.parent;
    await this.flow!.go(
      (part as Step | undefined) ?? (this.page === 'review' ? this.flow!.steps[0] : undefined),
    );
    return false;
  }

  override connectedCallback(): void {
    this.#source.resume();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#draft.release();
    // An element that is only being moved is back before this runs.
    queueMicrotask(() => this.isConnected || this.#source.pause());
  }

  /** @internal */
  protected find(): Field | undefined {
    return this.#currentFlow && this.form!.root;
  }

  /** @internal */
  protected override listen({ form }: Field): () => void {
    const { keeper } = this.flow!;
    const warn = (event: Event): unknown =>
      this.warnUnsaved && keeper.hasUnsentChanges && event.preventDefault();
    addEventListener('beforeunload', warn);
    const stops = [
      () => removeEventListener('beforeunload', warn),
      form.subscribe(() => this.requestUpdate()),
      form.on('change', () => this.#retryLoad()),
      // The draft may speak in the middle of an update, which would drop the request.
      keeper.machine.subscribe(() => queueMicrotask(() => this.requestUpdate())),
      form.on('submit', () => this.flow!.summarize(undefined)),
      form.on('submit-failed', () => this.flow!.summarize(form.root, !keeper.wasEditedSinceSubmit)),
      ...Object.entries(RELAYED).map(([type, name]) =>
        form.on(name, (detail) => fire(this, type, detail)),
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** @internal The fields wait for the draft's code, so that no keystroke comes before it. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const loading = !this.#loadFailure && this.#load();
    return loading
      ? loading
          .catch((error: unknown) => (this.#loadFailure = error))
          .then(() => this.scheduleUpdate())
      : super.scheduleUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { form, layout, renderers, draft, draftStorage } = this;
    const context: RootContext = { form, layout, renderers };
    if (!same(context, this.#provider.value)) this.#provider.setValue(context);
    this.#draft.update(this.isConnected ? this.flow?.keeper : undefined, draft, draftStorage);
  }

  protected override render(): unknown {
    const { form, flow } = this;
    const source = this.#source;
    if (source.error)
      return renderException(
        source.error,
        this.src && !this.model
          ? { label: this.say('ui.retry'), run: () => source.retry() }
          : undefined,
      );
    if (!form || !flow) return source.loading ? renderLoading(this.say('ui.loading')) : nothing;
    const { steps, current, summarized } = flow;
    const { root } = form;
    const title = localize(root.spec.title, this.locale);
    const hasTitle = title || this.#contents.drawing.slots.has('title');
    const isTabs = this.view === 'tabs' && !!current;
    const navigation = current && {
      steps,
      current,
      locale: this.locale,
      go: (step: Step) => flow.go(step, !isTabs),
    };
    return html`<div part="form" role="form" aria-labelledby=${hasTitle ? 'title' : nothing}>
      <div class="header" ?hidden=${!hasTitle && !root.hint}>
        ${hasTitle ? html`<div part="title form-title" id="title" role="heading" aria-level="2"><slot name="title">${title}</slot></div>` : nothing}
        ${root.hint ? html`<div part="hint" class="muted">${root.hint}</div>` : nothing}
      </div>
      <slot name="header"></slot>
      ${this.#renderLoadFailure()}${this.#draft.render(this)}
      ${navigation && paging.module?.renderNavigation(this, navigation, isTabs)}
      ${summarized && !this.querySelector('form-summary') ? html`<form-summary .model=${summarized} exportparts="summary,summary-title,summary-link"></form-summary>` : nothing}
      <div
        id="panel"
        role=${isTabs ? 'tabpanel' : nothing}
        aria-labelledby=${isTabs ? 'tab' : nothing}
      >
        ${this.#renderFields(root, current)}
      </div>
      <slot name="footer"></slot>
      ${renderOutcome(flow.keeper, this.locale)}
      <div part="actions">
        <slot name="actions"
          >${this.#contents.drawing.slots.has('actions') ? nothing : renderButtons(this, flow, this.#presses.advance)}</slot
        >
      </div>
    </div>`;
  }

  /**
   * The form works without its draft, its review and its step bar, so a failure to load their code
   * holds up nothing.
   */
  #renderLoadFailure(): unknown {
    if (!this.#loadFailure) return nothing;
    const run = (): void => {
      this.#loadFailure = undefined;
      this.requestUpdate();
    };
    const words = this.say('ui.failed', { cause: describe(this.#loadFailure) });
    return renderException(words, { label: this.say('ui.retry'), run });
  }

  /** Asks again for the code that failed to load, without holding up the update. */
  #retryLoad(): void {
    const recover = (): void => {
      this.#loadFailure = undefined;
      this.requestUpdate();
    };
    if (this.#loadFailure) Promise.resolve(this.#load()).then(recover, () => {});
  }

  #load(): Promise<unknown> | undefined {
    const hasSteps = this.#currentFlow?.current;
    return allOf(
      this.draft && drafting.load(),
      this.review && reviewing.load(),
      hasSteps && paging.load(),
    );
  }

  #renderFields(root: Field, current: Step | undefined): unknown {
    if (this.hasOwnLayout) return html`<slot></slot>`;
    if (current === 'review')
      return html`<form-review .model=${root.form} exportparts=${REVIEW_PARTS}></form-review>`;
    const parts = root.children.filter(
      (part) => !current || part === current || part.type !== 'page',
    );
    return this.#contents.draw(parts, root.spec.columns);
  }

  get #currentFlow(): Flow | undefined {
    const { form } = this;
    if (form !== this.#flowOf) [this.#flowOf, this.flow] = [form, form && new Flow(this, form)];
    return this.flow;
  }
}
