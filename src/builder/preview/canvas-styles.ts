// What the design view adds to the look of a form. It goes into the shadow root of the `<form-root>`.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const canvasStyles = css`
  :host {
    --_picked: color-mix(in srgb, ${t.accent} 14%, ${t.surface});
  }
  [data-entry] {
    border-radius: 0.25rem;
    outline: 2px solid transparent;
    outline-offset: 0.375rem;
  }
  [data-entry='field']:hover {
    outline: 1px dashed ${t.border};
  }
  [data-entry][data-selected] {
    outline: 2px solid ${t.accent};
  }
  form-page[data-entry] {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 40rem;
    padding: 1.25rem 1.5rem 1.5rem;
    border: 1px solid ${t.divider};
    border-radius: 0.75rem;
    background: ${t.surface};
    outline-offset: -1px;
  }
  /* The outline says the same to a screen reader. */
  [data-badge]::before {
    content: attr(data-badge);
    content: attr(data-badge) / '';
    display: block;
    width: fit-content;
    margin-bottom: 0.25rem;
    padding: 0 0.5rem;
    border-radius: 1rem;
    background: var(--_picked);
    color: ${t.accent};
    font-size: 0.75rem;
    font-weight: 600;
    line-height: 1.25rem;
  }
  [data-problem]::before {
    background: color-mix(in srgb, ${t.error} 12%, ${t.surface});
    color: ${t.error};
  }
  [data-empty]::after {
    content: attr(data-empty);
    display: block;
    margin-top: 0.5rem;
    padding: 1.25rem 1rem;
    border: 1px dashed ${t.border};
    border-radius: ${t.radius};
    color: ${t.muted};
    font-size: 0.875rem;
    text-align: center;
  }
  div[part='actions'] {
    display: none;
  }
  @media (forced-colors: active) {
    [data-entry] {
      outline: none;
    }
    [data-entry][data-selected] {
      outline: 2px solid Highlight;
    }
  }
`;
