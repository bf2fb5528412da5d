// `<form-field-ranking>`.
import type { CSSResultGroup } from 'lit';
import type { Field } from '../../engine/index.js';
import { ChoiceElement } from '../control/choice-element.js';
import { html } from 'lit';
import { toggled } from '../control/options.js';

/**
 * Options to put in order.
 *
 * @tag form-field-ranking
 */
export class FormFieldRanking extends ChoiceElement {
  static override styles: CSSResultGroup = ChoiceElement.styles;
  protected readonly fieldType = 'ranking';

  protected renderControl(field: Field): unknown {
    const buttons = field.options.map(
      (option) =>
        html`<button type="button" @click=${() => this.edit(toggled(field, option))}>
          ${option.label}
        </button>`,
    );
    return html`<div id="input" role="group">${buttons}</div>`;
  }
}
