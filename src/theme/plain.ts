// What a plain form from the server needs besides the styles of the elements.
import { css } from 'lit';
import * as t from './tokens.js';

export const plainStyles = css`
  form-root {
    display: block;
  }
  [data-formloom] {
    margin: 0;
  }
  /* Without a script, it is the tick that shows the fields under its option. */
  [data-formloom] :is(label, .hinted):not(:has(:checked)) + [part='under'] {
    display: none !important;
  }
  [data-formloom] [part='drop'] > .native {
    position: static;
    width: auto;
    max-width: 100%;
    height: auto;
    opacity: 1;
  }
  [data-formloom] .place + .place {
    margin-top: ${t.space(2)};
  }
  [data-formloom] .search {
    display: flex;
    gap: ${t.space(2)};
    margin-inline: ${t.space(2)};
  }
  [data-formloom] .search > input {
    width: 8em;
  }
  [data-formloom] .change {
    flex: none;
    align-self: start;
  }
  [data-formloom] .rows {
    position: relative;
    margin-bottom: ${t.space(3)};
    overflow-x: auto;
  }
  [data-formloom] .rows :is(th, td) {
    padding: ${t.space(1)};
    text-align: start;
    vertical-align: top;
  }
  [data-formloom] .rows tbody th {
    line-height: ${t.controlHeight};
  }
  [data-formloom] .rows [part~='box'] {
    min-width: 7rem;
  }
`;
