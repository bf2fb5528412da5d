// The styles of `<form-field-ranking>`.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  .options [part~='hint'] {
    margin-block: 0 ${t.space(2)};
  }
  #input {
    flex: 1;
    min-width: 0;
    outline: none;
  }
  #input:focus-visible > ul {
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: ${t.focusOffset};
  }
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: ${t.space(1.5)};
    margin: 0;
    padding: 0;
    border-radius: ${t.inputRadius};
    list-style: none;
  }
  li {
    position: relative;
    display: flex;
    align-items: center;
    min-height: ${t.controlHeight};
    border: ${t.borderWidth} dashed ${t.border};
    border-radius: ${t.inputRadius};
    background: ${t.inputBackground};
    color: ${t.text};
    break-inside: avoid;
  }
  li[part~='is-selected'] {
    border-style: solid;
  }
  li[part~='is-readonly'] {
    border-color: ${t.readonlyBorder};
    background: ${t.readonlyBackground};
  }
  li[part~='is-invalid'] {
    border-color: ${t.invalidBorder};
  }
  li[part~='is-disabled'] {
    border-color: ${t.disabledBorder};
    background: ${t.disabledBackground};
    color: ${t.disabledText};
  }
  .movable {
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;
  }
  .dragging li {
    cursor: grabbing;
    transition: translate ${t.motion};
  }
  .dragging li[part~='is-active'] {
    z-index: 1;
    border-style: solid;
    border-color: ${t.selected};
    background: ${t.popupBackground};
    box-shadow: ${t.shadow};
    transition: none;
  }
  .handle {
    display: flex;
    flex: none;
    align-items: center;
    align-self: stretch;
    gap: ${t.space(0.5)};
    padding-inline: ${t.space(2.5)};
  }
  .handle:has([part~='grip']) {
    padding-inline-start: ${t.space(1)};
  }
  .movable .handle {
    touch-action: none;
  }
  [part~='grip'] {
    display: flex;
    color: ${t.muted};
  }
  [part~='grip'] svg {
    stroke-width: 3;
  }
  li:not(.movable) [part~='grip'] {
    visibility: hidden;
  }
  [part~='place'] {
    display: grid;
    place-content: center;
    min-width: 1.75em;
    height: 1.75em;
    border: 1px dashed ${t.muted};
    border-radius: min(1em, ${t.radius} * 4);
    font-size: 0.875em;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    line-height: 1;
  }
  [part~='place'][part~='is-selected'] {
    border: 1px solid transparent;
    background: ${t.selected};
    color: ${t.onSelected};
  }
  [part~='place'][part~='is-selected']:is([part~='is-readonly'], [part~='is-disabled']) {
    background: ${t.muted};
    color: ${t.surface};
  }
  [part~='ranked-image'] {
    width: 3rem;
    height: 3rem;
    margin-block: ${t.space(1.5)};
    margin-inline-end: ${t.space(2.5)};
    border-radius: ${t.markRadius};
    object-fit: cover;
  }
  .words {
    flex: 1;
    min-width: 0;
    padding-block: ${t.space(1.5)};
    padding-inline-end: ${t.space(1)};
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  [part~='ranked-hint'],
  [part~='instructions'] {
    color: ${t.muted};
    font-size: ${t.hintSize};
    line-height: 1.3;
  }
  .tools {
    display: flex;
    margin-inline-end: 2px;
  }
  .footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${t.space(1)} ${t.space(4)};
    min-height: ${t.buttonHeight};
    margin-top: ${t.space(2)};
  }
  [part~='instructions'] {
    flex: 1 1 12rem;
  }
  [part~='clear'] {
    font-size: max(0.875em, ${t.hintSize});
  }
  @media (forced-colors: active) {
    li[part~='is-invalid'] {
      border-width: 3px;
    }
  }
  @media print {
    .footer,
    [part~='grip'] {
      display: none;
    }
    .handle:has([part~='grip']) {
      padding-inline-start: ${t.space(2.5)};
    }
  }
`;
