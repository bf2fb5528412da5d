import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import type { Field } from '../../engine/index.js';
import { own } from '../../support/data.js';
import { Contents, createFor, holdsFields, tagOf } from '../container/contents.js';
import type { FieldLayout, Renderers } from '../model/context.js';
import { setAttributes, syncChildren } from '../shared/dom.js';
import { ModelElement } from '../model/model-element.js';
import { renderException } from '../shared/notices.js';

const FOCUSABLE = 'input, select, textarea, button, [tabindex]';

const slotFor = (name: string, slot = ''): HTMLSlotElement =>
  Object.assign(document.createElement('slot'), { name, slot });

/**
 * Draws a field with the control for its type. It has the parts and slots of that control.
 *
 * @tag form-field
 * @cssstate hidden - The model hides it.
 * @cssstate disabled - The model disables it.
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

  readonly #contents = new Contents(this);
  #child: HTMLElement | undefined;
  #drawn: unknown[] = [];

  override focus(options?: FocusOptions): void {
    const child = this.#child;
    const target = (child instanceof HTMLSlotElement ? child.assignedElements()[0] : child) as
      HTMLElement | undefined;
    const isControl = target instanceof ModelElement || target?.matches(FOCUSABLE);
    (
      (!isControl && (target?.shadowRoot ?? target)?.querySelector<HTMLElement>(FOCUSABLE)) ||
      target
    )?.focus(options);
  }

  /** @internal */
  protected find(): Field | undefined {
    return this.model ?? (this.path == null ? undefined : this.context?.form?.field(this.path));
  }

  /** @internal When rows move, a path comes to mean another field. */
  protected override listen(field: Field): () => void {
    return (this.model ? field : field.form).subscribe(() => this.requestUpdate());
  }

  protected override render(): unknown {
    const field = this.current;
    if (!field || field.type === 'hidden')
      return this.mistake ? renderException(this.mistake) : nothing;
    const { drawing } = this.#contents;
    const renderer = own(drawing.renderers, field.type);
    const tag = this.drawing && drawing.slots.has(field.path) ? 'slot' : (renderer ?? tagOf(field));
    if (tag !== 'slot' && !customElements.get(tag)) {
      customElements.whenDefined(tag).then(() => this.requestUpdate(), console.error);
      return renderException(
        `<${tag}> is not defined${renderer ? '' : `: import formloom/elements/${tag}.js`}`,
      );
    }

    const drawn = [field, tag, drawing, tag === 'slot' && field.path];
    if (drawn.some((item, i) => item !== this.#drawn[i])) {
      const isSame = tag !== 'slot' && field === this.#drawn[0] && tag === this.#drawn[1];
      const child = isSame
        ? this.#child!
        : tag === 'slot'
          ? slotFor(field.path)
          : createFor(field, tag, drawing);
      if (tag !== 'slot') {
        setAttributes(Object.assign(child, { drawing }), {
          layout: !holdsFields(field) && drawing.layout,
          bare: this.bare,
        });
        // Only the slots that are filled are passed on, since an empty one would hide the control's
        // own content.
        if (!this.drawing && !holdsFields(field))
          child.replaceChildren(...[...drawing.slots].map((name) => slotFor(name, name)));
      }
      [this.#child, this.#drawn] = [child, drawn];
    }
    if (!this.drawing) return this.#child;
    syncChildren(this, [this.#child!]);
    return html`<slot></slot>`;
  }
}
