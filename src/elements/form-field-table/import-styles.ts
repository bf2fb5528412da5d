// The look of the dialog that previews a file.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const importStyles = css`
  dialog {
    width: min(36rem, 100vw - 1.5rem);
    padding: ${t.space(5)};
    border: ${t.borderWidth} solid ${t.border};
    border-radius: ${t.radius};
    background: ${t.popupBackground};
    color: ${t.text};
    box-shadow: ${t.shadow};
    overflow-wrap: anywhere;
  }
  dialog[open] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: ${t.space(4)};
  }
  dialog::backdrop {
    background: #0007;
  }
  #import-title {
    font-size: 1.125em;
    font-weight: ${t.titleWeight};
  }
  dialog progress {
    width: 100%;
    accent-color: ${t.accent};
  }
  .match {
    display: grid;
    grid-template-columns: 1fr 1fr;
    align-items: center;
    gap: ${t.space(3)};
    margin-block: ${t.space(1.5)};
  }
  .match small {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .match > * {
    min-width: 0;
  }
  dialog select {
    min-height: 2.25rem;
    padding-inline: ${t.space(2)};
    border: 1px solid ${t.border};
    border-radius: ${t.inputRadius};
    background: ${t.inputBackground};
  }
  .settings {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: ${t.space(2)} ${t.space(3)};
    padding-block: ${t.space(2)} ${t.space(4)};
    border-block: 1px solid ${t.border};
  }
  .setting {
    display: grid;
    flex: 1 1 11rem;
    grid-template-columns: minmax(0, 1fr);
    gap: ${t.space(1)};
  }
  .settings .choices {
    flex-basis: 100%;
  }
  dialog ul {
    margin: ${t.space(1)} 0 0;
    padding-inline-start: 1.25em;
    font-size: 0.9375em;
  }
  dialog .choices {
    display: flex;
    flex-wrap: wrap;
    gap: ${t.space(2)} ${t.space(4)};
  }
  dialog .choices label {
    display: flex;
    align-items: center;
    gap: ${t.space(2)};
    min-height: 2rem;
  }
  dialog input {
    flex: none;
    width: 1.25rem;
    height: 1.25rem;
    accent-color: ${t.accent};
  }
`;
