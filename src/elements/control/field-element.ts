// The base class of every control. It holds the public face and the hooks that a subclass fills in;
// the native form, the lone field, loading and ARIA are each done by a module beside it.
import {
  nothing,
  type CSSResultGroup,
  type LitElement,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field, Message, NodeSpec, Rule, ShowIssues, Text } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { mayBeStored } from '../../keeping/secrets.js';
import { isMissing, same } from '../../support/data.js';
import { common } from '../../theme/common.js';
import { holdsFields } from '../container/contents.js';
import { CONTROL_PARTS, givenParts } from '../shared/parts.js';
import type { FieldLayout, Mark } from '../model/context.js';
import { hushIssues } from '../model/issue-speech.js';
import { ModelElement } from '../model/model-element.js';
import { hasFocus, setAttributes, slotted } from '../shared/dom.js';
import { languageAt } from '../shared/language.js';
import { renderException, renderIssue } from '../shared/notices.js';
import { Preparation } from '../shared/preparation.js';
import { isPrinting } from '../shared/printing.js';
import { ariaAttributes, takesRequired } from './aria.js';
import { affixesOf, saidAround, saidByPage } from './description.js';
import { inSpec, specPropertiesOf } from './in-spec.js';
import type { CellTraits } from './cell-traits.js';
import { statePartsOf, statesOf } from './field-states.js';
import { fieldStyles } from './field-styles.js';
import { toFormValue, type FormValue } from './form-value.js';
import {
  FRAME_SLOTS,
  renderBlocked,
  renderFrame,
  renderHint,
  renderLabel,
  type Arrangement,
} from './frame.js';
import { watchLeaving } from './leaving.js';
import { NativeForm, type RestorableState } from './native-form.js';
import { describeValue, isObstacle, renderObstacleOf } from './obstacle.js';
import { Standalone, writeValue } from './standalone.js';
import { adoptListener, isVueRepeating, noteTickValue, valueForVue } from './v-model.js';
import { Voice } from './voice.js';
import { VueData, isVueData } from './vue-data.js';

/**
 * The base class of every control. A subclass renders an element with `part="input"` and calls
 * `edit`; the label, hint, messages, ARIA wiring, events and native form behaviour come from here.
 *
 * @slot label - Replaces the label.
 * @slot hint - Replaces the hint.
 * @slot prefix - Before the input.
 * @slot suffix - After the input.
 * @slot error - Replaces the words of an error.
 * @slot error-icon - Replaces the icon of an error.
 * @slot loading - Replaces the progress view.
 * @slot exception - Replaces the words of a failure to load.
 * @cssstate invalid - It shows an error.
 * @cssstate warning - It shows a warning.
 * @cssstate required - It must be answered.
 * @cssstate disabled - It is disabled.
 * @cssstate readonly - It cannot be edited.
 * @cssstate hidden - The model hides it.
 * @cssstate empty - Its value is missing.
 * @cssstate dirty - Its value differs from the first.
 * @cssstate touched - The person has left it.
 * @cssstate pending - A rule, load or upload is under way.
 * @fires {Event} input - Once for each edit by the person.
 * @fires {Event} change - Straight after `input`.
 */
export abstract class FieldElement<T = unknown> extends ModelElement<Field<T>> {
  static formAssociated = true;
  static override styles: CSSResultGroup = [common, fieldStyles];
  /** @internal How it stands in a table's cell. */
  declare static inCell?: CellTraits;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  /** @internal A picture of a field's value, which `<form-review>` shows as a part of this name. */
  static illustrate?(field: Field, part: string): unknown;
  /** The parts that `<form-root>` passes on. A subclass adds its own. */
  static parts: readonly string[] = CONTROL_PARTS;

  /** A field's value in words, for a table's cells and for `<form-review>`. */
  static describe(field: Field): string {
    return describeValue(field.plainValue);
  }

  /**
   * Starts to load whatever a field needs, and gives nothing once that is there. Drawing waits for
   * it.
   */
  static prepare(_field: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return undefined;
  }

