// What `<form-page>` and `<form-section>` share: a header, and the fields under it.
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Layout } from '../../engine/index.js';
import { common, fields, headings } from '../../theme/common.js';
import { Contents } from './contents.js';
import { renderHeader } from './header.js';
import { levelIn } from '../model/lineage.js';
import { givenParts, namesOf } from '../shared/parts.js';
import type { FieldLayout, Renderers } from '../model/context.js';
import { ModelElement } from '../model/model-element.js';
import { renderText } from '../shared/markup.js';

const styles = css`
  #content {
    display: contents;
  }
`;

/**
 * A page or a section.
 *
 * @slot title - Replaces the title.
 * @slot header - Before the fields.
 * @slot footer - After the fields.
 * @slot actions - Buttons, at the end.
 * @cssstate hidden - The model hides it.
 * @cssstate disabled - The model disables it.
 */
export abstract class LayoutElement extends ModelElement<Layout> {
  static override styles: CSSResultGroup = [common, fields, headings, styles];
  /** @internal */
  static parts: readonly string[] = [
    /** The title. */
    'title',
    /** The words under the title. */
    'hint',
    /** The title and the hint together. */
    'header',
    /** What holds the fields. */
    'fields',
  ];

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
    const { isPage } = part.traits;
    // A nested one has the slots of the outermost container, whose title is not its own.
    const hasTitle = part.title || (!this.drawing && this.#contents.drawing.slots.has('title'));
    const isGroup = hasTitle && !isPage;
    const heading = hasTitle ? this.#renderTitle(part) : undefined;
    const children = this.#contents.draw(part.children, part.spec.columns);
    return html`<div
      part=${part.type}
      role=${isGroup ? 'group' : nothing}
      aria-labelledby=${isGroup ? 'title' : nothing}
      tabindex=${isPage && !hasTitle ? -1 : nothing}
    >
      ${renderHeader(heading, part)}
      <div id="content">
        <slot name="header"></slot>${children}<slot name="footer"></slot
        ><slot name="actions"></slot>
      </div>
    </div>`;
  }

  protected override updated(): void {
    const { current, currentStates } = this;
    if (!current) return;
    const { parts } = this.constructor as typeof LayoutElement;
    const states = namesOf({ ...currentStates, hidden: false }).map((name) => `is-${name}`);
    this.markParts([...states, ...givenParts(current, parts)]);
  }

  /** @internal What stands in the heading. */
  protected renderHeading(part: Layout): TemplateResult {
    return html`<slot name="title">${renderText(part, 'title', part.title)}</slot>`;
  }

  #renderTitle(part: Layout): TemplateResult {
    const level = levelIn(part.parent);
    return html`<div
      part="title"
      id="title"
      role="heading"
      aria-level=${level}
      aria-describedby=${part.hint ? 'hint' : nothing}
      tabindex="-1"
    >
      ${this.renderHeading(part)}
    </div>`;
  }
}
