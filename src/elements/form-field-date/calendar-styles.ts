// The look of the calendar. It loads with it.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const calendarStyles = css`
  [part~='calendar'] {
    padding: ${t.space(2)};
  }
  .bar {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: ${t.space(2)};
  }
  table + .bar {
    margin-top: ${t.space(2)};
  }
  #month {
    font-weight: ${t.labelWeight};
  }
  table {
    border-spacing: 0;
  }
  th {
    height: clamp(1.25rem, 7vh, 2rem);
    padding: 0;
    color: ${t.muted};
    font-size: 0.8125em;
    font-weight: inherit;
  }
  td {
    width: min(2.5rem, 12.5vw);
    /* The whole month fits a window that is zoomed in. */
    height: clamp(1.5rem, 9vh, 2.5rem);
    padding: 0;
    border-radius: ${t.radius};
    text-align: center;
  }
  [part~='day'] {
    outline-offset: -2px;
    cursor: pointer;
  }
  td > :focus-visible {
    outline: none;
  }
  td:has(:focus-visible) {
    outline: ${t.focusWidth} solid ${t.focus};
  }
  [part~='day']:hover {
    background: ${t.hoverBackground};
  }
  td[aria-current] {
    color: ${t.accent};
    font-weight: 700;
    text-decoration: underline;
    text-underline-offset: 0.3em;
  }
  [part~='day'][aria-selected='true'] {
    background: ${t.selected};
    color: ${t.onSelected};
    outline-offset: 1px;
  }
  [part~='day'][aria-disabled='true'] {
    background: none;
    color: ${t.muted};
    opacity: 0.7;
    text-decoration: line-through;
    cursor: default;
  }
  .bar select {
    flex: 1;
    min-height: ${t.controlHeight};
    padding: 0 ${t.space(2)};
    border: ${t.borderWidth} solid ${t.border};
    border-radius: ${t.inputRadius};
    background: ${t.inputBackground};
  }
  @media (forced-colors: active) {
    [part~='day'][aria-selected='true'] {
      border: 2px solid Highlight;
    }
  }
`;
