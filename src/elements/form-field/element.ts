// `<form-field>`: draws a field with a renderer, a slot of the page's, or its type's own control.
import { html, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import { describe, own } from '../../support/data.js';
import { Contents, createFor, holdsFields, isSameList, tagOf } from '../container/contents.js';
import { statesOf } from '../control/field-states.js';
import type { Drawing, FieldLayout, Renderers } from '../model/context.js';
import { setAttributes, syncChildren } from '../shared/dom.js';
import { ModelElement } from '../model/model-element.js';
import { loadControl } from '../shared/late-tags.js';
import { renderException } from '../shared/notices.js';
import { Preparation } from '../shared/preparation.js';

const FOCUSABLE = 'input, select, textarea, button, [tabindex]';

const slotFor = (name: string, slot = ''): HTMLSlotElement =>
  Object.assign(document.createElement('slot'), { name, slot });

/**
 * Draws a field with the control for its type. It has the parts and slots of that control.
 *
 * @tag form-field
 * @cssstate invalid - It shows an error.
 * @cssstate warning - It shows a warning.
 * @cssstate required - It must be answered.
 * @cssstate disabled - The model disables it.
 * @cssstate readonly - It cannot be edited.
 * @cssstate hidden - The model hides it.
 * @cssstate empty - Its value is missing.
 * @cssstate dirty - Its value differs from the first.
 * @cssstate touched - The person has left it.
 * @cssstate pending - A rule, load or upload is under way.
 * @cssstate selected - It is a checkbox or a switch, and is on.
 */
export class FormField extends ModelElement<Field> {
  /** The field to draw. */
  @property({ attribute: false }) model: Field | undefined;
  /** The path of the field to draw, in the model of the `<form-root>` around it. */
  @property() path: string | undefined;
  /** Where the label stands. */
  @property() layout: FieldLayout | undefined;
  /** The tag that draws a type of field in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;
  /** @internal */
  @property({ type: Boolean }) bare = false;

  readonly #contents: Contents = new Contents(this);
  readonly #preparation = new Preparation(() => this.#loadControl());
  #child: HTMLElement | undefined;
  /** All that the child was made from. */
  #lastInputs: unknown[] = [];

  /** Moves focus to the control that it draws. */
  override focus(options?: FocusOptions): void {
    const child = this.#child;
    const target = (child instanceof HTMLSlotElement ? child.assignedElements()[0] : child) as
      HTMLElement | undefined;
    if (!target) return;
    // A renderer or slotted content may be a mere wrapper, which takes no focus itself.
    const isControl = target instanceof ModelElement || target.matches(FOCUSABLE);
    const inner = isControl
      ? null
      : (target.shadowRoot ?? target).querySelector<HTMLElement>(FOCUSABLE);
    (inner ?? target).focus(options);
  }

  /** @internal */
  protected find(): Field | undefined {
    if (this.model || this.path == null) return this.model;
    return this.context?.form?.field(this.path);
  }

  /** @internal When rows move, a path comes to mean another field. */
  protected override listen(field: Field): () => void {
    return (this.model ? field : field.form).subscribe(() => this.requestUpdate());
  }

  /** @internal */
  protected override states(field: Field): Record<string, boolean> {
    return statesOf(field);
  }

  /** @internal A link to its field waits for its update, and so for its control. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const loading = this.#preparation.wait();
    return loading ? loading.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override render(): unknown {
    const field = this.current;
    if (this.lookupError) return renderException(this.lookupError);
    if (!field || field.traits.unseen) return nothing;
    const { drawing } = this.#contents;
    const renderer = own(drawing.renderers, field.type);
    const tag = renderer ?? tagOf(field);
    const isSlotted = this.drawing?.slots.has(field.path);
    if (!isSlotted && !customElements.get(tag)) {
      customElements.whenDefined(tag).then(() => this.requestUpdate(), console.error);
      if (this.#preparation.failure) return this.#renderFailure();
      const advice = renderer ? '' : `: import formloom/elements/${tag}.js`;
      return renderException(`<${tag}> is not defined${advice}`);
    }

    const inputs = [field, isSlotted ? field.path : tag, drawing];
    if (!this.#child || !isSameList(inputs, this.#lastInputs)) {
      this.#child = isSlotted ? slotFor(field.path) : this.#controlFor(field, tag, drawing);
      this.#lastInputs = inputs;
    }
    if (!this.drawing) return this.#child;
    // In a container, the control is a light child, so that it stands in the container's tree.
    syncChildren(this, [this.#child]);
    return html`<slot></slot>`;
  }

  #loadControl(): Promise<unknown> | undefined {
    this.sync();
    const field = this.current;
    if (!field || own(this.#contents.drawing.renderers, field.type)) return undefined;
    return loadControl(field.type, field.traits);
  }

  #renderFailure(): unknown {
    const run = (): void => {
      this.#preparation.reset();
      this.requestUpdate();
    };
    const cause = describe(this.#preparation.failure);
    return renderException(this.say('ui.failed', { cause }), { label: this.say('ui.retry'), run });
  }

  /** Keeps the control that is there, where it is still the right one. */
  #controlFor(field: Field, tag: string, drawing: Drawing): HTMLElement {
    const [lastField, lastTag] = this.#lastInputs;
    const kept = field === lastField && tag === lastTag ? this.#child : undefined;
    const control = kept ? Object.assign(kept, { drawing }) : createFor(field, tag, drawing);
    const isLeaf = !holdsFields(field);
    setAttributes(control, { layout: isLeaf && drawing.layout, bare: this.bare });
    if (isLeaf && !this.drawing) {
      // Only the slots that are filled are passed on, since an empty one would hide the control's
      // own content.
      control.replaceChildren(...[...drawing.slots].map((name) => slotFor(name, name)));
    }
    return control;
  }
}
