import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Field, Layout } from '../../engine/index.js';
import { common, fields, headings } from '../../theme/common.js';
import { Contents } from './contents.js';
import type { FieldLayout, Renderers } from '../model/context.js';
import { ModelElement } from '../model/model-element.js';

/**
 * The level of the headings inside a part. The page's own `<h1>` is 1, and each title on the way
 * adds one.
 */
export const levelIn = (part: Field | Layout | undefined): number =>
  part ? levelIn(part.parent) + (part.spec.title ? 1 : 0) : 2;

/**
 * A page or a section.
 *
 * @slot title - Replaces the title.
 * @slot header - Before the fields.
 * @slot footer - After the fields.
 * @slot actions - Buttons, at the end.
 * @csspart title - The title.
 * @csspart hint - The words under the title.
 * @cssstate hidden - The model hides it.
 * @cssstate disabled - The model disables it.
 */
export abstract class LayoutElement extends ModelElement<Layout> {
  static override styles: CSSResultGroup = [common, fields, headings];

  /** The page or section to draw. */
  @property({ attribute: false }) model: Layout | undefined;
  /** Where the labels stand. */
  @property() layout: FieldLayout | undefined;
  /** The tag that draws a type of field in place of the built-in one. */
  @property({ attribute: false }) renderers: Renderers | undefined;

  readonly #contents = new Contents(this);

  /** Moves focus to the title, or failing that to the page as a whole. */
  override focus(options?: FocusOptions): void {
    const root = this.shadowRoot;
    (root?.getElementById('title') ?? root?.querySelector('div'))?.focus(options);
  }

  /** @internal */
  protected find(): Layout | undefined {
    return this.model;
  }

  protected override render(): TemplateResult | typeof nothing {
    const part = this.current;
    if (!part) return nothing;
    const { title, hint, type } = part;
    const hasTitle = title || (!this.drawing && this.#contents.drawing.slots.has('title'));
    const isGroup = hasTitle && type === 'section';
    return html`<div
      part=${type}
      role=${isGroup ? 'group' : nothing}
      aria-labelledby=${isGroup ? 'title' : nothing}
      tabindex=${!hasTitle && type === 'page' ? -1 : nothing}
    >
      <div class="header" ?hidden=${!hasTitle && !hint}>
        ${hasTitle ? html`<div part="title" id="title" role="heading" aria-level=${levelIn(part.parent)} tabindex="-1"><slot name="title">${title}</slot></div>` : nothing}
        ${hint ? html`<div part="hint" class="muted">${hint}</div>` : nothing}
      </div>
      <slot name="header"></slot>${this.#contents.draw(part.children, part.spec.columns)}<slot
        name="footer"
      ></slot
      ><slot name="actions"></slot>
    </div>`;
  }
}
