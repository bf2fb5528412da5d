// `<form-field-checkbox>`: a checkbox, with two states or three.
import { html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { live } from 'lit/directives/live.js';
import type { Field } from '../../engine/index.js';
import { CONTROL_PARTS } from '../shared/parts.js';
import { inSpec } from '../control/in-spec.js';
import { BooleanElement } from '../control/boolean-element.js';

/**
 * A checkbox.
 *
 * @tag form-field-checkbox
 */
export class FormFieldCheckbox extends BooleanElement {
  /** @internal */
  static override parts = [
    ...CONTROL_PARTS,
    /** Any checkbox or radio button. Its `::before` is the mark in it. */
    'tick',
    /** Any checkbox. */
    'checkbox',
  ];

  /** Goes round from missing to on to off. */
  @property(inSpec({ type: Boolean })) tristate: boolean | undefined;

  protected readonly fieldType = 'checkbox';

  /** @internal */
  protected override toggle({ plainValue, spec }: Field<boolean>): void {
    this.edit(spec.tristate && plainValue === false ? null : plainValue !== true);
  }

  protected renderControl(field: Field<boolean>): TemplateResult {
    const value = field.plainValue;
    return html`<input
      part="input tick checkbox"
      class="tick"
      type="checkbox"
      .checked=${live(value === true)}
      .indeterminate=${live(!!field.spec.tristate && value === null)}
      @change=${() => this.toggle(field)}
    />`;
  }
}
