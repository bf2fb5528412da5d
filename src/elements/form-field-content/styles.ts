// The looks of `<form-field-content>`.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  [part~='note'],
  [part~='caution'] {
    padding: ${t.space(3)} ${t.space(4)};
    border-inline-start: 4px solid ${t.accent};
    border-radius: ${t.radius};
    background: ${t.subtle};
  }
  [part~='caution'] {
    display: flex;
    gap: ${t.space(3)};
    border-color: ${t.warning};
  }
  [part~='caution'] > div {
    min-width: 0;
  }
  [part~='warning-icon'] {
    align-items: center;
    height: 1lh;
    color: ${t.warning};
  }
  [part~='content-title'] {
    margin-bottom: ${t.space(1)};
    font-weight: ${t.titleWeight};
    overflow-wrap: anywhere;
  }
  summary[part~='content-title'] {
    display: flex;
    align-items: center;
    gap: ${t.space(2)};
    width: fit-content;
    min-height: 2rem;
    margin: 0;
    color: ${t.link};
    font-weight: inherit;
    cursor: pointer;
  }
  summary::-webkit-details-marker {
    display: none;
  }
  details[open] > summary svg {
    rotate: 180deg;
  }
  details > .prose {
    margin-block: ${t.space(1)} 0;
    margin-inline-start: calc(0.625em - 1px);
    padding-inline-start: ${t.space(4)};
    border-inline-start: 2px solid ${t.divider};
  }
`;
