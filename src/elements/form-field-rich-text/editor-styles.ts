// The look of the editor and its bars. It loads with the editor.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const editorStyles = css`
  .editor {
    flex: 1;
    min-width: 0;
  }
  [part~='toolbar'],
  .address {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px;
    padding: 2px;
    border-bottom: 1px solid ${t.divider};
  }
  [part~='tool'] {
    width: 2.125rem;
    font-size: 0.875em;
  }
  [part~='tool'][aria-pressed='true'] {
    background: ${t.selected};
    color: ${t.onSelected};
    outline-offset: 1px;
  }
  .address {
    gap: ${t.space(2)};
    padding: ${t.space(1)} ${t.space(3)};
  }
  .address input {
    flex: 1;
    min-width: 0;
    min-height: 2rem;
    padding: 0 ${t.space(2)};
    border: 1px solid ${t.border};
    border-radius: ${t.radius};
    background: none;
  }
  [part~='box'] .editor #input {
    width: auto;
    min-height: 7rem;
    padding-block: ${t.space(2)};
    white-space: break-spaces;
    overflow-wrap: anywhere;
    font-variant-ligatures: none;
  }
  #input :is(p, ul, ol, h1, h2, h3, h4, h5, h6) {
    margin-block: 0 0.5em;
  }
  @media print {
    [part~='toolbar'] {
      display: none;
    }
  }
  #input li p {
    margin: 0;
  }
  #input :is(h1, h2, h3) {
    font-size: 1.25em;
  }
  #input a {
    color: ${t.link};
  }
`;
