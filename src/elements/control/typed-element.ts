// What the controls that are typed in share: text, textarea, number and date.
import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import { inSpec } from './in-spec.js';
import { joinSentences } from '../shared/announcer.js';
import { isComposing } from '../shared/dom.js';
import { Counter, countOf } from './counter.js';
import { FieldElement } from './field-element.js';
import { boxStyles } from './field-styles.js';
import type { FormValue } from './form-value.js';
import type { Arrangement } from './frame.js';
import { sizeBox } from './sizing.js';
import { slottedInput, writeText, type TextInput } from './text-input.js';

export type { TextInput };

/**
 * A control whose value is typed as text. It never touches the text while it is being composed, nor
 * while the text still stands for the field's value.
 *
 * @slot input - An `<input>` of the page's own, which takes the place of the built-in one.
 */
export abstract class TypedElement<T> extends FieldElement<T> {
  static override styles: CSSResultGroup = [FieldElement.styles, boxStyles];

  /** Passed on to the native control. */
  @property(inSpec()) autocomplete: string | undefined;
  /** About how many characters wide its input is. */
  @property(inSpec({ type: Number })) width: number | undefined;

  #composing = false;
  #counter: Counter | undefined;
  /** The page's own input, where it has put one in the `input` slot. */
  #adopted: TextInput | undefined;
  /**
   * Keeps the page's input in sight, and in focus, while the first render waits for code to load.
   */
  #earlySlot: HTMLSlotElement | undefined;
  /** Whether the page's input has brought text that was read before all the code was there. */
  #hasEarlyText = false;
  /** The text before the edit under way. */
  #before = '';

  /** @internal The text for a value. */
  protected abstract toText(value: T, field: Field<T>): string;

  /** @internal Makes the edit that some text stands for. */
  protected abstract onText(text: string, field: Field<T>): void;

  /** @internal May rewrite the text after a keystroke, a paste or a finished composition. */
  protected rewrite(_input: TextInput, _before: string, _event: InputEvent): void {}

  /** @internal Hears each key that is not part of a composition. */
  protected onKey(_event: KeyboardEvent): void {}

  /**
   * @internal Whether its text is its value, which the page's input can then send under the same
   * name.
   */
  protected isTextItsValue(_field: Field<T>): boolean {
    return false;
  }

  protected override get control(): TextInput | undefined {
    return this.#adopted ?? (super.control as TextInput | undefined);
  }

  /** @internal As in a native input, a number stands for its digits. */
  protected override readValue(given: unknown): unknown {
    const isForText = typeof given === 'number' && typeof this.parse('0') === 'string';
    return isForText ? `${given}` : super.readValue(given);
  }

  /** Selects all the text. */
  select(): void {
    this.control?.select();
  }

  /** @internal */
  protected override arrangement(): Arrangement {
    return 'box';
  }

  /** @internal */
  protected renderInput(own = html`<input id="input" part="input" />`): TemplateResult {
    return html`<slot name="input" @slotchange=${() => this.requestUpdate()}
      >${this.#adopted ? nothing : own}</slot
    >`;
  }

  /** @internal */
  protected override renderHint(field: Field<T>): TemplateResult {
    if (!field.spec.counter) return super.renderHint(field);
    return html`<div part="counter" id="counter">${countOf(field as Field)}</div>
      ${super.renderHint(field)}`;
  }

