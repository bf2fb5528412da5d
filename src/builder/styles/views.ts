// The views in which the form is tried and translated.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const viewStyles = css`
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 1rem;
    padding: 0.5rem 1rem;
    border-bottom: var(--_line);
  }
  .bar .labelled {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    white-space: nowrap;
  }
  .bar .labelled > span {
    color: ${t.muted};
    font-weight: 400;
  }
  .bar select {
    width: auto;
    max-width: 11rem;
    min-height: 2rem;
  }
  .bar > :last-child {
    margin-inline-start: auto;
  }
  .segments {
    display: flex;
    padding: 2px;
    border-radius: var(--_radius);
    background: var(--_ground);
  }
  .segments button {
    min-height: 1.75rem;
    padding: 0 0.75rem;
    border: 0;
    border-radius: inherit;
    background: none;
    cursor: pointer;
  }
  .segments [aria-pressed='true'] {
    background: ${t.surface};
    box-shadow: 0 1px 2px #0004;
    font-weight: 600;
  }
  .trial {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(18.5rem, 24%, 23rem);
  }
  .trial .bar {
    grid-column: 1 / -1;
  }
  .trial .stage > .notice {
    max-width: 48rem;
    margin: 0 auto 1rem;
  }
  .device {
    padding: 2rem;
    color: ${t.text};
  }
  /* 360 px inside its frame. */
  .device.phone {
    max-width: calc(22.5rem + 1rem);
    min-height: 100%;
    padding: 1.5rem 1rem;
    border: 0.5rem solid light-dark(#2b2f3a, #4a5060);
    border-radius: 2rem;
  }
  .device.light {
    color-scheme: light;
  }
  .device.dark {
    color-scheme: dark;
  }
  .result {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.5rem;
    padding: 1rem;
    border-inline-start: var(--_line);
    outline-offset: -2px;
  }
  .result pre {
    margin-bottom: 0.75rem;
    padding: 0.75rem;
    border-radius: var(--_radius);
    background: ${t.subtle};
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .result li {
    display: grid;
    padding-block: 0.375rem;
    border-top: var(--_line);
    overflow-wrap: anywhere;
  }
  .result code {
    color: ${t.muted};
  }
  .translations {
    display: flex;
    flex-direction: column;
  }
  .translations .scroller {
    flex: 1;
    scroll-padding-top: 3.5rem;
  }
  .translations .scroller > :not(table) {
    margin: 1rem;
  }
  table {
    width: 100%;
    border-spacing: 0;
    table-layout: fixed;
    min-width: calc(12rem + var(--_languages) * 16rem);
  }
  th,
  td {
    padding: 0.375rem 0.5rem;
    border-bottom: var(--_line);
    text-align: start;
  }
  tr > :first-child {
    width: 12rem;
    padding-inline-start: 1rem;
  }
  /* With many languages, what is being translated stays in view. */
  @container (width >= 56rem) {
    .translations .scroller {
      scroll-padding-inline-start: 28rem;
    }
    tbody tr > :nth-child(-n + 2) {
      position: sticky;
      background: ${t.surface};
    }
    thead tr > :nth-child(-n + 2) {
      z-index: 2;
    }
    tr > :first-child {
      inset-inline-start: 0;
    }
    tr > :nth-child(2) {
      inset-inline-start: 12rem;
    }
  }
  tr > :last-child {
    padding-inline-end: 1rem;
  }
  thead th {
    position: sticky;
    top: 0;
    z-index: 1;
    height: 2.875rem;
    background: ${t.subtle};
  }
  thead div {
    display: flex;
    align-items: center;
    gap: 0.5rem;
  }
  thead .icon-button {
    margin-inline-start: auto;
  }
  tbody th {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  tbody th span {
    display: block;
    font-size: 0.75rem;
    font-weight: 400;
  }
  td textarea {
    field-sizing: content;
    max-height: 12rem;
    padding-block: 0.375rem;
  }
  td textarea.missing {
    border: 1px dashed ${t.warning};
    background: color-mix(in srgb, ${t.warning} 6%, ${t.surface});
  }
  td textarea.missing::placeholder {
    color: ${t.warning};
  }
  .pill {
    padding: 0 0.5rem;
    border-radius: 1rem;
    background: var(--_picked);
    color: ${t.accent};
    font-size: 0.75rem;
    line-height: 1.25rem;
    white-space: nowrap;
  }
  .pill.warning {
    background: color-mix(in srgb, ${t.warning} 12%, ${t.surface});
    color: ${t.warning};
  }
  @container (width < 56rem) {
    .trial {
      grid-template: none / minmax(0, 1fr);
    }
    .device {
      padding: 1rem;
    }
  }
`;
