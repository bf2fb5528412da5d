// The builder's own buttons, boxes and notices, which are smaller than those of a form.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const controlStyles = css`
  h2,
  p,
  ul,
  dl,
  dd,
  pre {
    margin: 0;
  }
  h2 {
    font-size: 1em;
  }
  ul {
    padding: 0;
    list-style: none;
  }
  pre,
  code,
  kbd,
  .code {
    font-family: var(--_mono);
    font-size: 0.9em;
  }
  .button,
  .icon-button {
    min-height: 2rem;
    border-radius: var(--_radius);
  }
  .button {
    padding: 0.25rem 0.75rem;
    gap: 0.375rem;
    font-weight: 500;
    text-align: start;
  }
  .button:not(.primary) {
    border-color: var(--_edge);
  }
  .icon-button {
    position: relative;
    width: 2rem;
  }
  .icon-button[aria-pressed='true'] {
    background: var(--_picked);
    color: ${t.accent};
  }
  .button.quiet {
    padding-inline: 0.5rem;
    border-color: transparent;
    background: none;
    color: ${t.accent};
  }
  .button.quiet:hover {
    background: ${t.hoverBackground};
  }
  .button.danger {
    border-color: transparent;
    background: ${t.error};
    color: ${t.surface};
  }
  .button.problems {
    border-color: transparent;
    background: color-mix(in srgb, ${t.error} 10%, ${t.surface});
    color: ${t.error};
  }
  svg {
    stroke-width: 1.75;
  }
  input:not([type='checkbox']),
  select,
  textarea {
    width: 100%;
    min-width: 0;
    min-height: 2.125rem;
    padding: 0.25rem 0.5rem;
    border: 1px solid ${t.border};
    border-radius: var(--_radius);
    background: ${t.surface};
    color: ${t.text};
  }
  /* Two gradients make its arrow, which so follows the tokens and needs no picture. */
  select:not([multiple]) {
    --_stroke: transparent calc(50% - 1px), ${t.muted} 0 calc(50% + 0.5px), transparent 0;
    appearance: none;
    padding-inline-end: 1.75rem;
    background-image:
      linear-gradient(45deg, var(--_stroke)), linear-gradient(-45deg, var(--_stroke));
    background-position:
      right 1rem center,
      right 0.6875rem center;
    background-size: 0.3125rem 0.3125rem;
    background-repeat: no-repeat;
    text-overflow: ellipsis;
  }
  select:dir(rtl) {
    background-position:
      left 0.6875rem center,
      left 1rem center;
  }
  @media (forced-colors: active) {
    select:not([multiple]) {
      appearance: auto;
    }
  }
  textarea {
    display: block;
    resize: vertical;
  }
  ::placeholder {
    color: ${t.placeholder};
    opacity: 1;
  }
  select[aria-invalid] {
    border-color: ${t.error};
    color: ${t.error};
  }
  .labelled {
    display: grid;
    gap: 0.25rem;
  }
  .labelled > span {
    font-weight: 600;
  }
  .tick {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: 1.5rem;
  }
  .tick input {
    flex: none;
    width: 1rem;
    height: 1rem;
    accent-color: ${t.accent};
  }
  .error {
    color: ${t.error};
    overflow-wrap: anywhere;
  }
  .notice {
    min-height: 0;
    border-radius: var(--_radius);
  }
  .notice.failure {
    background: color-mix(in srgb, ${t.error} 7%, ${t.surface});
  }
  .notice.warning {
    border-color: ${t.warning};
    background: color-mix(in srgb, ${t.warning} 8%, ${t.surface});
  }
  .notice.success {
    border-color: ${t.accent};
    background: var(--_picked);
  }
  .scroller {
    isolation: isolate;
    position: relative;
    min-height: 0;
    overflow: auto;
    scrollbar-width: thin;
  }
`;
