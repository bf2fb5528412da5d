// `<form-field-empty>`: static text among the fields.
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Field } from '../../engine/index.js';
import { inSpec } from '../control/in-spec.js';
import { FieldElement } from '../control/field-element.js';
import type { FormValue } from '../control/form-value.js';
import { isolate } from '../shared/notices.js';

const styles = css`
  [part~='control'] {
    min-height: 0;
  }
  [part~='value-text'] {
    color: inherit;
    white-space: pre-line;
  }
  :host([layout='horizontal']) [part~='field'] > [part~='label'] {
    padding-top: 0;
  }
`;

/**
 * A label and static text, with no value.
 *
 * @tag form-field-empty
 */
export class FormFieldEmpty extends FieldElement<never> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];

  /** The static text. */
  @property(inSpec()) text: string | undefined;

  protected readonly fieldType = 'empty';

  protected override formValue(): FormValue {
    return null;
  }

  /** @internal */
  protected override labelText({ spec, label }: Field<never>): string {
    return this.localize(spec.label) && label;
  }

  protected renderControl({ spec }: Field<never>): TemplateResult | typeof nothing {
    const words = this.localize(spec.text ?? spec.default ?? spec.placeholder);
    return words ? html`<span part="value-text">${isolate(words)}</span>` : nothing;
  }
}
