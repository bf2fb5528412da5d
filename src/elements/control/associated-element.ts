import type { PropertyDeclaration, PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Field, Message, NodeSpec, Rule, ShowIssues } from '../../engine/index.js';
import { mayBeStored, mayHoldSecret } from '../../keeping/secrets.js';
import { isImplicitSubmit, setAttributes } from '../shared/dom.js';
import {
  entriesOf,
  setValidity,
  submitImplicitly,
  toFormData,
  toFormValue,
  type FormValue,
} from './form-value.js';
import { languageAt } from '../shared/language.js';
import { ModelElement } from '../model/model-element.js';
import { standIn } from './stand-in.js';
import { Standalone, writeValue } from './standalone.js';

/** Marks a property that, on a control without a model, is the spec's property of the same name. */
export const inSpec = (options: PropertyDeclaration = {}): PropertyDeclaration =>
  ({ ...options, spec: true }) as PropertyDeclaration;

/** The half of a control that finds its field, and makes it a member of a native form. */
export abstract class AssociatedElement<T> extends ModelElement<Field<T>> {
  static formAssociated = true;

  /** The field to draw. */
  @property({ attribute: false }) model: Field<T> | undefined;
  /** The path of the field to draw, in the model of the `<form-root>` around it. */
  @property() path: string | undefined;
  /** Its name in a native form. */
  @property({ reflect: true }) name: string | undefined;
  /** The value that it starts with and is reset to, as text. */
  @property({ attribute: 'value' }) defaultValue: string | undefined;
  @property({ type: Boolean, reflect: true }) disabled = false;
  @property(inSpec()) label: string | undefined;
  @property(inSpec()) hint: string | undefined;
  @property(inSpec()) placeholder: string | undefined;
  @property(inSpec({ type: Boolean })) required: boolean | undefined;
  @property(inSpec({ type: Boolean })) readonly: boolean | undefined;
  /** When its issues show. Without a model the default is `after-blur`. */
  @property(inSpec({ attribute: 'show-issues' })) showIssues: ShowIssues | undefined;
  @property(inSpec({ type: Array })) rules: readonly Rule<T>[] | undefined;
  @property(inSpec({ type: Object })) messages: Record<string, Message> | undefined;

  /** The `type` of the field that it makes for itself when it has no model. */
  protected abstract readonly fieldType: string;

  #standalone: Standalone | undefined;
  #formDisabled = false;
  #customError = '';
  #valueBeforeUpgrade: { value: T | null } | undefined;

  constructor() {
    super();
    this.addEventListener('invalid', () => this.field?.touch());
    this.addEventListener('keypress', (event) => {
      const { form } = this.internals;
      if (!form || !isImplicitSubmit(event)) return;
      event.preventDefault();
      submitImplicitly(form);
    });
  }

