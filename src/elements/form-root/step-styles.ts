// The styles of the step bar and the tabs, which load with them.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const stepStyles = css`
  [part~='step-count'] {
    margin-bottom: ${t.space(2)};
    font-size: 0.875em;
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: ${t.space(1.5)};
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    flex: 1;
    min-width: 1.5rem;
    container-type: inline-size;
  }
  li[part~='is-current'] {
    min-width: min(8rem, 45%);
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
    border-top: 4px solid ${t.divider};
    font-size: 0.875em;
    text-align: start;
    overflow-wrap: anywhere;
    hyphens: auto;
  }
  [part~='step']::before {
    content: attr(data-number) / '';
    display: none;
  }
  /* A step with no room for its title shows its number. The current one always has room. */
  @container (width < 5.5rem) {
    [part~='step']:not([aria-current])::before {
      display: revert;
    }
    [part~='step-title']:not([part~='is-current']) {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }
  [part~='step']:disabled {
    opacity: 1;
  }
  [part~='step']:enabled {
    border-color: ${t.accent};
  }
  [part~='step'][part~='is-invalid']:enabled {
    border-color: ${t.error};
  }
  [part~='step']:enabled:hover {
    text-decoration: underline;
  }
  [part][aria-current],
  [part][aria-selected='true'] {
    color: inherit;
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
  [part~='step'] svg {
    margin-inline-start: ${t.space(1)};
    vertical-align: text-bottom;
  }
  [part~='step'] svg,
  [part~='tab'] svg {
    color: ${t.error};
  }
  @media (forced-colors: active) {
    [part~='step']:disabled {
      border-top-style: dotted;
    }
  }
`;
