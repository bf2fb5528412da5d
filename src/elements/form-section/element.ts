// `<form-section>`: a titled set of fields.
import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Field, Layout } from '../../engine/index.js';
import * as t from '../../theme/tokens.js';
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

interface Folding {
  isCollapsed: boolean;
  /** How many errors its fields showed when it was last drawn. */
  errors: number;
}

/** It is kept with the model, since the elements of a page go when the person turns to another. */
const foldings = new WeakMap<Layout, Folding>();

/** Gives nothing for a section that is not collapsible. */
function foldingOf(section: Layout): Folding | undefined {
  const { collapsible, collapsed, title } = section.spec;
  if (!title || !(collapsible || collapsed)) return undefined;
  const folding = foldings.get(section) ?? { isCollapsed: !!collapsed, errors: 0 };
  foldings.set(section, folding);
  return folding;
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
    const folding = foldingOf(section);
    if (!folding) return super.states(section);
    const { count } = section.shownErrors(0);
    if (count > folding.errors) folding.isCollapsed = false;
    folding.errors = count;
    return { ...super.states(section), collapsed: folding.isCollapsed };
  }

  /** @internal */
  protected override renderHeading(section: Layout): TemplateResult {
    const title = super.renderHeading(section);
    const folding = foldingOf(section);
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
    const folding = this.current && foldingOf(this.current);
    if (!folding) return;
    folding.isCollapsed = isCollapsed;
    this.requestUpdate();
  }
}