  /** The field to draw. */
  @property({ attribute: false }) model: Field<T> | undefined;
  /** The path of the field to draw, in the model of the `<form-root>` around it. */
  @property() path: string | undefined;
  /** Its name in a native form. */
  @property({ reflect: true }) name: string | undefined;
  /** The value that it starts with and is reset to, as text. */
  @property({ attribute: 'value' }) defaultValue: string | undefined;
  /** Greys it out, and leaves it out of a native form. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** The label. */
  @property(inSpec()) label: string | undefined;
  /** The noun that messages use in place of a label that is a question. */
  @property(inSpec({ attribute: 'short-label' })) shortLabel: string | undefined;
  /** Hides the label from sight. A screen reader still says it. */
  @property(inSpec({ type: Boolean, attribute: 'hide-label' })) hideLabel: boolean | undefined;
  /** Help that stands beside the input. */
  @property(inSpec()) hint: string | undefined;
  /** What it shows while it is empty. */
  @property(inSpec()) placeholder: string | undefined;
  /** Makes a missing value an error. */
  @property(inSpec({ type: Boolean })) required: boolean | undefined;
  /** Shows and sends the value, but takes no edit. */
  @property(inSpec({ type: Boolean })) readonly: boolean | undefined;
  /** When its issues show. Without a model the default is `after-blur`. */
  @property(inSpec({ attribute: 'show-issues' })) showIssues: ShowIssues | undefined;
  /** More checks of the value; as an attribute, JSON. */
  @property(inSpec({ type: Array })) rules: readonly Rule<T>[] | undefined;
  /** Your own words for its issues, by their codes; as an attribute, JSON. */
  @property(inSpec({ type: Object })) messages: Record<string, Message> | undefined;
  /** Where the label stands. Inside a `<form-root>` the default is the root's. */
  @property({ reflect: true }) layout: FieldLayout | undefined;
  /** Whether it is marked when required, when optional, or never. The default is the root's. */
  @property() mark: Mark | undefined;
  /**
   * @internal It stands in a cell or a row, whose header is its label: its own is hidden from
   * sight, and a value of the wrong type is there to be typed over.
   */
  @property({ type: Boolean, reflect: true }) bare = false;
  /** @internal It is the editor of a table's cell. */
  declare isInCell?: boolean;

  /** The `type` of the field that it makes for itself when it has no model. */
  protected abstract readonly fieldType: string;

  /**
   * @internal Whether `input` and `change` from inside stop at the shadow root. Off for a
   * container, whose children's events pass through.
   */
  protected readonly swallows: boolean = true;
  /** @internal Waits for `prepare`. */
  protected readonly preparation = new Preparation(() => {
    const { field } = this;
    return field && (this.constructor as typeof FieldElement).prepare(field);
  });

  readonly #nativeForm: NativeForm = new NativeForm(this);
  readonly #standalone = new Standalone((given) => this.readValue(given));
  readonly #voice = new Voice(this);
  #isFocused = false;
  /** Whether the task of the person's last edit is still running. */
  #hasJustEdited = false;
  #vueData: VueData | undefined;
  #valueBeforeUpgrade: { value: T | null } | undefined;

