// `<form-field-content>`: Markdown among the fields.
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import { levelIn } from '../model/lineage.js';
import { FieldElement } from '../control/field-element.js';
import type { FormValue } from '../control/form-value.js';
import { inSpec } from '../control/in-spec.js';
import { DOWN, WARNING, icon } from '../shared/icons.js';
import { markdown, renderBlocks, renderText } from '../shared/markup.js';
import { CONTROL_PARTS, MARKUP_PARTS } from '../shared/parts.js';
import { isPrinting } from '../shared/printing.js';
import { say } from '../shared/strings.js';
import { styles } from './styles.js';

/**
 * Headings, paragraphs, lists, links and images, written in Markdown. It has no value.
 *
 * @tag form-field-content
 */
export class FormFieldContent extends FieldElement<never> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];
  /** A click on its words must not move focus to a link in them. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    ...MARKUP_PARTS,
    /** The whole block. */
    'content',
    /** The same, where its look is `note`. */
    'note',
    /** The same, where its look is `warning`. */
    'caution',
    /** The same, where its look is `details`. */
    'details',
    /** The label of the block. */
    'content-title',
    /** What opens the details. */
    'disclosure',
    /** A heading. */
    'heading',
    /** A heading under another. */
    'subheading',
    /** A paragraph. */
    'paragraph',
    /** A list. */
    'points',
    /** One item of a list. */
    'point',
    /** A quotation. */
    'quote',
    /** A block of code. */
    'code-block',
    /** A dividing line. */
    'rule',
    /** A table. */
    'text-table',
    /** One of its cells. */
    'text-cell',
    /** The header of one of its columns. */
    'text-column',
  ];

  static override prepare(): Promise<unknown> | undefined {
    return markdown.load();
  }

  /** The Markdown. */
  @property(inSpec()) text: string | undefined;
  /** How it stands out. `details` shows only the label until the person opens it. */
  @property(inSpec()) look: 'plain' | 'note' | 'warning' | 'details' | undefined;

  protected readonly fieldType = 'content';

  /** Moves focus to the first link in it, or to what opens its details. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('summary, a')?.focus(options);
  }

  protected override formValue(): FormValue {
    return null;
  }

  /** @internal */
  protected override onLabelClick(): void {}

  /** It has no frame, since there is no input for a label or a message to belong to. */
  protected override render(): unknown {
    const field = this.current;
    return field ? (this.renderObstacle(field) ?? this.renderControl(field)) : super.render();
  }

  protected renderControl(field: Field<never>): TemplateResult {
    const { text, look, label } = field.spec;
    const blocks = renderBlocks(this, field.markup(text), levelIn(field.parent));
    const title = renderText(field, 'label', field.words(label));
    if (look === 'details') {
      return html`<details part="content details" ?open=${isPrinting()}>
        <summary part="disclosure content-title">
          ${icon(DOWN)}${label ? title : say('ui.details', this.locale)}
        </summary>
        ${blocks}
      </details>`;
    }
    const heading = label ? html`<div part="content-title">${title}</div>` : nothing;
    if (look === 'warning') {
      return html`<div part="content caution" role="note">
        <span part="warning-icon" role="img" aria-label=${say('ui.warning', this.locale)}
          >${icon(WARNING)}</span
        >
        <div>${heading}${blocks}</div>
      </div>`;
    }
    const isNote = look === 'note';
    return html`<div part=${isNote ? 'content note' : 'content'} role=${isNote ? 'note' : nothing}>
      ${heading}${blocks}
    </div>`;
  }
}
