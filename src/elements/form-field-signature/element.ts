// `<form-field-signature>`.
import { html } from 'lit';
import { FieldElement } from '../control/field-element.js';

/**
 * A signature, as a picture.
 *
 * @tag form-field-signature
 */
export class FormFieldSignature extends FieldElement<unknown[]> {
  protected readonly fieldType = 'signature';

  protected renderControl(): unknown {
    const choose = ({ target }: Event): void =>
      this.edit([...((target as HTMLInputElement).files ?? [])]);
    return html`<input part="input" type="file" accept="image/png" @change=${choose} />`;
  }
}