  constructor() {
    super();
    this.addEventListener('click', (event) => {
      // The browser sends the click on a `<label>` of the page to the host itself.
      if (event.composedPath()[0] === this) this.onLabelClick();
    });
    watchLeaving(this, () => this.onLeave());
    for (const type of ['focusin', 'focusout']) {
      this.addEventListener(type, ({ target }) => {
        const isUnderOption = target !== this && this.drawing && this.swallows;
        this.#isFocused = type === 'focusin' && !isUnderOption;
        this.#markStates();
        if (this.#isFocused) this.#onFocus();
      });
    }
  }

  // What a page uses: the interface of a native control.

  // It is no `@property`, since Lit would read it, and so assemble a whole table, before the first
  // render.
  /** The value, of the field's type. It also takes its attribute's text. To set it fires no event. */
  get value(): T | null {
    const field = this.#readyField;
    const value = field ? field.value : (this.#standalone.held ?? this.initialValue() ?? null);
    return valueForVue(this, value, () => typeof this.parse('0') === 'string') as T | null;
  }

  set value(value: T | null | undefined) {
    this.#valueBeforeUpgrade = undefined;
    this.noteProperty('value', value);
    if (!this.#hold(value)) return;
    const field = this.#readyField;
    if (!field) return;
    const mayBeEcho = this.#hasJustEdited || hasFocus(this) || isVueRepeating(this, value);
    writeValue(field, this.isStandalone ? this.readValue(value) : value, mayBeEcho);
  }

  /** The field that it draws: the one given, or else its own. */
  get field(): Field<T> | undefined {
    if (this.isUpdatePending) this.sync();
    return this.current;
  }

  /** The native form that it is in. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The `<label>` elements of the page that are for it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Its first error, as a native control tells of one. */
  get validity(): ValidityState {
    return this.#freshInternals().validity;
  }

  /** The message of its first error, or empty text. */
  get validationMessage(): string {
    return this.#freshInternals().validationMessage;
  }

  /** Whether a native form checks it. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Tells whether it is valid, and fires `invalid` if it is not. */
  checkValidity(): boolean {
    return this.#freshInternals().checkValidity();
  }

  /** As `checkValidity`, and also shows the error. */
  reportValidity(): boolean {
    return this.#freshInternals().reportValidity();
  }

  /** Shows an error until the next edit; empty text takes it back. */
  setCustomValidity(message: string): void {
    this.#nativeForm.setCustomError(message);
  }

  /** Moves focus to its input. */
  override focus(options?: FocusOptions): void {
    const { control } = this;
    const target =
      control?.querySelector<HTMLElement>('input:checked:enabled') ??
      control?.querySelector<HTMLElement>('input:enabled') ??
      control ??
      this.shadowRoot?.querySelector('button');
    if (target) {
      target.focus(options);
    } else if (this.isUpdatePending && this.isConnected) {
      void this.updateComplete.then(() => this.focus(options));
    }
  }

  // What a subclass calls.

  /**
   * Makes the person's edit, and fires `input` and `change`. `text` is what they typed, where it is
   * not the value.
   */
  protected edit(value: T | null, text?: string): void {
    const field = this.current;
    if (!field) return;
    const before = field.plainValue;
    this.#hasJustEdited = true;
    setTimeout(() => {
      this.#hasJustEdited = false;
    });
    if (!field.readonly && !this.isDisabled) field.set(value, { text });
    // The native control may now show something that the model did not take.
    this.requestUpdate();
    if (!same(before, field.plainValue)) this.announceEdit();
  }

  /** @internal */
  announceEdit(): void {
    for (const type of ['input', 'change']) {
      this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    }
  }

  /** Text from the definition, in the form's language. */
  protected localize(text: Text | undefined): string {
    return localize(text, this.locale);
  }

  /** Whether the model, the attribute or a fieldset around it has disabled it. */
  protected get isDisabled(): boolean {
    return this.disabled || this.#nativeForm.isDisabled || !!this.current?.disabled;
  }

  /** @internal Whether it is given no field, and so makes its own. */
  protected get isStandalone(): boolean {
    return !this.model && this.path == null;
  }

  /** @internal The words of a label that the page has given it in some other way than `label`. */
  protected get outsideLabel(): string {
    const labels = [...this.internals.labels, ...this.querySelectorAll(':scope > [slot=label]')];
    const words = labels.map((label) => label.textContent?.trim());
    return this.getAttribute('aria-label') ?? words.join(' ');
  }

  // What a subclass fills in or overrides.

  /** Renders the native control, with `part="input"`. */
  protected abstract renderControl(field: Field<T>): unknown;

  /** The native control, or whatever takes focus in its place. */
  protected get control(): HTMLElement | undefined {
    const root = this.shadowRoot;
    return (
      root?.getElementById('input') ??
      root?.querySelector<HTMLElement>('[part~=input]') ??
      undefined
    );
  }

  /** The attributes that the native control is given after each render. */
  protected controlAttributes(field: Field<T>): Record<string, unknown> {
    const { control } = this;
    if (!control) return {};
    const isLabelledOutside = this.isStandalone && !this.label && !slotted(this, 'label');
    const label = isLabelledOutside ? this.outsideLabel : '';
    return ariaAttributes(control, field as Field, this.isDisabled, label);
  }

  /** Called when focus leaves the control, before the field is marked as touched. */
  protected onLeave(): void {}

  /** The value that the text of the `value` attribute stands for. */
  protected parse(text: string): unknown {
    return text;
  }

  /** @internal The value that a control with no model takes something from the page for. */
  protected readValue(given: unknown): unknown {
    if (!given || typeof given !== 'string') return given;
    try {
      const value = this.parse(given);
      return typeof value === 'string' ? given : value;
    } catch {
      // The field says that it holds the wrong type of value.
      return given;
    }
  }

  /**
   * @internal What is given as the `value` of a checkbox or a lone radio button may be what it
   * stands for, as on a native one, and not its answer. Tells whether it has taken the value so.
   */
  protected takesAsSentValue(_value: unknown): boolean {
    return false;
  }

  /** What it adds to a native form's data. */
  protected formValue(field: Field<T>): FormValue {
    return toFormValue(field.plainValue, this.name);
  }

  /** The spec of the field that it makes for itself when it has no model. */
  protected ownSpec(): NodeSpec {
    const spec: NodeSpec = {
      type: this.fieldType,
      key: this.name || 'value',
      ...specPropertiesOf(this),
    };
    spec.label ??= this.outsideLabel || undefined;
    return spec;
  }

  /** @internal The value that its own field starts with. */
  protected initialValue(): unknown {
    return this.defaultValue == null ? undefined : this.parse(this.defaultValue);
  }

  /** @internal The browser writes this to disk, so it must hold no secret. */
  protected stateToRestore(field: Field<T>): RestorableState | undefined {
    const isStorable = mayBeStored(field.spec) && !holdsFields(field as Field);
    return isStorable ? [field.plainValue, field.text] : undefined;
  }

  /** @internal */
  protected restoreState(field: Field<T>, value: unknown, text: string | undefined): void {
    field.set(value as T, { source: 'program', text });
  }

  /** @internal A `<label>` of the page was clicked. */
  protected onLabelClick(): void {
    this.focus();
  }

  /** @internal */
  protected arrangement(_field: Field<T>): Arrangement {
    return 'plain';
  }

  /** @internal All that describes its input, besides its own hint and messages. */
  protected descriptionOf(field: Field<T>): unknown[] {
    const { control } = this;
    // Orca reads no `aria-required` from the group around a radio button.
    const tellsRequired = !control || (takesRequired(control) && control.role !== 'radiogroup');
    return [
      field.required && !tellsRequired && this.say('ui.required'),
      ...affixesOf(this, field as Field),
      ...saidByPage(this),
      ...saidAround(field as Field),
    ];
  }

  /** @internal Its answer for paper, where its input could cut that short. */
  protected printedText(_field: Field<T>): string | undefined {
    return undefined;
  }

  /** @internal */
  protected isLabelUnseen({ spec, traits }: Field<T>): boolean {
    return this.bare || (!!spec.hideLabel && !traits.properties?.hideLabel);
  }

  /** @internal */
  get markInUse(): Mark {
    return this.mark ?? (this.drawing ?? this.context)?.mark ?? 'required';
  }

  /** @internal */
  protected labelText(field: Field<T>): string {
    return this.isStandalone ? (this.label ?? '') : field.label;
  }

  /** @internal Does again what has failed. */
  protected retry(field: Field<T>): void {
    field.retry();
  }

  /** @internal */
  protected drawsWhileLoading(_field: Field<T>): boolean {
    return false;
  }

  // Following the field, and keeping a native form up to date with it.

  override connectedCallback(): void {
    super.connectedCallback();
    // A value that was set before the element was upgraded hides the accessor.
    if (Object.hasOwn(this, 'value')) {
      const { value } = this;
      delete (this as { value?: unknown }).value;
      this.#hold(value);
      this.#valueBeforeUpgrade = { value };
    }
    this.#publishBeforeRender();
  }

  /** @internal */
  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void {
    super.addEventListener(type, adoptListener(this, type, listener), options);
  }

  /** @internal */
  protected override noteProperty(name: PropertyKey, value: unknown): void {
    super.noteProperty(name, value);
    if (isVueData(value)) {
      this.#vueData ??= new VueData(this, (...now) => this.#onChangeInPlace(...now));
    }
    this.#vueData?.note(name, value);
  }

  #onChangeInPlace(name: PropertyKey, value: unknown): void {
    if (name === 'value') this.value = value as T;
    else this.#standalone.forgetSpec();
    this.requestUpdate();
  }

  /** Keeps what the page has set as `value`. Tells whether that is meant as the answer. */
  #hold(value: unknown): boolean {
    if (!isMissing(value) && this.isStandalone && this.takesAsSentValue(value)) {
      noteTickValue(this, value);
      return false;
    }
    this.#standalone.hold(value);
    return true;
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#publish();
  }

  /** @internal */
  formResetCallback(): void {
    this.#standalone.reset();
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#nativeForm.setDisabled(disabled);
  }

  /** @internal The browser gives back what `stateToRestore` gave it, or autofills text. */
  formStateRestoreCallback(state: unknown, reason: string): void {
    if (typeof state !== 'string' || !this.isStandalone) return;
    const [value, text] = reason === 'restore' ? JSON.parse(state) : [this.parse(state)];
    const { field } = this;
    if (field) this.restoreState(field, value, text ?? undefined);
  }

  /** @internal */
  protected find(): Field<T> | undefined {
    if (this.model) return this.model;
    if (this.path != null) return this.context?.form?.field(this.path) as Field<T> | undefined;
    const locale = (): string => languageAt(this);
    return this.#standalone.update(this.ownSpec(), this.initialValue(), locale) as Field<T>;
  }

  /** @internal */
  protected override listen(field: Field<T>): () => void {
    // When rows move, a path comes to mean another field, which only the form tells of.
    const source = this.path != null && !this.model ? field.form : field;
    return source.subscribe(() => {
      this.requestUpdate();
      this.#publish();
    });
  }

  /** @internal */
  protected override states(field: Field<T>): Record<string, boolean> {
    return { ...statesOf(field as Field), disabled: this.isDisabled };
  }

  /**
   * A framework sets properties one by one before it connects the element, and no field is made of
   * half of them.
   */
  get #readyField(): Field<T> | undefined {
    return this.hasUpdated || this.isConnected || this.model ? this.field : undefined;
  }