  /** @internal */
  protected override descriptionOf(field: Field<T>): unknown[] {
    if (!field.spec.counter) return super.descriptionOf(field);
    this.#counter ??= new Counter(this);
    return [this.#counter.describe(field as Field), ...super.descriptionOf(field)];
  }

  /** @internal */
  protected override printedText(field: Field<T>): string {
    return (this.constructor as typeof FieldElement).describe(field as Field) || (field.text ?? '');
  }

  protected override controlAttributes(field: Field<T>): Record<string, unknown> {
    const { spec } = field;
    const { autocomplete, ...shared } = super.controlAttributes(field);
    const attributes = { ...shared, readonly: field.readonly };
    const optional = {
      placeholder: this.localize(spec.placeholder),
      autocomplete: spec.autocomplete ?? (this.#adopted?.autocomplete || autocomplete),
      autocapitalize: spec.autocapitalize,
    };
    if (!this.#adopted) {
      return {
        ...attributes,
        ...optional,
        // Browsers guess what to autofill from the name.
        name: field.key,
      };
    }
    // An id does not reach into a shadow root, so the page's input is given the words themselves.
    const messages = field.shownIssues.map(({ message }) => message);
    const description = joinSentences([field.hint, ...messages, ...this.descriptionOf(field)]);
    // What the field leaves unsaid stays as the page has written it.
    const given = Object.fromEntries(Object.entries(optional).filter(([, value]) => value));
    return {
      ...attributes,
      ...given,
      'aria-describedby': null,
      'aria-label': field.label,
      'aria-description': description,
    };
  }

  protected override formValue(field: Field<T>): FormValue {
    const input = this.#adopted;
    const isSentTwice = input && input.name === this.name && input.form === this.form;
    if (!isSentTwice) return super.formValue(field);
    // Only one of the two may send it. Password managers know an input by its name, so that stays
    // where it can.
    if (this.isTextItsValue(field) && !field.hidden) {
      this.#showText();
      return null;
    }
    input.removeAttribute('name');
    return super.formValue(field);
  }

  /** Drops the text of a readable value, so that it is written in its usual form. */
  protected override onLeave(): void {
    const field = this.current;
    this.#composing = false;
    if (field?.text !== undefined && field.plainValue !== null) field.set(field.plainValue as T);
    this.requestUpdate();
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // Listening here serves the built-in input and an adopted one alike.
    for (const type of ['compositionstart', 'compositionend', 'input', 'change', 'keydown']) {
      root.addEventListener(type, (event) => this.#onEvent(event));
    }
    // The text may change with the focus, and has to before a click puts the caret in it.
    root.addEventListener('focusin', ({ target }) => {
      if (target === this.control) this.#showText();
    });
    return root;
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    // The page's input has gone back to its own first text, which is read anew.
    this.#adopted = undefined;
  }

  /** @internal */
  protected override sync(): void {
    super.sync();
    const input = slottedInput(this);
    const field = this.current;
    if (input === this.#adopted || !field) return;
    this.#adopted = input;
    if (!input) return;
    if (!this.hasUpdated && this.isConnected && !this.#earlySlot) {
      this.#earlySlot = document.createElement('slot');
      this.#earlySlot.name = 'input';
      this.renderRoot.append(this.#earlySlot);
    }
    // The person or the browser may have filled it before this element was defined. Text from its
    // `value` attribute gives way to a value that the field has already.
    const isOutranked = field.plainValue !== null && input.value === input.defaultValue;
    if (!input.value || isOutranked) return;
    this.#hasEarlyText = !this.hasUpdated;
    this.onText(input.value, field);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#earlySlot?.remove();
    if (this.#hasEarlyText && this.#adopted && this.current) {
      this.onText(this.#adopted.value, this.current);
    }
    this.#hasEarlyText = false;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#showText();
    sizeBox(this, this.current?.spec.width);
    if (this.#adopted) this.renderRoot.querySelector('[part~=control]')?.classList.add('adopted');
  }

  #showText(): void {
    const { control, current: field } = this;
    // A subclass may draw a group of inputs in place of the one, and then writes their texts itself.
    if (!control || control.role === 'group' || !field || this.#composing) return;
    const value = field.plainValue as T | null;
    writeText(control, field.text ?? (value === null ? '' : this.toText(value, field)));
    this.#before = control.value;
  }

  #onEvent(event: Event): void {
    const { control: input, current: field } = this;
    if (!input || !field || event.target !== input) return;
    const { type } = event;
    if (type === 'keydown') {
      const isInComposition = this.#composing || isComposing(event as KeyboardEvent);
      if (!isInComposition) this.onKey(event as KeyboardEvent);
      return;
    }
    this.#hasEarlyText ||= !this.hasUpdated;
    if (type === 'compositionstart') {
      this.#composing = true;
      return;
    }
    if (type === 'compositionend') this.#composing = false;
    // Some password managers send only `change`. After an `input` it has nothing to add.
    if (type === 'change' && input.value === this.#before) return;
    if (!this.#composing && !(event as InputEvent).isComposing) {
      this.rewrite(input, this.#before, event as InputEvent);
      this.#before = input.value;
    }
    this.onText(input.value, field);
  }
}