  // It is no `@property`, since Lit would read it, and so assemble a whole table, before the first
  // render.
  /** The value, of the field's type. To set it fires no event. */
  get value(): T | null {
    const field = this.#readyField;
    return (
      field ? field.value : (this.#standalone?.held ?? this.initialValue() ?? null)
    ) as T | null;
  }

  set value(value: T | null | undefined) {
    this.#valueBeforeUpgrade = undefined;
    (this.#standalone ??= new Standalone()).hold(value);
    const field = this.#readyField;
    if (field) writeValue(field, value);
  }

  /** The field that it draws: the one given, or else its own. */
  get field(): Field<T> | undefined {
    if (this.isUpdatePending) this.sync();
    return this.current;
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.#told().validity;
  }

  get validationMessage(): string {
    return this.#told().validationMessage;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  checkValidity(): boolean {
    return this.#told().checkValidity();
  }

  reportValidity(): boolean {
    return this.#told().reportValidity();
  }

  /** Shows an error until the next edit; empty text takes it back. */
  setCustomValidity(message: string): void {
    const { field } = this;
    if (!field || (!message && !this.#customError)) return;
    this.#customError = message;
    field.form.setIssues(message ? [{ path: field.path, code: 'customError', message }] : []);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A value that was set before the element was upgraded hides the accessor.
    if (Object.hasOwn(this, 'value')) {
      const { value } = this;
      delete (this as { value?: unknown }).value;
      (this.#standalone ??= new Standalone()).hold(value);
      this.#valueBeforeUpgrade = { value };
    }
    this.joinForm();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#tellForm();
  }

  /** @internal */
  formResetCallback(): void {
    this.#standalone?.reset();
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#formDisabled = disabled;
    // A change of `disabled` itself gets here in the middle of an update, which would drop the
    // request.
    queueMicrotask(() => this.requestUpdate());
  }

  /** @internal */
  formStateRestoreCallback(state: unknown, reason: string): void {
    if (typeof state !== 'string' || !this.isStandalone) return;
    const [value, text] = reason === 'restore' ? JSON.parse(state) : [this.parse(state)];
    const { field } = this;
    if (field) this.restoreState(field, value, text ?? undefined);
  }

  /**
   * @internal The value and the text for the browser to give back when the person returns. It goes
   * to disk.
   */
  protected stateToRestore(field: Field<T>): [value: unknown, text?: string] | undefined {
    const { spec } = field;
    return mayBeStored(spec) && !spec.children && !spec.item
      ? [field.plainValue, field.text]
      : undefined;
  }

  /** @internal */
  protected restoreState(field: Field<T>, value: unknown, text: string | undefined): void {
    field.set(value as T, { source: 'program', text });
  }

  /**
   * @internal Gives a native form its value and validity without waiting for a render, which may
   * wait for code.
   */
  protected joinForm(): void {
    if (this.drawing) return;
    setAttributes(this, { name: this.name, disabled: this.disabled });
    this.sync();
    this.#tellForm();
  }

  /** Whether the model, the attribute or a fieldset around it has disabled it. */
  protected get isDisabled(): boolean {
    return (
      this.disabled || (this.#formDisabled && this.matches(':disabled')) || !!this.current?.disabled
    );
  }

  /** @internal */
  protected get isStandalone(): boolean {
    return !this.model && this.path == null;
  }

  /** The native control, or whatever takes focus in its place. */
  protected abstract get control(): HTMLElement | undefined;

  /** The value that the text of the `value` attribute stands for. */
  protected parse(text: string): unknown {
    return text;
  }

  /** @internal */
  protected initialValue(): unknown {
    return this.defaultValue == null ? undefined : this.parse(this.defaultValue);
  }

  /** What it adds to a native form's data. */
  protected formValue(field: Field<T>): FormValue {
    return toFormValue(field.plainValue, this.name);
  }

  /** The spec of the field that it makes for itself when it has no model. */
  protected ownSpec(): NodeSpec {
    const spec: NodeSpec = { type: this.fieldType, key: this.name || 'value' };
    for (const [name, options] of (this.constructor as typeof AssociatedElement)
      .elementProperties) {
      const value = 'spec' in options ? this[name as keyof this] : undefined;
      if (value != null && value !== false) spec[name as string] = value;
    }
    spec.label ??= this.outsideLabel || undefined;
    return spec;
  }

  /** @internal The words of a label that the page has given it in some other way than `label`. */
  protected get outsideLabel(): string {
    const labels = [...this.internals.labels, ...this.querySelectorAll(':scope > [slot=label]')];
    return (
      this.getAttribute('aria-label') ?? labels.map((label) => label.textContent!.trim()).join(' ')
    );
  }

  /** @internal */
  protected find(): Field<T> | undefined {
    if (!this.isStandalone)
      return this.model ?? (this.context?.form?.field(this.path!) as Field<T> | undefined);
    return (this.#standalone ??= new Standalone()).update(this.ownSpec(), this.initialValue(), () =>
      languageAt(this),
    ) as Field<T>;
  }

  /** @internal */
  protected override listen(field: Field<T>): () => void {
    const onChange = (): void => {
      this.requestUpdate();
      this.#tellForm();
    };
    // When rows move, a path comes to mean another field.
    return (this.path != null && !this.model ? field.form : field).subscribe(onChange);
  }

  protected override willUpdate(changed: PropertyValues): void {
    // Only now has Lit given back the other properties from before the upgrade, `model` among them.
    const early = this.#valueBeforeUpgrade;
    if (early) this.value = early.value;
    super.willUpdate(changed);
  }

  protected override updated(_changed: PropertyValues): void {
    this.#tellForm();
  }

  /**
   * A framework sets properties one by one before it connects the element, and no field is made of
   * half of them.
   */
  get #readyField(): Field<T> | undefined {
    return this.hasUpdated || this.isConnected || this.model ? this.field : undefined;
  }

  #told(): ElementInternals {
    this.sync();
    this.#tellForm(true);
    return this.internals;
  }

  #valueForBrowser(field: Field<T>, name: string): string | File | FormData | null {
    const { form } = this;
    if (!form || field.hidden || field.disabled) return null;
    const value = this.formValue(field);
    if (value === null) return null;
    if (mayHoldSecret(field as Field)) return standIn(this, form, entriesOf(name, value));
    return Array.isArray(value) ? toFormData(entriesOf(name, value)) : value;
  }

  #tellForm(always = false): void {
    const { current: field, internals } = this;
    if (!field || (this.drawing && !always)) return;
    if (this.name) {
      // A model is the page's to restore.
      const state = this.isStandalone ? this.stateToRestore(field) : undefined;
      internals.setFormValue(
        this.#valueForBrowser(field, this.name),
        state ? JSON.stringify(state) : null,
      );
    }
    setValidity(internals, field as Field, this.say('ui.loading'), this.control);
  }
}
