// The look of the slider. No part can be given to the pieces of a native one, so it is drawn under
// an input that is there but cannot be seen.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  [part~='control'] {
    gap: ${t.space(3)};
  }
  .slider {
    --_color: ${t.selected};
    display: grid;
    flex: 1;
    align-items: center;
    min-width: 0;
  }
  .slider > * {
    grid-area: 1 / 1;
  }
  input {
    z-index: 1;
    width: 100%;
    height: ${t.controlHeight};
    appearance: none;
    opacity: 0;
    cursor: pointer;
  }
  /* The native thumb is as wide as the drawn one, so that both are in one place. */
  input::-webkit-slider-thumb {
    width: ${t.markSize};
    height: ${t.markSize};
    appearance: none;
  }
  input::-moz-range-thumb {
    width: ${t.markSize};
    border: 0;
  }
  [part~='track'],
  [part~='fill'] {
    height: 0.375rem;
    border: 1px solid ${t.border};
    border-radius: ${t.radius};
    background: ${t.subtle};
  }
  [part~='fill'] {
    width: calc((100% - ${t.markSize}) * var(--_at) + ${t.markSize} / 2);
    border-color: var(--_color);
    background: var(--_color);
  }
  [part~='thumb'] {
    /* Its centre is placed, so that a theme may give it any size. */
    position: relative;
    inset-inline-start: calc((100% - ${t.markSize}) * var(--_at) + ${t.markSize} / 2);
    width: ${t.markSize};
    aspect-ratio: 1;
    border: 2px solid var(--_color);
    border-radius: calc(${t.radius} * 2);
    background: var(--_color);
    translate: -50%;
  }
  [part~='thumb']:dir(rtl) {
    translate: 50%;
  }
  input:focus-visible ~ [part~='thumb'] {
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: ${t.focusOffset};
  }
  :host(:state(empty)) [part~='fill'] {
    display: none;
  }
  :host(:state(empty)) [part~='thumb'] {
    border: 2px dashed ${t.border};
    background: ${t.inputBackground};
  }
  :host(:state(invalid)) :is([part~='track'], [part~='thumb']) {
    border-color: ${t.invalidBorder};
  }
  :host(:state(readonly)) .slider {
    --_color: ${t.muted};
  }
  :host(:state(disabled)) .slider {
    opacity: ${t.disabledOpacity};
  }
  :host(:is(:state(readonly), :state(disabled))) input {
    cursor: default;
  }
  [part~='value-text'] {
    min-width: 3ch;
    color: inherit;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  @media (forced-colors: active) {
    :host(:not(:state(empty))) :is([part~='fill'], [part~='thumb']) {
      background: Highlight;
    }
  }
`;
