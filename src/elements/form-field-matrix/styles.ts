// The styles of `<form-field-matrix>` as a stack. Those of the table are in table-styles.ts.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  #input {
    flex: 1;
    min-width: 0;
    container-type: inline-size;
    /* A container has no width of its own, where the page leaves that to its content. */
    contain-intrinsic-inline-size: 16rem;
  }
  [part~='head'],
  .gap {
    display: none;
  }
  [part~='row'] {
    padding-block: ${t.space(3)} ${t.space(2)};
    border-bottom: 1px solid ${t.divider};
    break-inside: avoid;
  }
  [part~='head'] + [part~='row'] {
    margin-top: ${t.space(1)};
    border-top: 1px solid ${t.divider};
  }
  .question {
    display: flex;
    flex-direction: column;
    min-width: 0;
    margin-bottom: ${t.space(1)};
  }
  .messages {
    display: contents;
  }
  [part~='row-label'] {
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  [part~='row-label'][part~='is-disabled'],
  [part~='choice'][part~='is-disabled'] {
    color: ${t.disabledText};
  }
  .asterisk::after {
    content: '\\a0*' / '';
    color: ${t.muted};
  }
  .options .question :is([part~='hint'], [part~='error'], [part~='warning']) {
    margin-block: ${t.space(0.5)} 0;
  }
  [part~='choice'] {
    position: relative;
    display: flex;
    align-items: center;
    gap: ${t.space(3)};
    min-height: max(${t.controlHeight} - ${t.space(1)}, ${t.markSize} + ${t.space(2)});
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  [part~='choice-hint'] {
    display: block;
    color: ${t.muted};
    font-size: 0.875em;
    font-weight: 400;
  }
  [part~='choice-image'] {
    display: block;
    max-height: 4rem;
    margin-block: ${t.space(1)};
    border-radius: ${t.markRadius};
  }
  /* Only the rows at fault are marked, and not all of them for a rule on the whole. */
  :host(:state(invalid)) .tick:not(:checked, [part~='is-invalid']) {
    border-color: ${t.border};
    box-shadow: none;
  }
  .tick[part~='is-invalid']:not(:checked) {
    border-color: ${t.invalidBorder};
    box-shadow: 0 0 0 ${t.invalidWidth} ${t.invalidBorder};
  }
  @media print {
    div[part~='field'] {
      break-inside: auto;
    }
    #label,
    #hint,
    [part~='head'] {
      break-after: avoid;
    }
  }
`;