  /**
   * Gives the browser the field's value and validity. A control that a container has drawn is in no
   * native form, so a large form is spared this work unless the page asks.
   */
  #publish(isAsked = false): void {
    const field = this.current;
    if (!field || (this.drawing && !isAsked)) return;
    if (this.name) {
      // A model is the page's to restore.
      const state = this.isStandalone ? this.stateToRestore(field) : undefined;
      this.#nativeForm.setValue(field as Field, this.name, () => this.formValue(field), state);
    }
    this.#nativeForm.setValidity(field as Field, this.control);
  }

  /** A render may wait for code to load, and a native form must not wait with it. */
  #publishBeforeRender(): void {
    if (this.drawing) return;
    setAttributes(this, { name: this.name, disabled: this.disabled });
    this.sync();
    this.#publish();
  }

  #freshInternals(): ElementInternals {
    this.sync();
    this.#publish(true);
    return this.internals;
  }

  // Rendering, in the order that Lit calls.

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // The native control's own events would double those that `edit` fires.
    const stopNativeEvent = (event: Event): void => {
      const isOwn = root.contains(event.target as Node) || event.target === this.control;
      if (this.swallows && isOwn) event.stopPropagation();
    };
    root.addEventListener('input', stopNativeEvent);
    root.addEventListener('change', stopNativeEvent);
    root.addEventListener('slotchange', ({ target }) => {
      if (FRAME_SLOTS.includes((target as HTMLSlotElement).name)) this.requestUpdate();
    });
    return root;
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    // Lit's constructor calls this before `preparation` exists.
    if (this.preparation?.isWaiting) queueMicrotask(() => this.#publishBeforeRender());
  }

  /** @internal */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const loading = this.preparation.wait();
    if (!loading) return super.scheduleUpdate();
    this.#publishBeforeRender();
    return loading.then(() => this.scheduleUpdate());
  }

  /**
   * @internal Properties from before the upgrade arrive only now, and may call for code that has
   * yet to load.
   */
  protected override shouldUpdate(): boolean {
    if (this.hasUpdated || !this.preparation.start()) return true;
    queueMicrotask(() => this.requestUpdate());
    return false;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // Only now has Lit given back the other properties from before the upgrade, `model` among them.
    if (this.#valueBeforeUpgrade) this.value = this.#valueBeforeUpgrade.value;
    super.willUpdate(changed);
    if (!this.isStandalone) this.layout ??= this.context?.layout;
  }

  protected override render(): unknown {
    const field = this.current;
    if (!field) return this.lookupError ? renderException(this.lookupError) : nothing;
    const obstacle = this.renderObstacle(field);
    const frame = {
      arrangement: this.arrangement(field),
      label: this.renderLabel(field),
      hint: this.renderHint(field),
      messages: this.renderMessages(field),
      printed: isPrinting() ? this.printedText(field) : undefined,
      control: obstacle ?? this.renderControl(field),
    };
    return obstacle ? renderBlocked(frame) : renderFrame(this, field as Field, frame);
  }

  /** A subclass may override `updated` and not call this class's, so the parts are marked here. */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#markStates();
    const field = this.current;
    if (!field) return;
    this.#voice.describe(this.descriptionOf(field));
    this.#voice.noteIssues(field as Field);
  }

  protected override updated(_changed: PropertyValues): void {
    const { control, current } = this;
    if (control && current) {
      if (control.getRootNode() === this.shadowRoot) control.id ||= 'input';
      setAttributes(control, this.controlAttributes(current));
    }
    this.#publish();
  }

  /** @internal */
  protected renderLabel(field: Field<T>): TemplateResult {
    return renderLabel(this, field as Field, {
      text: this.labelText(field),
      isUnseen: this.isLabelUnseen(field),
      mark: this.markInUse,
    });
  }

  /** @internal */
  protected renderHint(field: Field<T>): TemplateResult {
    return renderHint(this, field as Field);
  }

  /** @internal */
  protected renderMessages(field: Field<T>): unknown {
    const issues = field.shownIssues.filter(
      (issue) => !isObstacle(field as Field, issue, this.bare),
    );
    return issues.length ? issues.map(renderIssue) : nothing;
  }

  /** @internal The progress or exception view, where the control cannot be drawn. */
  protected renderObstacle(field: Field<T>): TemplateResult | undefined {
    return renderObstacleOf(field as Field, {
      failure: this.preparation.failure,
      isBare: this.bare,
      isUsableWhileLoading: this.drawsWhileLoading(field),
      onRetry: () => this.#recover(field, () => this.retry(field)),
      onClear: () => this.#recover(field, () => this.edit(null)),
    });
  }

  /** What is said around it may have changed without a render of its own. */
  #onFocus(): void {
    const field = this.current;
    if (!field) return;
    this.#voice.describe(this.descriptionOf(field));
    hushIssues(field as Field);
  }

  #markStates(): void {
    const field = this.current as Field | undefined;
    if (!field) return;
    const boxed = !!this.shadowRoot?.querySelector('[part~=box]:not([data-unmarked] *)');
    const states = {
      ...this.currentStates,
      focused: this.#isFocused,
      boxed,
      sized: boxed && !!field.spec.width,
      unlabelled: !this.shadowRoot?.querySelector('#label:not(.unseen, [hidden])'),
    };
    const { parts } = this.constructor as typeof FieldElement;
    this.markParts([...statePartsOf(field, states), ...givenParts(field, parts)]);
  }

  async #recover(field: Field<T>, remedy: () => void): Promise<void> {
    this.preparation.reset();
    remedy();
    this.requestUpdate();
    await field.form.settled();
    await this.updateComplete;
    // The button has gone, and took the focus with it.
    if (this.ownerDocument.activeElement === this.ownerDocument.body) this.focus();
  }
}
