// The look of the drop area and of the list of files.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  .files {
    flex: 1;
    min-width: 0;
  }
  [part~='drop'] {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: ${t.space(2)};
    min-height: calc(${t.controlHeight} * 1.5);
    padding: ${t.space(2)};
    border: ${t.borderWidth} dashed ${t.border};
    border-radius: ${t.inputRadius};
    background: ${t.inputBackground};
    color: ${t.link};
  }
  [part~='drop']:hover,
  [part~='drop'][part~='is-active'] {
    border-style: solid;
    background: ${t.hoverBackground};
  }
  [part~='drop']:has(:focus-visible) {
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: ${t.focusOffset};
  }
  :host(:state(invalid)) [part~='drop'] {
    border: 2px dashed ${t.invalidBorder};
  }
  [part~='drop']:has(:disabled) {
    border-color: ${t.disabledBorder};
    background: ${t.disabledBackground};
    color: ${t.disabledText};
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: ${t.space(3)};
    margin-top: ${t.space(2)};
    padding: ${t.space(1)};
    padding-inline-start: ${t.space(3)};
    border: ${t.borderWidth} solid ${t.divider};
    border-radius: ${t.radius};
  }
  li > div {
    display: grid;
    flex: 1;
    justify-items: start;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  canvas {
    width: 2.5rem;
    height: 2.5rem;
    margin-inline-start: ${t.space(-2)};
    border-radius: calc(${t.radius} / 2);
  }
  progress {
    width: 100%;
    accent-color: ${t.accent};
  }
`;
