// The styles of `<form-field-list>`.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  [part~='item'] {
    display: flex;
    align-items: start;
    gap: ${t.space(1)};
    margin-bottom: ${t.space(3)};
  }
  .content {
    flex: 1;
    min-width: 0;
  }
  .tools {
    display: flex;
    align-items: center;
    min-height: ${t.controlHeight};
  }
  [part~='card'] {
    flex-direction: column;
    align-items: stretch;
    padding: ${t.space(1)} ${t.space(4)} ${t.space(4)};
    border: ${t.borderWidth} solid ${t.divider};
    border-radius: ${t.radius};
  }
  [part~='card'] .tools {
    margin-inline-end: ${t.space(-2)};
  }
  [part~='item-title'] {
    flex: 1;
    min-width: 0;
    color: ${t.muted};
    font-weight: ${t.labelWeight};
    overflow-wrap: anywhere;
  }
  [part~='disclosure'] {
    display: flex;
    align-items: center;
    gap: ${t.space(2)};
    min-height: ${t.controlHeight};
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
    cursor: pointer;
  }
  /* It points sideways, so that it is not taken for a button that moves the item. */
  [aria-expanded='false'] svg {
    rotate: -90deg;
  }
  [aria-expanded='false']:dir(rtl) svg {
    rotate: 90deg;
  }
  .tools > .link {
    margin-inline: ${t.space(2)};
  }
  [part~='removed'] {
    margin-bottom: ${t.space(3)};
  }
  @media screen {
    [part~='is-collapsed'][part~='card'] {
      padding-bottom: ${t.space(1)};
    }
    [part~='is-collapsed'] > .content {
      display: none;
    }
  }
  @media print {
    [part~='removed'] {
      display: none;
    }
    [part~='item-title'] > [part~='disclosure']:not(#input) {
      display: flex !important;
    }
  }
`;
