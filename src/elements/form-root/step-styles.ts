// The styles of the step bar and the tabs, which load with them.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const stepStyles = css`
  .count {
    margin-bottom: ${t.space(2)};
    font-size: 0.875em;
  }
  ol {
    display: flex;
    gap: ${t.space(1.5)};
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    flex: 1;
    min-width: 0;
  }
  [part~='step'],
  [part~='tab'] {
    border: 0;
    background: none;
    color: ${t.muted};
    cursor: pointer;
  }
  [part~='step'] {
    display: block;
    width: 100%;
    min-height: 1.5rem;
    padding: ${t.space(2)} 0 0;
    overflow: hidden;
    border-top: 4px solid ${t.divider};
    font-size: 0.875em;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part~='step']:disabled {
    opacity: 1;
  }
  [part~='step']:enabled {
    border-color: ${t.accent};
  }
  [part~='step']:enabled:hover {
    text-decoration: underline;
  }
  [aria-current],
  [aria-selected='true'] {
    color: inherit !important;
    font-weight: ${t.labelWeight};
  }
  [part~='tabs'] {
    display: flex;
    flex-wrap: wrap;
    box-shadow: inset 0 -1px ${t.divider};
  }
  [part~='tab'] {
    display: flex;
    align-items: center;
    gap: ${t.space(1.5)};
    min-height: ${t.controlHeight};
    padding: 0 ${t.space(4)};
    outline-offset: -2px;
  }
  [aria-selected='true'] {
    border-bottom: 3px solid ${t.accent};
    padding-top: 3px;
  }
  [part~='tab'] svg {
    color: ${t.error};
  }
`;
