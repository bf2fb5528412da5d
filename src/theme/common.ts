// The styles that elements of every kind share.
import { css } from 'lit';
import * as t from './tokens.js';

/** What every element starts from. */
export const common = css`
  :host {
    display: block;
    min-width: 0;
    box-sizing: border-box;
    /* For the fade of a field that appears. */
    transition: none ${t.motion};
  }
  :host([hidden]),
  :host(:state(hidden)),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  input,
  select,
  textarea,
  button {
    font: inherit;
    color: inherit;
    margin: 0;
  }
  :focus-visible {
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: ${t.focusOffset};
  }
  [tabindex='-1'][role='heading'] {
    outline: none;
  }
  svg {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  img {
    max-width: 100%;
    vertical-align: middle;
  }
  .mirror:dir(rtl) {
    scale: -1 1;
  }
  .muted {
    color: ${t.muted};
  }
  .unseen {
    position: absolute !important;
    width: 1px !important;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .button,
  .icon-button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: ${t.space(2)};
    min-height: ${t.buttonHeight};
    padding: ${t.space(1)} ${t.buttonPadding};
    border: ${t.borderWidth} solid ${t.buttonBorder};
    border-radius: ${t.buttonRadius};
    background: ${t.buttonBackground};
    color: ${t.buttonText};
    font-weight: ${t.buttonWeight};
    cursor: pointer;
    transition: background ${t.motion};
  }
  .icon-button {
    flex: none;
    min-height: 0;
    width: calc(${t.controlHeight} - 0.375rem);
    aspect-ratio: 1;
    padding: 0;
    border: 0;
    background: none;
    color: ${t.muted};
    outline-offset: -2px;
  }
  .button:hover,
  .icon-button:hover {
    background: ${t.hoverBackground};
  }
  .primary,
  .primary:hover {
    border-color: transparent;
    background: ${t.primaryBackground};
    color: ${t.primaryText};
  }
  .primary:hover {
    filter: brightness(1.1);
  }
  button:disabled,
  button[aria-disabled='true'] {
    opacity: ${t.disabledOpacity};
    cursor: default;
  }
  .link {
    padding: 0;
    min-height: 1.5rem;
    border: 0;
    background: none;
    color: ${t.link};
    text-decoration: underline;
    text-underline-offset: 0.2em;
    cursor: pointer;
  }

  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${t.space(1)} ${t.space(3)};
    min-height: ${t.controlHeight};
    padding: ${t.space(2)} ${t.space(3)};
    border: ${t.borderWidth} solid ${t.divider};
    border-radius: ${t.radius};
    background: ${t.subtle};
    overflow-wrap: anywhere;
  }
  .notice > .words {
    flex: 1 1 10rem;
    color: ${t.text};
  }
  .failure {
    border-color: ${t.error};
  }
  .failure svg {
    display: block;
    color: ${t.error};
  }
  .spinner {
    flex: none;
    width: 1.125em;
    height: 1.125em;
    border: 2px solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (forced-colors: active) {
    button[aria-pressed='true'] {
      border: 2px solid Highlight !important;
    }
    button:is(:disabled, [aria-disabled='true']) {
      border-style: dashed;
      color: GrayText;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    ::before {
      animation: none !important;
      transition: none !important;
    }
  }
`;

/**
 * Lays out the children of a container. The width jumps to one whole column where the container is
 * narrow.
 */
export const fields = css`
  .fields {
    --_span: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: ${t.fieldGap};
  }
  .fields > *,
  .fields ::slotted(*) {
    width: clamp(
      (100% + ${t.fieldGap}) * var(--_span) / var(--_columns) - ${t.fieldGap} - 0.1px,
      (${t.collapseWidth} - 100%) * 999,
      100%
    );
  }
  /* One edit lays a long column out again far sooner as blocks than as flex items. */
  .fields.long {
    display: flow-root;
    margin-bottom: calc(-1 * ${t.fieldGap});
  }
  .long > *,
  .long ::slotted(*) {
    margin-bottom: calc(${t.fieldGap} - var(--_ring, 0px));
  }
  .inline > [layout],
  .inline ::slotted([layout]) {
    flex: 1 1 12rem;
    width: auto;
  }
`;

export const headings = css`
  [role='heading'] {
    font-weight: ${t.titleWeight};
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  [part~='header'] {
    display: grid;
    gap: ${t.space(1)};
    margin-bottom: ${t.space(4)};
  }
`;
