// The dialogs.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const dialogStyles = css`
  dialog {
    width: min(36rem, 100vw - 2rem);
    max-width: none;
    padding: 1.25rem 1.5rem 1.5rem;
    border: var(--_line);
    border-radius: 0.75rem;
    background: ${t.popupBackground};
    color: ${t.text};
    box-shadow: ${t.shadow};
    overflow-wrap: anywhere;
  }
  dialog[open] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
  }
  dialog::backdrop {
    background: #0c0e1473;
  }
  dialog h2 {
    padding-inline-end: 2rem;
    font-size: 1.125rem;
  }
  dialog > .icon-button {
    position: absolute;
    inset-block-start: 1rem;
    inset-inline-end: 1rem;
  }
  #dialog-text {
    display: grid;
    gap: 0.5rem;
  }
  #dialog-text:not(p, :has(*)) {
    display: none;
  }
  #dialog-text ul {
    padding-inline-start: 1.25rem;
    list-style: disc;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.5rem;
  }
  .apart {
    margin-inline: -0.5rem auto;
  }
  .dropzone {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0.75rem;
    padding: 1.75rem 1rem;
    border: 1px dashed ${t.border};
    border-radius: var(--_radius);
    background: ${t.subtle};
  }
  .findings {
    max-height: 55vh;
    overflow: auto;
  }
  .findings li {
    padding: 0.5rem 0.25rem;
    border-top: var(--_line);
  }
  .format {
    display: grid;
    justify-items: start;
    gap: 0.75rem;
    padding: 1rem;
    border: var(--_line);
    border-radius: var(--_radius);
  }
  .format b {
    display: block;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 2fr;
    align-items: end;
    gap: 0.75rem;
    width: 100%;
  }
  .keys {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 0.375rem 1rem;
  }
  .keys dd {
    text-align: end;
  }
  kbd {
    padding: 0.125rem 0.375rem;
    border: var(--_line);
    border-radius: 0.25rem;
    background: ${t.subtle};
  }
`;
