// The styles of `<form-field-signature>`.
import { css, unsafeCSS } from 'lit';
import * as t from '../../theme/tokens.js';
import { HANDWRITING } from './ink.js';

export const styles = css`
  .options [part~='hint'] {
    margin-block: 0 ${t.space(2)};
  }
  #input {
    flex: 1;
    min-width: 0;
    outline: none;
  }
  [part~='pad'],
  input {
    border: ${t.borderWidth} solid ${t.border};
    border-radius: ${t.inputRadius};
    background: ${t.inputBackground};
    color: ${t.text};
  }
  [part~='pad'] {
    position: relative;
    height: 10rem;
    overflow: hidden;
    -webkit-user-select: none;
    user-select: none;
  }
  #input:focus-visible [part~='pad'] {
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: ${t.focusOffset};
  }
  [part~='pad'][part~='is-readonly'] {
    border-color: ${t.readonlyBorder};
    background: ${t.readonlyBackground};
  }
  [part~='pad'][part~='is-invalid'] {
    border-color: ${t.invalidBorder};
    background: ${t.invalidBackground};
    box-shadow: 0 0 0 ${t.invalidWidth} ${t.invalidBorder};
  }
  [part~='pad'][part~='is-disabled'] {
    border-color: ${t.disabledBorder};
    background: ${t.disabledBackground};
    color: ${t.disabledText};
  }
  .strokes {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    fill: currentColor;
    stroke: none;
  }
  .open,
  .open .strokes {
    cursor: crosshair;
    touch-action: none;
  }
  [part~='baseline'] {
    position: absolute;
    inset: auto ${t.space(4)} 0;
    height: 2.25rem;
    padding-top: ${t.space(1)};
    border-top: 1px solid ${t.divider};
    color: ${t.placeholder};
    font-size: 0.875rem;
  }
  [part~='handwriting'] {
    position: absolute;
    inset: 0 ${t.space(4)} 2.25rem;
    display: grid;
    place-content: end start;
    padding-inline: ${t.space(2)};
    font: italic clamp(1.5rem, 7vw, 2.5rem) / 1.2 ${unsafeCSS(HANDWRITING)};
    overflow-wrap: anywhere;
  }
  .stored {
    position: absolute;
    inset: ${t.space(2)} ${t.space(4)} 0;
    display: grid;
    grid-template: minmax(0, 1fr) 2.25rem / minmax(0, 1fr);
    justify-items: start;
  }
  /* Its ink may be dark on nothing, so it gets paper in every scheme. */
  [part~='picture'] {
    align-self: end;
    max-width: 100%;
    max-height: calc(100% - ${t.space(1)});
    margin-bottom: ${t.space(1)};
    border-radius: ${t.markRadius};
    background: #fff;
    object-fit: contain;
    forced-color-adjust: none;
  }
  .stored [part~='value-text'] {
    display: flex;
    grid-row: 2;
    align-items: center;
    gap: ${t.space(1)};
    font-size: 0.875rem;
  }
  .tools {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: ${t.space(1)} ${t.space(4)};
    margin-top: ${t.space(2)};
  }
  [part~='name-label'],
  .buttons {
    font-size: max(0.875em, ${t.hintSize});
  }
  .buttons {
    display: flex;
    grid-area: 1 / 2;
    align-items: center;
    gap: ${t.space(4)};
  }
  .spinner {
    color: ${t.muted};
  }
  input {
    grid-column: 1 / -1;
    width: 100%;
    min-height: ${t.controlHeight};
    padding: 0 ${t.inputPadding};
  }
  input:focus {
    border-color: ${t.focusBorder};
  }
  @media (forced-colors: active) {
    [part~='pad'][part~='is-invalid'] {
      border-width: 3px;
    }
    .strokes {
      fill: CanvasText;
    }
  }
  @media print {
    .tools {
      display: none;
    }
  }
`;
