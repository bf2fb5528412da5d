// `<form-field-toggle>`: an on/off switch.
import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Field } from '../../engine/index.js';
import * as t from '../../theme/tokens.js';
import { BooleanElement } from '../control/boolean-element.js';

const styles = css`
  :host {
    --_tick: 2.625rem;
  }
  input {
    flex: none;
    display: flex;
    width: var(--_tick);
    height: 1.5rem;
    padding: 2px;
    appearance: none;
    border: 1px solid transparent;
    border-radius: calc(${t.radius} * 2);
    background: ${t.border};
    cursor: pointer;
    transition: background 0.15s;
  }
  input::before {
    content: '';
    border: 0.5625rem solid ${t.surface};
    border-radius: inherit;
    transition: margin 0.15s;
  }
  input:checked {
    background: ${t.accent};
  }
  input:checked::before {
    margin-inline-start: 1.125rem;
  }
  input:disabled {
    opacity: 0.5;
    cursor: default;
  }
  :host(:state(invalid)) input {
    box-shadow: 0 0 0 2px ${t.error};
  }
`;

/**
 * An on/off switch.
 *
 * @tag form-field-toggle
 */
export class FormFieldToggle extends BooleanElement {
  static override styles: CSSResultGroup = [BooleanElement.styles, styles];

  protected readonly fieldType = 'toggle';

  protected renderControl(field: Field<boolean>): TemplateResult {
    return html`<input
      part="input"
      type="checkbox"
      role="switch"
      .checked=${live(field.plainValue === true)}
      @change=${() => this.toggle(field)}
    />`;
  }
}
