// The look of the grid, with its toolbar and status. It loads with the grid.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const gridStyles = css`
  .sheet {
    --_row: calc(${t.controlHeight} - 0.25rem);
    --_mark: min(${t.markSize}, 1.5rem);
    font-size: 0.9375em;
  }
  [part~='toolbar'],
  .status {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${t.space(1)} ${t.space(2)};
  }
  [part~='toolbar'] {
    justify-content: space-between;
    margin-bottom: ${t.space(2)};
  }
  [part~='toolbar'] > div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
  }
  [part~='toolbar'] > div:first-child {
    gap: ${t.space(1.5)};
  }
  /* On a phone the tools move closer before they take a second line. */
  [part~='toolbar'] > div:last-of-type {
    display: grid;
    grid-auto-flow: column;
    grid-auto-columns: minmax(1.5rem, max-content);
  }
  [part~='toolbar'] .icon-button {
    min-width: 0;
    max-width: 100%;
  }
  [part~='toolbar'] .button {
    gap: ${t.space(1)};
    min-height: calc(${t.buttonHeight} - 0.25rem);
    padding-inline: ${t.space(2.5)};
  }
  .status {
    min-height: 2rem;
    column-gap: ${t.space(4)};
    font-size: 0.9375em;
  }
  .status label,
  .status .errors {
    display: flex;
    align-items: center;
    gap: ${t.space(1.5)};
    min-height: 1.5rem;
  }
  .status input {
    width: 1.125rem;
    height: 1.125rem;
    accent-color: ${t.accent};
  }
  .errors,
  #message {
    color: ${t.error};
    font-weight: 500;
  }
  #message {
    min-height: 1lh;
    font-size: 0.9375em;
  }
  #message.warning {
    color: ${t.warning};
  }

  [part~='grid'] {
    position: relative;
    isolation: isolate;
    max-height: min(${t.tableHeight}, 80vh);
    overflow: auto;
    overflow-anchor: none;
    border: ${t.borderWidth} solid ${t.border};
    border-radius: min(${t.radius}, 0.5rem);
    background: ${t.surface};
    color: ${t.text};
  }
  [part~='grid'].over {
    outline: 2px dashed ${t.accent};
  }
  [role='rowgroup'] {
    min-width: var(--_width);
  }
  .head,
  .foot {
    position: sticky;
    z-index: 3;
    background: ${t.subtle};
    font-weight: ${t.labelWeight};
  }
  .head {
    top: 0;
  }
  .foot {
    bottom: 0;
    box-shadow: 0 -1px ${t.border};
  }
  .rows {
    position: relative;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: var(--_tracks);
    height: var(--_row);
  }
  .rows > [role='row'] {
    position: absolute;
    inset-inline: 0;
  }
  [role='row'] > * {
    /* What a cell's tint is laid over. */
    --_under: transparent;
    position: relative;
    background: var(--_under);
    display: flex;
    align-items: center;
    gap: ${t.space(1)};
    min-width: 0;
    padding: 0 ${t.space(3)};
    border-bottom: 1px solid ${t.divider};
    border-inline-end: 1px solid ${t.divider};
    outline: none;
    white-space: nowrap;
    -webkit-user-select: none;
    user-select: none;
  }
  [role='row'] > :last-child {
    border-inline-end: 0;
  }
  [role='row'] span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [role='row'] > :first-child {
    position: sticky;
    inset-inline-start: 0;
    z-index: 2;
    justify-content: end;
    padding: 0 ${t.space(2)};
    background: ${t.subtle};
    color: ${t.muted};
    font-size: 0.8125em;
    font-variant-numeric: tabular-nums;
  }
  [role='row'] > .numeric {
    justify-content: end;
    font-variant-numeric: tabular-nums;
  }
  .required::after {
    content: '*' / '';
    color: ${t.muted};
  }
  [part~='cell'].locked {
    background: color-mix(in srgb, ${t.subtle} 60%, var(--_under));
  }
  [part~='cell'].off {
    color: ${t.muted};
  }
  [part~='cell'][aria-invalid='true'] {
    background: color-mix(in srgb, ${t.error} 9%, var(--_under));
  }
  [part~='cell'] > svg {
    margin-inline-start: auto;
    color: ${t.error};
    font-size: 0.875em;
  }
  [part~='cell'].numeric > svg {
    order: -1;
    margin-inline: 0 auto;
  }
  [part~='cell']:not([aria-invalid]) > svg {
    color: ${t.warning};
  }
  [part~='cell'] .box {
    display: grid;
    place-content: center;
    width: var(--_mark);
    height: var(--_mark);
    border: 1.5px solid ${t.border};
    border-radius: ${t.markRadius};
    font-size: calc(var(--_mark) * 0.625);
  }
  [part~='cell'] .box:has(svg) {
    border-color: ${t.selected};
    background: ${t.selected};
    color: ${t.onSelected};
  }
  [part~='cell'][part~='is-readonly'] .box {
    border-color: ${t.readonlyBorder};
    background: ${t.readonlyBackground};
    color: inherit;
  }
  .off .box {
    opacity: ${t.disabledOpacity};
  }
  [part~='grid'].ranged [aria-selected='true'] {
    background: color-mix(in srgb, ${t.accent} 14%, var(--_under));
  }
  .sheet:focus-within .active::after,
  .active:has(.editor)::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset: 0;
    border: 1px solid ${t.border};
    pointer-events: none;
  }
  .sheet:has([part~='bar']:focus-within) .active::after,
  .sheet .active:is(:focus, :has(.editor:not([hidden])))::after {
    border: 2px solid ${t.focus};
  }

  /* Safari types nowhere that cannot be selected. The caret shows only in a composition. */
  [part~='cell']:has(> .composition) {
    -webkit-user-select: text;
    user-select: text;
    caret-color: transparent;
    cursor: default;
  }
  [part~='cell'][data-composing]:focus {
    caret-color: auto;
  }
  .composition {
    position: absolute;
    inset: 0;
    padding: inherit;
    line-height: var(--_row);
  }
  [data-composing] > :not(.composition) {
    display: none;
  }

  .editor {
    position: absolute;
    z-index: 1;
    inset: 0 0 auto;
    min-height: 100%;
    --form-control-height: calc(var(--_row) - 1px);
    --form-mark-size: var(--_mark);
    --form-input-padding: ${t.space(3)};
    white-space: normal;
    -webkit-user-select: text;
    user-select: text;
  }
  input.editor {
    width: 100%;
    padding: 0 ${t.space(3)};
    border: 0;
    outline: none;
    background: none;
    color: inherit;
    font: inherit;
  }
  .editor.large {
    min-width: max(100%, 16rem);
    background: ${t.surface};
    box-shadow: ${t.shadow};
  }
  .editor.tall {
    z-index: 2;
    min-width: max(100%, min(20rem, 80vw));
    padding-block: ${t.space(3)};
    border: 2px solid ${t.focus};
  }
  /* The room goes a moment after the editor, or the click that closes it would miss its button. */
  [part~='grid'] {
    min-height: 0;
    transition: min-height 0s 0.4s !important;
  }
  [part~='grid']:has(.tall:not([hidden])) {
    min-height: min(22rem, ${t.tableHeight}, 80vh);
    transition-delay: 0s !important;
  }
  /* What a theme says of fields reaches this one too, and must not move it out of its cell. */
  .editor::part(field) {
    --form-control-height: inherit !important;
    --form-mark-size: inherit !important;
    font-size: inherit !important;
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
  }
  .editor::part(input is-sized) {
    flex-grow: 1;
  }
  .editor::part(box) {
    grid-column: 1 / -1 !important;
    width: auto !important;
    margin: 0 !important;
    border: 0 !important;
    border-radius: 0 !important;
    outline: none !important;
    box-shadow: none !important;
  }
  .editor:not(.large)::part(control) {
    background: none !important;
  }
  .editor.padded {
    padding-inline: ${t.space(3)};
  }
  .numeric .editor::part(input) {
    text-align: right;
  }
  .editor::part(error),
  .editor::part(warning),
  .editor::part(hint),
  .editor::part(counter) {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: 0;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media (forced-colors: active) {
    [part~='cell'].off {
      color: GrayText;
    }
    [part~='grid'].ranged [aria-selected='true']:not(.active) {
      outline: 3px double Highlight;
      outline-offset: -3px;
    }
  }
`;
