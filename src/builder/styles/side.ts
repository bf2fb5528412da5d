// The palette and the outline.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const sideStyles = css`
  .side {
    display: flex;
    flex-direction: column;
    min-height: 0;
    border-inline-end: var(--_line);
  }
  .side h2,
  .result h2 {
    color: ${t.muted};
    font-size: 0.75rem;
    font-weight: 600;
    letter-spacing: 0.03em;
    text-transform: uppercase;
  }
  .palette {
    flex: none;
    max-height: 50%;
    /* A shadow at the foot tells that there is more. The first layer covers it at the end. */
    background:
      linear-gradient(${t.surface} 0 0) bottom / 100% 1rem no-repeat local,
      linear-gradient(transparent, light-dark(#0002, #000a)) bottom / 100% 0.75rem no-repeat;
    padding: 0 0.5rem 0.5rem;
    border-bottom: var(--_line);
  }
  .side h2 {
    padding: 0.625rem 0.5rem 0.25rem;
  }
  [role='toolbar'] {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .palette button,
  .row {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: 1.625rem;
    padding: 0 0.5rem;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    outline-offset: -2px;
    text-align: start;
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
  }
  .palette button {
    gap: 0.375rem;
    padding-inline-end: 0;
  }
  .palette span {
    overflow: hidden;
    line-height: 1.2;
    text-overflow: ellipsis;
  }
  .palette button:hover,
  .row:hover {
    background: ${t.hoverBackground};
  }
  .palette svg {
    color: ${t.accent};
  }
  .outline {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .outline > :not(.scroller) {
    flex: none;
    margin-inline: 0.5rem;
  }
  .outline header {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding-block: 0.5rem 0.375rem;
  }
  .outline header h2 {
    padding-block: 0;
  }
  .outline input[type='search'] {
    min-height: 1.75rem;
    padding-block: 0;
  }
  .outline .scroller {
    flex: 1;
    padding: 0 0.5rem 1rem;
  }
  .outline p {
    padding: 0.5rem;
  }
  .row > svg {
    width: 1.125em;
    color: ${t.muted};
  }
  [role='treeitem'] {
    gap: 0;
    height: 1.625rem;
    padding-inline-start: 0;
    content-visibility: auto;
  }
  [role='treeitem'] .name {
    margin-inline: 0.375rem;
  }
  .row:is([aria-selected='true'], [aria-current='true']) {
    background: var(--_picked);
    color: ${t.accent};
    font-weight: 600;
  }
  .row:is([aria-selected='true'], [aria-current='true']) > svg {
    color: inherit;
  }
  .indent {
    flex: none;
    width: 0.875rem;
  }
  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    align-self: stretch;
    width: 1.5rem;
    color: ${t.muted};
  }
  .twisty svg {
    width: 1em;
  }
  [aria-expanded='false'] > .twisty svg {
    rotate: -90deg;
  }
  [aria-expanded='false']:dir(rtl) > .twisty svg {
    rotate: 90deg;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .name.required::after {
    content: ' *';
    color: ${t.error};
  }
  .badge {
    margin-inline-start: 0.25rem;
    display: grid;
    color: ${t.muted};
    font-size: 0.8125em;
  }
  .row > .name + .badge {
    margin-inline-start: auto;
  }
  .badge.problem {
    color: ${t.error};
  }
  @media (forced-colors: active) {
    .row:is([aria-selected='true'], [aria-current='true']) {
      border: 2px solid Highlight;
    }
  }
`;
