// The styles of `<form-review>`.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { cellOnPaper } from '../paper/cell-styles.js';

export const styles = css`
  [role='heading'] {
    margin-block: ${t.space(6)} ${t.space(1)};
    break-after: avoid;
  }
  #title {
    margin-top: 0;
    font-size: ${t.pageTitleSize};
  }
  .page {
    font-size: 1.125em;
  }
  .minor {
    margin-top: ${t.space(4)};
    color: ${t.muted};
  }
  dl,
  dd {
    margin: 0;
  }
  [part~='review-answer'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 ${t.space(4)};
    padding-block: ${t.space(2.5)};
    border-bottom: 1px solid ${t.divider};
    break-inside: avoid;
    overflow-wrap: anywhere;
  }
  dt {
    flex: 1 1 12rem;
    font-weight: ${t.labelWeight};
  }
  dd {
    display: flex;
    flex: 2 1 14rem;
    justify-content: space-between;
    gap: ${t.space(4)};
    min-width: 0;
  }
  [part~='review-value'] {
    white-space: pre-wrap;
  }
  /* Its ink may be dark on nothing, so it gets paper in every scheme. */
  [part~='review-picture'] {
    display: block;
    max-width: 100%;
    max-height: 5rem;
    margin-bottom: ${t.space(1)};
    border-radius: ${t.markRadius};
    background: #fff;
    forced-color-adjust: none;
  }
  a {
    flex: none;
    align-self: start;
  }
  [part~='review-table'] {
    margin-top: ${t.space(2)};
    overflow-x: auto;
    font-size: 0.875em;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: ${t.space(1.5)} ${t.space(2)};
    border-bottom: 1px solid ${t.divider};
    text-align: start;
  }
  tr {
    break-inside: avoid;
  }
  @media print {
    :host {
      color: #000;
      color-scheme: light;
    }
    td,
    th {
      padding-inline: 0.25em;
      ${cellOnPaper}
    }
    a {
      display: none;
    }
    [part~='review-table'] {
      overflow: visible;
    }
  }
`;
