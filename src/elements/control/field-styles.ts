// The styles that controls share: the label and messages, the box, and ticks.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const fieldStyles = css`
  :host {
    position: relative;
  }
  /* Skipping clips the element's paint, so the padding keeps room for the focus ring. */
  :host([data-lazy]) {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 4.5rem;
    box-sizing: content-box !important;
    --_ring: calc(${t.focusWidth} + ${t.focusOffset} + 1px);
    padding: var(--_ring) !important;
    margin: calc(-1 * var(--_ring));
  }
  [part~='field'] {
    display: flex;
    flex-direction: column;
  }
  .body,
  #messages {
    display: contents;
  }
  [part~='label'] {
    width: fit-content;
    margin-bottom: ${t.labelGap};
    color: ${t.labelText};
    font-size: ${t.labelSize};
    font-weight: ${t.labelWeight};
    overflow-wrap: anywhere;
  }
  :host(:state(required)) .starred::after {
    content: '\\a0*' / '';
    color: ${t.muted};
  }
  [part~='mark'] {
    color: ${t.muted};
    font-weight: 400;
  }
  :host(:state(disabled)) [part~='label'] {
    color: ${t.disabledText};
  }
  [part~='control'] {
    display: flex;
    align-items: center;
    min-height: ${t.controlHeight};
  }
  [part~='hint'],
  [part~='counter'],
  [part~='error'],
  [part~='warning'] {
    margin-top: ${t.labelGap};
    color: ${t.muted};
    font-size: ${t.hintSize};
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  [part~='error'],
  [part~='warning'] {
    display: flex;
    gap: ${t.space(1.5)};
    color: ${t.error};
    font-size: ${t.errorSize};
    font-weight: 500;
  }
  [part~='warning'] {
    color: ${t.warning};
  }
  [part~='error-icon'],
  [part~='warning-icon'] {
    display: flex;
  }
  [part~='prefix'],
  [part~='suffix'] {
    display: flex;
    align-items: center;
    align-self: stretch;
    color: ${t.muted};
  }
  [part~='value-text'] {
    color: ${t.muted};
  }
  :host([layout='horizontal']) [part~='field'] {
    display: flex;
    flex-flow: row wrap;
    column-gap: ${t.space(4)};
  }
  :host([layout='horizontal']) [part~='field'] > [part~='label'] {
    width: ${t.labelWidth};
    padding-top: calc((${t.controlHeight} - 1lh) / 2);
  }
  :host([layout='horizontal']) [part~='field']:not(:has(> label:not(.unseen)))::before {
    content: '';
    width: ${t.labelWidth};
  }
  :host([layout='horizontal']) .body {
    display: flex;
    flex: 1 1 16rem;
    flex-direction: column;
    min-width: 0;
  }
  @media (forced-colors: active) {
    [part][part~='is-disabled'] {
      color: GrayText;
    }
  }
  @media print {
    :host {
      color-scheme: light;
    }
    :host([data-lazy]) {
      content-visibility: visible;
    }
    /* Browsers leave backgrounds out of a print, and with them a tick's fill. */
    [part~='control'] {
      print-color-adjust: exact;
    }
    div[part~='field'] {
      break-inside: avoid;
    }
    button:not(#input) {
      display: none !important;
    }
  }
`;

/** The bordered box of a control that is typed in or opened. */
export const boxStyles = css`
  [part~='box'] {
    position: relative;
    border: ${t.borderWidth} solid ${t.border};
    border-radius: ${t.inputRadius};
    background: ${t.inputBackground};
    color: ${t.text};
    transition: border-color ${t.motion};
  }
  [part~='box']:where(:hover) {
    border-color: ${t.hoverBorder};
  }
  [part~='box']:where(:has(#input:focus), .adopted:focus-within) {
    border-color: ${t.focusBorder};
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: ${t.focusOffset};
  }
  [part~='box'][part~='is-readonly'] {
    border-color: ${t.readonlyBorder};
    background: ${t.readonlyBackground};
  }
  [part~='box'][part~='is-invalid'] {
    border-color: ${t.invalidBorder};
    background: ${t.invalidBackground};
    box-shadow: 0 0 0 ${t.invalidWidth} ${t.invalidBorder};
  }
  [part~='box'][part~='is-disabled'] {
    border-color: ${t.disabledBorder};
    background: ${t.disabledBackground};
    color: ${t.disabledText};
  }
  [part~='box'] #input,
  ::slotted([slot='input']) {
    flex: 1;
    align-self: stretch;
    width: 100%;
    min-width: 0;
    padding: 0 ${t.inputPadding};
    border: 0;
    border-radius: ${t.inputRadius};
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
    opacity: 1;
  }
  [part~='box'][part~='is-sized'] {
    width: fit-content;
    max-width: 100%;
  }
  [part~='box'][part~='is-sized'] > :is(#input, div),
  [part~='box'][part~='is-sized'] > slot > #input,
  [part~='is-sized'] ::slotted([slot='input']) {
    flex: 0 1 auto;
    /* A capital is about a quarter wider than the digit that a "ch" measures. */
    width: calc(var(--_characters) * 1.25ch + ${t.inputPadding} * 2 + var(--_arrow, 0px));
  }
  /* An answer and a placeholder keep their own direction, and line up with the page's text. */
  :is(input, textarea, select):not([dir]) {
    unicode-bidi: plaintext;
    text-align: left;
  }
  ::placeholder {
    unicode-bidi: plaintext;
    color: ${t.placeholder};
    opacity: 1;
  }
  /* So do numbers, times and addresses, which always run left to right. */
  :host(:dir(rtl)) :is(input, textarea, select) {
    text-align: right;
  }
  [part~='box'] > [part~='prefix'] {
    margin-inline-end: ${t.space(-1)};
    padding-inline-start: ${t.inputPadding};
  }
  [part~='box'] > [part~='suffix'] {
    padding-inline-end: ${t.inputPadding};
  }
  [part~='box'] > .icon-button {
    margin-inline-end: 2px;
  }
  /* The counter stands at the end of the line of the hint, or of the first error. */
  .box:has([part~='counter']),
  :host([layout='horizontal']) .body:has([part~='counter']) {
    display: grid;
    grid-auto-flow: dense;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: start;
  }
  [part~='label'],
  [part~='box'] {
    grid-column: 1 / -1;
  }
  [part~='hint'],
  #messages > * {
    grid-column: 1;
  }
  [part~='counter'] {
    grid-column: 2;
    margin-inline-start: ${t.space(3)};
    text-align: end;
  }
  .printed {
    flex: 1;
    min-width: 0;
    padding: ${t.space(2)} ${t.inputPadding};
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  @media print {
    /* The input stays in the page, so that it keeps the focus. */
    [part~='box']:has(.printed) :is(#input, .grow, .entry, [part~='arrow']),
    [part~='box']:has(.printed) ::slotted([slot='input']) {
      position: absolute;
      height: 0;
      overflow: hidden;
      opacity: 0;
    }
    [part~='is-sized'] > .printed {
      width: auto !important;
      min-width: calc(var(--_characters) * 1.25ch);
    }
    /* What is printed in an empty box would pass for an answer. */
    [part~='box'][part~='is-empty'] #input {
      opacity: 0;
    }
  }
  @media (forced-colors: active) {
    [part~='box'][part~='is-invalid'] {
      border-width: 3px;
    }
    [part~='box'][part~='is-readonly'] {
      border-style: dotted;
    }
    [part~='box'][part~='is-disabled'] {
      border: 1px dashed GrayText;
    }
  }
`;

/** Checkboxes and radio buttons, alone or as a list of options. */
export const tickStyles = css`
  .tick {
    flex: none;
    display: grid;
    place-content: center;
    width: ${t.markSize};
    height: ${t.markSize};
    appearance: none;
    border: max(1.5px, ${t.borderWidth}) solid ${t.border};
    border-radius: ${t.markRadius};
    background: ${t.inputBackground};
    color: ${t.onSelected};
    cursor: pointer;
    transition: background ${t.motion};
  }
  .tick[type='radio'] {
    border-radius: 50%;
  }
  .tick:checked,
  .tick[type='checkbox']:indeterminate {
    border-color: ${t.selected};
    background: ${t.selected};
  }
  .tick:checked::before {
    content: '';
    width: calc(${t.markSize} * 0.3);
    height: calc(${t.markSize} * 0.53);
    margin-top: calc(${t.markSize} * -0.13);
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  .tick[type='radio']:checked::before {
    width: 0;
    height: 0;
    margin: 0;
    border-width: calc(${t.markSize} * 0.19);
    border-radius: 50%;
  }
  .tick[type='checkbox']:indeterminate::before {
    content: '';
    width: calc(${t.markSize} / 2);
    border-top: 2px solid;
  }
  :host(:state(readonly)) .tick {
    border-color: ${t.readonlyBorder};
    background: ${t.readonlyBackground};
    color: ${t.text};
  }
  :host(:state(invalid)) .tick:not(:checked) {
    border-color: ${t.invalidBorder};
    box-shadow: 0 0 0 ${t.invalidWidth} ${t.invalidBorder};
  }
  .tick:disabled {
    opacity: ${t.disabledOpacity};
  }
  [part~='options'],
  [part~='options'] > div {
    display: flex;
    flex: 1 1 100%;
    flex-direction: column;
    column-gap: ${t.space(6)};
    min-width: 0;
  }
  .inline[part~='options'],
  .inline[part~='options'] > div {
    flex-flow: row wrap;
  }
  [part~='option-group'] {
    width: 100%;
    margin-top: ${t.space(2)};
    color: ${t.muted};
    font-size: ${t.hintSize};
  }
  label[part~='option'] {
    display: flex;
    align-items: center;
    gap: ${t.space(3)};
    width: fit-content;
    min-height: calc(${t.controlHeight} - ${t.space(1)});
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  label[part~='option']:has(:disabled) {
    color: ${t.disabledText};
  }
  [part~='option-hint'] {
    margin-block: ${t.space(-1.5)} ${t.space(2)};
    margin-inline-start: calc(${t.markSize} + ${t.space(3)});
    color: ${t.muted};
    font-size: ${t.hintSize};
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  .hinted:has(img),
  label[part~='option']:has(> img) {
    width: calc(6.25em + ${t.markSize} + ${t.space(3)});
  }
  label[part~='option']:has(> img) {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    row-gap: ${t.space(2)};
    margin-block: ${t.space(1)} ${t.space(2)};
  }
  [part~='option-image'] {
    grid-area: 1 / 1 / auto / -1;
    width: 100%;
    aspect-ratio: 4 / 3;
    border: 1px solid ${t.divider};
    border-radius: ${t.radius};
    background: ${t.subtle};
    object-fit: contain;
  }
  [part~='option-image'][part~='is-selected'] {
    border-color: ${t.selected};
    box-shadow: 0 0 0 1px ${t.selected};
  }
  [part~='options'] [part~='under'] {
    display: flex;
    flex: none;
    flex-flow: column;
    gap: ${t.fieldGap};
    margin-block: 0 ${t.space(2)};
    margin-inline-start: calc(${t.markSize} / 2 - 1px);
    padding-inline-start: calc(${t.markSize} / 2 + ${t.space(3)} - 1px);
    border-inline-start: 2px solid ${t.divider};
  }
  /* Options that stand side by side keep their line, and the fields come after them. */
  .inline[part~='options'] [part~='under'] {
    flex: 1 1 100%;
    flex-flow: column;
    order: 1;
  }
  .options [part~='hint'] {
    margin-block: 0 ${t.space(1)};
  }
  [part~='control'] > [part~='label'] {
    margin: 0;
    padding: ${t.space(2)} ${t.space(3)};
    font-size: inherit;
    font-weight: inherit;
    cursor: pointer;
  }
  :host :is(input, label):is([part~='is-disabled'], [part~='is-readonly']) {
    cursor: default;
  }
  .beside :is([part~='hint'], #messages > *) {
    margin-inline-start: calc(var(--_tick, ${t.markSize}) + ${t.space(3)});
    translate: 0 ${t.space(-2)};
  }
  @media (forced-colors: active) {
    .tick {
      appearance: auto;
    }
    .tick::before {
      display: none;
    }
    .tick[part~='is-invalid']:not(:checked) {
      appearance: none;
      border-width: 3px;
    }
  }
`;
