// `<form-field-action>`: a button that runs a handler.
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { ActionHandler } from '../../engine/definition/spec.js';
import type { Field } from '../../engine/index.js';
import { isRecord, same } from '../../support/data.js';
import * as t from '../../theme/tokens.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { inSpec } from '../control/in-spec.js';
import { FieldElement } from '../control/field-element.js';
import { isolate } from '../shared/notices.js';

const styles = css`
  [part~='control'] {
    flex-wrap: wrap;
    gap: ${t.space(3)};
  }
`;

/**
 * A button that runs a handler. What the handler returns, if anything, is the value.
 *
 * @tag form-field-action
 */
export class FormFieldAction extends FieldElement {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];

  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** A button with words that is not the primary one. */
    'secondary',
  ];

  static override describe(field: Field): string {
    const value = field.plainValue;
    return isRecord(value) && typeof value.label === 'string' ? value.label : super.describe(field);
  }

  /** The handler. */
  @property(inSpec({ attribute: false })) run: ActionHandler | undefined;
  /** The words on the button, where the label names the value. */
  @property(inSpec()) text: string | undefined;

  protected readonly fieldType = 'action';
  #running = false;

  /** @internal Without `text`, the label is on the button. */
  protected override labelText(field: Field): string {
    return field.spec.text ? super.labelText(field) : '';
  }

  /** @internal */
  protected override retry(field: Field): void {
    void this.#run(field);
  }

  protected renderControl(field: Field): TemplateResult {
    const words = FormFieldAction.describe(field) || this.localize(field.spec.placeholder);
    const caption = this.localize(field.spec.text) || field.label;
    const spinner = this.#running ? html`<span part="progress" class="spinner"></span>` : nothing;
    return html`<button
        part="input button secondary"
        type="button"
        class="button"
        aria-labelledby=${field.spec.text ? 'label words' : 'words'}
        aria-disabled=${this.#running || field.readonly}
        @click=${() => this.#run(field)}
      >
        ${spinner}<span id="words">${isolate(caption)}</span></button
      ><span part="value-text" role="status">${isolate(words)}</span>`;
  }

  async #run(field: Field): Promise<void> {
    if (this.#running || field.readonly) return;
    const before = field.plainValue;
    this.#running = true;
    this.requestUpdate();
    try {
      await field.run();
      if (!same(before, field.plainValue)) this.announceEdit();
    } catch (error) {
      this.preparation.fail(error);
    }
    this.#running = false;
    this.requestUpdate();
  }
}
