// The styles that controls share: the label and messages, the box, and ticks.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const fieldStyles = css`
  :host {
    position: relative;
  }
  /* Skipping clips the element's paint, so the padding keeps room for the focus ring. */
  :host([data-lazy]) {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 4.5rem;
    box-sizing: content-box !important;
    --_ring: 4px;
    padding: var(--_ring) !important;
    margin: calc(-1 * var(--_ring));
  }
  [part~='label'] {
    display: block;
    width: fit-content;
    margin-bottom: ${t.space(1.5)};
    font-weight: ${t.labelWeight};
    overflow-wrap: anywhere;
  }
  :host(:state(required)) [part~='label']::after {
    content: '\\a0*' / '';
    color: ${t.muted};
  }
  :host(:state(disabled)) [part~='label'] {
    color: ${t.muted};
  }
  [part~='control'] {
    display: flex;
    align-items: center;
    min-height: ${t.controlHeight};
  }
  [part~='hint'] {
    color: ${t.muted};
    font-size: 0.875em;
    line-height: 1.3;
  }
  [part~='hint'] span,
  [part~='hint'] ::slotted(*) {
    display: block;
    margin-top: ${t.space(1.5)};
  }
  [part~='error'],
  [part~='warning'] {
    display: flex;
    gap: ${t.space(1.5)};
    margin-top: ${t.space(1.5)};
    color: ${t.error};
    font-size: 0.875em;
    font-weight: 500;
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  [part~='warning'] {
    color: ${t.warning};
  }
  [part~='error-icon'] {
    display: flex;
  }
  [part~='value-text'] {
    color: ${t.muted};
  }
  :host([layout='horizontal']) [part~='field'] {
    display: flex;
    flex-wrap: wrap;
    column-gap: ${t.space(4)};
  }
  :host([layout='horizontal']) [part~='field'] > [part~='label'] {
    width: ${t.labelWidth};
    padding-top: calc((${t.controlHeight} - 1lh) / 2);
  }
  :host([layout='horizontal']) .body {
    flex: 1 1 16rem;
    min-width: 0;
  }
`;

/** The bordered box of a control that is typed in or opened. */
export const boxStyles = css`
  [part~='control'] {
    position: relative;
    border: ${t.borderWidth} solid ${t.border};
    border-radius: ${t.radius};
    background: ${t.surface};
    color: ${t.text};
  }
  [part~='control']:has(#input:focus),
  [part~='control'].adopted:focus-within {
    outline: 2px solid ${t.focus};
    outline-offset: 1px;
  }
  :host(:state(invalid)) [part~='control'] {
    border-color: ${t.error};
    box-shadow: 0 0 0 1px ${t.error};
  }
  :host(:state(readonly)) [part~='control'],
  :host(:state(disabled)) [part~='control'] {
    border-color: ${t.divider};
    background: ${t.subtle};
  }
  :host(:state(disabled)) [part~='control'] {
    color: ${t.muted};
  }
  #input[part],
  ::slotted([slot='input']) {
    flex: 1;
    align-self: stretch;
    width: 100%;
    min-width: 0;
    padding: 0 ${t.space(3)};
    border: 0;
    border-radius: ${t.radius};
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
  }
  ::placeholder {
    color: ${t.muted};
    opacity: 1;
  }
  /* Numbers, times and addresses run left to right, but line up with the text around them. */
  :host(:dir(rtl)) [dir='ltr'] {
    text-align: right;
  }
  slot[name='prefix'] > *,
  ::slotted([slot='prefix']) {
    margin-inline: ${t.space(3)} ${t.space(-1)};
    color: ${t.muted};
  }
  slot[name='suffix'] > *,
  ::slotted([slot='suffix']) {
    margin-inline-end: ${t.space(3)};
    color: ${t.muted};
  }
  [part~='control'] > .icon-button {
    margin-inline-end: 2px;
  }
  [part~='counter'] {
    float: inline-end;
    margin-block: ${t.space(1.5)} 0;
    margin-inline-start: ${t.space(3)};
    color: ${t.muted};
    font-size: 0.875em;
    line-height: 1.3;
  }
  .body {
    display: flow-root;
  }
`;

/** Checkboxes and radio buttons, alone or as a list of options. */
export const tickStyles = css`
  .tick {
    flex: none;
    display: grid;
    place-content: center;
    width: 1.5rem;
    height: 1.5rem;
    appearance: none;
    border: max(1.5px, ${t.borderWidth}) solid ${t.border};
    border-radius: min(${t.radius}, 0.375rem);
    background: ${t.surface};
    color: ${t.onAccent};
    cursor: pointer;
  }
  .tick[type='radio'] {
    border-radius: 50%;
  }
  .tick:checked,
  .tick[type='checkbox']:indeterminate {
    border-color: ${t.accent};
    background: ${t.accent};
  }
  .tick:checked::before {
    content: '';
    width: 0.45rem;
    height: 0.8rem;
    margin-top: -0.2rem;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  .tick[type='radio']:checked::before {
    width: 0;
    height: 0;
    margin: 0;
    border-width: 0.28rem;
    border-radius: 50%;
  }
  .tick[type='checkbox']:indeterminate::before {
    content: '';
    width: 0.75rem;
    border-top: 2px solid;
  }
  :host(:state(invalid)) .tick:not(:checked) {
    border: 2px solid ${t.error};
  }
  .tick:disabled {
    opacity: 0.5;
    cursor: default;
  }
  .options {
    display: grid;
    flex: 1;
  }
  [part~='option-group'] {
    margin-top: ${t.space(2)};
    color: ${t.muted};
    font-size: 0.875em;
  }
  label[part~='option'] {
    display: flex;
    align-items: center;
    gap: ${t.space(3)};
    width: fit-content;
    min-height: calc(${t.controlHeight} - ${t.space(1)});
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  label[part~='option']:has(:disabled) {
    color: ${t.muted};
    cursor: default;
  }
  [part~='control'] > [part~='label'] {
    margin: 0;
    padding: ${t.space(2)} ${t.space(3)};
    font-weight: inherit;
    cursor: pointer;
  }
  .body:has([part~='control'] > [part~='label']) > :not([part~='control']) {
    margin-inline-start: calc(var(--_tick, 1.5rem) + ${t.space(3)});
    translate: 0 ${t.space(-2)};
  }
  :host([layout='horizontal']) [part~='field']:not(:has(> label))::before {
    content: '';
    width: ${t.labelWidth};
  }
  @media (forced-colors: active) {
    .tick {
      appearance: auto;
    }
    .tick::before {
      display: none;
    }
  }
`;
