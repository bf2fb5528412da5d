// The styles of a date in three boxes.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const segmentStyles = css`
  .options [part~='hint'] {
    margin-block: 0 ${t.space(2)};
  }
  [part~='segments'] {
    display: flex;
    gap: ${t.space(3)};
    min-width: 0;
  }
  [part~='segment'] {
    display: flex;
    flex-direction: column;
    justify-content: end;
    min-width: 0;
  }
  [part~='segment-label'] {
    margin-bottom: ${t.space(1)};
    font-size: max(0.875em, ${t.hintSize});
  }
  [part~='segment-label'][part~='is-disabled'] {
    color: ${t.disabledText};
  }
  [part~='segment'] [part~='box'] {
    display: flex;
    min-height: ${t.controlHeight};
  }
  [part~='segment'] [part~='box']:focus-within {
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: ${t.focusOffset};
  }
  [part~='segment'] [part~='box']:focus-within:not([part~='is-invalid']) {
    border-color: ${t.focusBorder};
  }
  [part~='segment'] input {
    flex: auto;
    width: calc(3.5ch + ${t.inputPadding} * 2);
    min-width: 0;
    padding: 0 ${t.inputPadding};
    border: 0;
    border-radius: ${t.inputRadius};
    outline: none;
    background: none;
    opacity: 1;
  }
  [part~='segment'] :is(#month, #year) {
    width: calc(5.5ch + ${t.inputPadding} * 2);
  }
`;
