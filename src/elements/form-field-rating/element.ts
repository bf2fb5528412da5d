// `<form-field-rating>`.
import { html } from 'lit';
import type { Field } from '../../engine/index.js';
import { FieldElement } from '../control/field-element.js';

/**
 * A choice on a short scale.
 *
 * @tag form-field-rating
 */
export class FormFieldRating extends FieldElement<number> {
  protected readonly fieldType = 'rating';

  protected renderControl({ spec, value }: Field<number>): unknown {
    const { min = 1, max = 5 } = spec;
    const points = Array.from({ length: max - min + 1 }, (_, index) => min + index);
    const renderPoint = (point: number): unknown =>
      html`<label
        ><input
          type="radio"
          name="point"
          .checked=${point === value}
          @change=${() => this.edit(point)}
        />${point}</label
      >`;
    return html`<div id="input" role="radiogroup">${points.map(renderPoint)}</div>`;
  }
}
