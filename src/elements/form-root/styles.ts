// The styles of `<form-root>`.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host([density='compact']) {
    --form-space: 0.1875rem;
    --form-control-height: 2.125rem;
    font-size: 0.875em;
  }
  [part~='mark-note'] {
    margin-bottom: ${t.space(-3)};
    font-size: ${t.hintSize};
  }
  [part~='header'] {
    margin: 0;
  }
  [part~='form'] {
    display: flex;
    flex-direction: column;
    gap: ${t.space(6)};
  }
  [part~='form-title'] {
    font-size: ${t.titleSize};
  }
  [part~='completed'] {
    outline: none;
  }
  [part~='actions'] {
    display: flex;
    flex-wrap: wrap;
    gap: ${t.space(3)};
  }
  [part~='actions'] .button {
    min-width: 7rem;
  }
  @media print {
    :host {
      color-scheme: light;
    }
    [part~='actions'],
    [part~='steps'],
    [part~='tabs'],
    [part~='notice'] {
      display: none;
    }
  }
`;
