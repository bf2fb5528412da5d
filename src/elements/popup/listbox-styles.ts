// The look of the listbox. It loads with it.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const listboxStyles = css`
  [part~='listbox']:popover-open {
    display: flex;
    flex-direction: column;
    min-width: 10rem;
    overflow: hidden;
  }
  #list {
    max-height: 18rem;
    overflow: auto;
    overscroll-behavior: contain;
    overflow-anchor: none;
  }
  #list div[part],
  #status > div {
    display: flex;
    align-items: center;
    gap: ${t.space(2)};
    min-height: calc(${t.controlHeight} - 0.25rem);
    margin: 0;
    padding: 0 ${t.space(2)};
    border-radius: calc(${t.radius} - 2px);
  }
  #list [part~='option'] {
    justify-content: space-between;
    cursor: pointer;
  }
  #list [part~='option-group'],
  #status > div {
    color: ${t.muted};
    font-size: 0.875em;
  }
  #list.long span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  #list [part~='option']:hover {
    background: ${t.hoverBackground};
  }
  #list [part~='option'][part~='is-active'] {
    background: ${t.selected};
    color: ${t.onSelected};
    /* It shows only in forced colours. */
    outline: 2px solid transparent;
    outline-offset: -2px;
  }
  #list [aria-disabled='true'] {
    opacity: ${t.disabledOpacity};
    cursor: default;
  }
  @media (forced-colors: active) {
    #list [aria-disabled='true'] {
      text-decoration: line-through;
    }
  }
`;
