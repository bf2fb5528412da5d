// The look of the bar that finds, sorts and filters, and of a long change's progress.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const barStyles = css`
  [part~='bar'],
  [part~='bar'] > :is(label, div),
  .working {
    display: flex;
    align-items: center;
  }
  [part~='bar'] {
    position: relative;
    flex-wrap: wrap;
    gap: ${t.space(1)} ${t.space(2)};
    margin-bottom: ${t.space(2)};
    padding: ${t.space(1.5)} ${t.space(3)};
    padding-inline-end: 3rem;
    border: 1px solid ${t.divider};
    border-radius: min(${t.radius}, 0.5rem);
    background: ${t.subtle};
    color: ${t.text};
  }
  [part~='bar'] > :last-child {
    position: absolute;
    top: ${t.space(1.5)};
    inset-inline-end: ${t.space(1.5)};
  }
  [part~='bar'] > label {
    flex: 1 1 8rem;
    max-width: 16rem;
    gap: ${t.space(2)};
    min-width: 0;
    white-space: nowrap;
  }
  [part~='bar'] > label:has(select) {
    flex-basis: 12rem;
  }
  [part~='bar-input'],
  [part~='bar-select'] {
    flex: 1;
    width: 0;
    height: var(--_row);
    padding: 0 ${t.space(2)};
    border: ${t.borderWidth} solid ${t.border};
    border-radius: min(${t.radius}, 0.5rem);
    background: ${t.surface};
    color: inherit;
    font: inherit;
  }
  [part~='bar'] :is(input, select):focus-visible {
    outline: ${t.focusWidth} solid ${t.focus};
  }
  [part~='bar'] [aria-pressed='true'] {
    background: ${t.selected};
    color: ${t.onSelected};
  }
  .working {
    flex: 1 1 12rem;
    gap: ${t.space(3)};
  }
  .working progress {
    flex: 1;
    accent-color: ${t.accent};
  }
  @media (forced-colors: active) {
    [part~='bar'] [aria-pressed='true'] {
      outline: 3px double Highlight;
    }
  }
`;
