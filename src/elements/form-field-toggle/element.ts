// `<form-field-toggle>`: an on/off switch.
import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Field } from '../../engine/index.js';
import * as t from '../../theme/tokens.js';
import { BooleanElement } from '../control/boolean-element.js';

const styles = css`
  :host {
    --_tick: calc(${t.markSize} * 1.75);
  }
  input {
    flex: none;
    display: flex;
    align-items: center;
    width: var(--_tick);
    height: ${t.markSize};
    padding: 0 2px;
    appearance: none;
    border: 1px solid transparent;
    border-radius: calc(${t.radius} * 2);
    background: ${t.border};
    color: ${t.surface};
    cursor: pointer;
    transition: background ${t.motion};
  }
  /* The thumb is all border, which shows in forced colours too. */
  input::before {
    content: '';
    border: calc(${t.markSize} / 2 - 3px) solid;
    border-radius: inherit;
    transition: margin ${t.motion};
  }
  input:checked {
    background: ${t.selected};
    color: ${t.onSelected};
  }
  input:checked::before {
    margin-inline-start: calc(var(--_tick) - ${t.markSize});
  }
  :host(:state(readonly)) input {
    border-color: ${t.readonlyBorder};
    background: ${t.readonlyBackground};
    color: ${t.border};
  }
  :host(:state(readonly)) input:checked {
    color: ${t.text};
  }
  input:disabled {
    opacity: ${t.disabledOpacity};
  }
  :host(:state(invalid)) input {
    border-color: ${t.invalidBorder};
    box-shadow: 0 0 0 ${t.invalidWidth} ${t.invalidBorder};
  }
`;

/**
 * An on/off switch. Its thumb is the `::before` of its `input`.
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
