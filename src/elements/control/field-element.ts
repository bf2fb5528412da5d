import {
  html,
  nothing,
  type CSSResultGroup,
  type LitElement,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { property } from 'lit/decorators.js';
import type { Field, Issue, Text } from '../../engine/index.js';
import { localize } from '../../i18n/catalogue.js';
import { isError } from '../../engine/rules/rule.js';
import { describe, isMissing, same } from '../../support/data.js';
import { mustNotBeRemembered } from '../../keeping/secrets.js';
import { common } from '../../theme/common.js';
import { AssociatedElement } from './associated-element.js';
import { CONTROL_PARTS, holdsFields } from '../container/contents.js';
import type { FieldLayout } from '../model/context.js';
import { setAttributes } from '../shared/dom.js';
import { fieldStyles } from './field-styles.js';
import { watchLeaving } from './leaving.js';
import { renderException, renderIssue, renderLoading } from '../shared/notices.js';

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
 * @csspart field - The whole field.
 * @csspart label - The label.
 * @csspart hint - The hint.
 * @csspart control - The box around the input, its prefix and its suffix.
 * @csspart input - The native control.
 * @csspart value-text - The value in words, where the control shows it.
 * @csspart error - An error.
 * @csspart error-icon - The icon of an error.
 * @csspart warning - A warning.
 * @csspart loading - The progress view.
 * @csspart progress - The spinner or bar of something under way.
 * @csspart exception - The view of a failure to load, or of a value of the wrong type.
 * @csspart exception-icon - Its icon.
 * @cssstate invalid - It shows an error.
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
export abstract class FieldElement<T = unknown> extends AssociatedElement<T> {
  static override styles: CSSResultGroup = [common, fieldStyles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  /** The parts that `<form-root>` passes on. A subclass adds its own. */
  static parts: readonly string[] = CONTROL_PARTS;

  /** A field's value in words, for a table's cells and for `<form-review>`. */
  static describe(field: Field): string {
    const value = field.plainValue;
    return isMissing(value)
      ? ''
      : typeof value === 'object'
        ? JSON.stringify(value)
        : String(value);
  }

  /**
   * Starts to load whatever a field needs, and gives nothing once that is there. Drawing waits for
   * it.
   */
  static prepare(_field: Pick<Field, 'spec'>): Promise<unknown> | undefined {
    return undefined;
  }

  /** Where the label stands. Inside a `<form-root>` the default is the root's. */
  @property({ reflect: true }) layout: FieldLayout | undefined;

  /** @internal Hides the label from sight, where a header or a legend stands for it. */
  @property({ type: Boolean, reflect: true }) bare = false;

  /** @internal Off for a container, whose children's events pass through. */
  protected readonly swallows: boolean = true;
  /** @internal Why `prepare`, or the control's own work, has failed. */
  protected failure: unknown;
  /**
   * @internal Whether the render waits for `prepare`. Lit's constructor asks before any private
   * field exists.
   */
  private isWaiting = false;

  constructor() {
    super();
    this.addEventListener(
      'click',
      (event) => event.composedPath()[0] === this && this.onLabelClick(),
    );
    watchLeaving(this, () => this.onLeave());
  }

  /** Renders the native control, with `part="input"`. */
  protected abstract renderControl(field: Field<T>): unknown;

  /**
   * Makes the person's edit, and fires `input` and `change`. `text` is what they typed, where it is
   * not the value.
   */
  protected edit(value: T | null, text?: string): void {
    const field = this.current!;
    const before = field.plainValue;
    if (!field.readonly && !this.isDisabled) field.set(value, { text });
    // The native control may now show something that the model did not take.
    this.requestUpdate();
    if (!same(before, field.plainValue)) this.announceEdit();
  }

  /** @internal */
  announceEdit(): void {
    for (const type of ['input', 'change'])
      this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  /** Text from the definition, in the form's language. */
  protected localize(text: Text | undefined): string {
    return localize(text, this.locale);
  }

  protected get control(): HTMLElement | undefined {
    const root = this.shadowRoot;
    return (
      root?.getElementById('input') ??
      root?.querySelector<HTMLElement>('[part~=input]') ??
      undefined
    );
  }

  override focus(options?: FocusOptions): void {
    const { control } = this;
    const inner =
      control?.querySelector<HTMLElement>('input:checked:enabled') ??
      control?.querySelector<HTMLElement>('input:enabled');
    const target = inner ?? control ?? this.shadowRoot?.querySelector('button');
    if (target) target.focus(options);
    else if (this.isUpdatePending && this.isConnected)
      void this.updateComplete.then(() => this.focus(options));
  }

  /** @internal Whether the label stands beside the input, as with a checkbox. */
  protected get labelBeside(): boolean {
    return false;
  }

  /** @internal A `<label>` of the page was clicked. */
  protected onLabelClick(): void {
    this.focus();
  }

  /** Called when focus leaves the control, before the field is marked as touched. */
  protected onLeave(): void {}

  /** The attributes that the native control is given after each render. */
  protected controlAttributes(field: Field<T>): Record<string, unknown> {
    const control = this.control!;
    const isNative = 'form' in control;
    const isGroup = !isNative && control.role === 'group';
    const takesRequired =
      !isGroup && !/^(button|range|file)$/.test((control as HTMLInputElement).type);
    const outside =
      this.isStandalone &&
      !this.label &&
      !this.querySelector(':scope > [slot=label]') &&
      this.outsideLabel;
    return {
      'aria-describedby': 'hint messages',
      'aria-invalid': !isGroup && field.shownIssues.some(isError) && 'true',
      'aria-required': takesRequired && field.required && 'true',
      'aria-label': outside,
      ...(isNative && mustNotBeRemembered(field as Field) && { autocomplete: 'off' }),
      ...(isNative
        ? { disabled: this.isDisabled }
        : { 'aria-labelledby': !outside && 'label', 'aria-disabled': this.isDisabled && 'true' }),
    };
  }

  /** @internal */
  protected override states(field: Field<T>): Record<string, boolean> {
    const { required, readonly, touched, pending, hidden } = field;
    // For a table these two would cost its whole length at each keystroke.
    const [empty, dirty] = holdsFields(field as Field)
      ? [false, false]
      : [isMissing(field.plainValue), field.dirty];
    return {
      hidden,
      disabled: this.isDisabled,
      required,
      readonly,
      touched,
      pending,
      empty,
      dirty,
      invalid: field.shownIssues.some(isError),
    };
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // The native control's own events would double those that `edit` fires.
    const swallow = (event: Event): unknown =>
      this.swallows &&
      (root.contains(event.target as Node) || event.target === this.control) &&
      event.stopPropagation();
    root.addEventListener('input', swallow);
    root.addEventListener('change', swallow);
    return root;
  }

  /** @internal */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const loading = this.#load();
    this.isWaiting = !!loading;
    if (!loading) return super.scheduleUpdate();
    this.joinForm();
    return loading
      .catch((error: unknown) => (this.failure = error))
      .then(() => this.scheduleUpdate());
  }

  /** @internal A native form must not wait with the render. */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.isWaiting) queueMicrotask(() => this.joinForm());
  }

  /**
   * @internal Properties from before the upgrade arrive only now, and may call for code that has
   * yet to load.
   */
  protected override shouldUpdate(): boolean {
    if (this.hasUpdated || !this.#load()) return true;
    queueMicrotask(() => this.requestUpdate());
    return false;
  }

  #load(): Promise<unknown> | undefined {
    const { field } = this;
    return field && !this.failure
      ? (this.constructor as typeof FieldElement).prepare(field)
      : undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isStandalone) this.layout ??= this.context?.layout;
  }

  protected override updated(changed: PropertyValues): void {
    const { control, current } = this;
    if (control && current) {
      if (control.getRootNode() === this.shadowRoot) control.id ||= 'input';
      setAttributes(control, this.controlAttributes(current));
    }
    super.updated(changed);
  }

  protected override render(): unknown {
    const field = this.current;
    if (!field) return this.mistake ? renderException(this.mistake) : nothing;
    const obstacle = this.renderObstacle(field);
    const label = this.renderLabel(field);
    const notes = this.renderNotes(field);
    if (obstacle)
      return html`<div part="field">
        ${label}
        <div class="body">${obstacle}${notes}</div>
      </div>`;
    const beside = this.labelBeside;
    const affix = (text: Text | undefined): unknown =>
      text ? html`<span>${this.localize(text)}</span>` : nothing;
    const [prefix, suffix] = [affix(field.spec.prefix), affix(field.spec.suffix)];
    return html`<div part="field">
      ${beside ? nothing : label}
      <div class="body">
        <div part="control">
          <slot name="prefix">${prefix}</slot
          >${this.renderControl(field)}${beside ? label : nothing}<slot name="suffix"
            >${suffix}</slot
          >
        </div>
        ${notes}
      </div>
    </div>`;
  }

  /** @internal */
  protected labelText(field: Field<T>): string {
    return this.isStandalone ? (this.label ?? '') : field.label;
  }

  /** @internal */
  protected renderLabel(field: Field<T>): TemplateResult {
    const text = this.labelText(field);
    const isShown = text || this.querySelector(':scope > [slot=label]');
    return html`<label
      part="label"
      id="label"
      for="input"
      class=${this.bare ? 'unseen' : nothing}
      ?hidden=${!isShown}
      ><slot name="label">${text}</slot></label
    >`;
  }

  /** @internal The hint and the messages. */
  protected renderNotes(field: Field<T>): TemplateResult {
    const { hint } = field;
    const shown = field.shownIssues.filter((issue) => !this.#isObstacle(field, issue));
    return html`<div part="hint" id="hint">
        <slot name="hint">${hint ? html`<span>${hint}</span>` : nothing}</slot>
      </div>
      <div id="messages">${shown.length ? shown.map(renderIssue) : nothing}</div>`;
  }

  /** @internal The progress or exception view, where the control cannot be drawn. */
  protected renderObstacle(field: Field<T>): TemplateResult | undefined {
    const action = (key: 'ui.retry' | 'ui.clearAndRetry', mend: () => void) => ({
      label: this.say(key),
      run: async (): Promise<void> => {
        this.failure = undefined;
        mend();
        this.requestUpdate();
        await field.form.settled();
        await this.updateComplete;
        // The button has gone, and took the focus with it.
        if (this.ownerDocument.activeElement === this.ownerDocument.body) this.focus();
      },
    });
    const { state } = field;
    if (this.failure || state === 'error') {
      return renderException(
        this.say('ui.failed', { cause: describe(this.failure ?? field.error) }),
        action('ui.retry', () => this.retry(field)),
      );
    }
    if (state !== 'ready' && !this.drawsWhileLoading(field))
      return renderLoading(this.say('ui.loading'));
    const wrong = field.errorCount
      ? field.issues.find((issue) => this.#isObstacle(field, issue))
      : undefined;
    if (!wrong) return undefined;
    const words = `${wrong.message}: ${FieldElement.describe(field as Field).slice(0, 80)}`;
    return renderException(
      words,
      field.readonly ? undefined : action('ui.clearAndRetry', () => this.edit(null)),
    );
  }

  /** @internal */
  protected retry(field: Field<T>): void {
    field.retry();
  }

  /** @internal */
  protected drawsWhileLoading(_field: Field<T>): boolean {
    return false;
  }

  /** In a table's cell, a value of the wrong type is simply there to be typed over. */
  #isObstacle(field: Field<T>, { code }: Issue): boolean {
    return (
      (code === 'wrongType' && !this.bare) || (code === 'ruleFailed' && field.state === 'error')
    );
  }
}
