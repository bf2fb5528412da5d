// `<form-section>`: a titled set of fields.
import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Field, Layout } from '../../engine/index.js';
import * as t from '../../theme/tokens.js';
import { foldingOf, type Folding } from '../container/folding.js';
import { LayoutElement } from '../container/layout-element.js';
import { DOWN, icon } from '../shared/icons.js';

const styles = css`
  [part~='section'] {
    margin-bottom: ${t.space(2)};
  }
  [part~='title'] {
    padding-bottom: ${t.space(2)};
    border-bottom: 1px solid ${t.divider};
    font-size: ${t.sectionTitleSize};
  }
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: ${t.space(2)};
    width: 100%;
    min-height: 2rem;
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
    cursor: pointer;
  }
  [aria-expanded='true'] svg {
    rotate: 180deg;
  }
  @media screen {
    :host(:state(collapsed)) #content {
      display: none;
    }
    :host(:state(collapsed)) [part~='header'] {
      margin: 0;
    }
  }
`;

/** Gives nothing for a section that is not collapsible. */
function foldingOfSection(section: Layout): Folding | undefined {
  const { collapsible, collapsed, title } = section.spec;
  return title && (collapsible || collapsed) ? foldingOf(section, !!collapsed) : undefined;
}

/**
 * A titled set of fields. A collapsible one opens when a field in it is focused or shows an error.
 *
 * @tag form-section
 * @cssstate collapsed - Its fields are hidden.
 */
export class FormSection extends LayoutElement {
  static override styles: CSSResultGroup = [LayoutElement.styles, styles];
  /** @internal */
  static override parts = [
    ...LayoutElement.parts,
    /** The whole section. */
    'section',
    /** The button that hides and shows the fields of a collapsible section. */
    'disclosure',
    /** Any button. */
    'button',
    /** Any icon. */
    'icon',
  ];

  /** @internal */
  override async reveal(_field: Field): Promise<boolean> {
    this.#setCollapsed(false);
    await this.updateComplete;
    return false;
  }

  /** @internal */
  protected override states(section: Layout): Record<string, boolean> {
    const folding = foldingOfSection(section);
    if (!folding) return super.states(section);
    return { ...super.states(section), collapsed: folding.isCollapsed };
  }

  /** @internal */
  protected override renderHeading(section: Layout): TemplateResult {
    const title = super.renderHeading(section);
    const folding = foldingOfSection(section);
    if (!folding) return title;
    return html`<button
      type="button"
      part="disclosure button"
      aria-expanded=${!folding.isCollapsed}
      aria-controls="content"
      @click=${() => this.#setCollapsed(!folding.isCollapsed)}
    >
      ${title}${icon(DOWN)}
    </button>`;
  }

  #setCollapsed(isCollapsed: boolean): void {
    const folding = this.current && foldingOfSection(this.current);
    if (!folding) return;
    folding.isCollapsed = isCollapsed;
    this.requestUpdate();
  }
}
