// The look of CodeMirror, in the JSON view and for an expression. An id outweighs its own rules.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const codeStyles = css`
  .json {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .json .editor {
    flex: 1;
    min-height: 0;
  }
  .json .status .button {
    flex: none;
  }
  .json .status {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1rem;
    padding: 0.5rem 1rem;
    border-top: var(--_line);
    font-size: 0.8125rem;
  }
  #view .cm-editor {
    height: 100%;
    background: ${t.surface};
    font-size: 0.8125rem;
  }
  #view .cm-focused {
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: -2px;
  }
  #view .cm-scroller {
    font-family: var(--_mono);
    line-height: 1.5;
    scrollbar-width: thin;
  }
  #view .cm-content {
    caret-color: currentColor;
    outline: none;
  }
  #view .cm-gutters {
    border: 0;
    background: ${t.subtle};
    color: ${t.muted};
  }
  #view .cm-tooltip {
    border: var(--_line);
    border-radius: var(--_radius);
    background: ${t.popupBackground};
    color: ${t.text};
    box-shadow: ${t.shadow};
    overflow: hidden;
  }
  #view .cm-tooltip-autocomplete > ul {
    max-width: min(28rem, 90vw);
    font-family: inherit;
  }
  #view .cm-tooltip-autocomplete li {
    padding: 0.25rem 0.5rem;
  }
  #view .cm-tooltip-autocomplete [aria-selected] {
    background: ${t.selected};
    color: ${t.onSelected};
  }
  #view .cm-completionLabel {
    font-family: var(--_mono);
  }
  #view .cm-completionDetail {
    margin-inline-start: 0.75rem;
    font-style: normal;
  }
  #view .cm-panels {
    background: ${t.subtle};
    color: inherit;
  }
  #view .expression .cm-editor {
    min-height: 3.5rem;
    border: 1px solid ${t.border};
    border-radius: var(--_radius);
  }
  .json-name {
    color: ${t.accent};
  }
  .json-string {
    color: light-dark(#14683a, #8fdcaa);
  }
  .json-literal {
    color: ${t.warning};
  }
`;
