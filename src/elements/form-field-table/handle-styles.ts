// The look of what the pointer takes hold of in the grid, and of the frozen column.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const handleStyles = css`
  [part~='fill-handle'] {
    position: absolute;
    z-index: 1;
    inset-inline-end: 0;
    bottom: 0;
    width: 0.875rem;
    height: 0.875rem;
    cursor: crosshair;
  }
  [part~='fill-handle']::before {
    content: '';
    position: absolute;
    inset-inline-end: 0;
    bottom: 0;
    border: 0.25rem solid ${t.focus};
  }
  [part~='column-resizer'] {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 0.4375rem;
    cursor: col-resize;
  }
  [part~='column-resizer']:hover {
    border-inline-end: 2px solid ${t.accent};
  }
  /* Until it has something to tell, it lies over the header and takes none of its room. */
  [part~='column-menu'] {
    position: absolute;
    inset-inline-end: 0.4375rem;
    display: flex;
    padding: ${t.space(1)};
    border-radius: min(${t.radius}, 0.25rem);
    background: ${t.subtle};
    font-size: 0.875em;
    opacity: 0;
    cursor: pointer;
  }
  .numeric > [part~='column-menu'] {
    order: -1;
    inset-inline: ${t.space(1)} auto;
  }
  [part~='column-header']:hover > [part~='column-menu'] {
    opacity: 1;
  }
  [part~='column-menu'][part~='is-selected'] {
    position: static;
    order: 1;
    margin-inline-start: auto;
    padding-inline: 0;
    background: none;
    opacity: 1;
  }
  .numeric > [part~='column-menu'][part~='is-selected'] {
    order: -1;
    margin-inline: 0 auto;
  }
  @media (pointer: coarse) {
    [part~='fill-handle'],
    [part~='column-resizer'] {
      display: none;
    }
  }
  @media print {
    [part~='column-menu'] {
      display: none !important;
    }
  }

  @media screen {
    [data-frozen] [role='row'] > :nth-child(2) {
      position: sticky;
      inset-inline-start: var(--_gutter);
      z-index: 2;
    }
    /* It hides what a page has given its row only while other cells pass under it. */
    .has-start [data-frozen] [role='row'] > :nth-child(2) {
      --_under: ${t.surface};
      border-inline-end-color: ${t.border};
    }
    .has-start [data-frozen] :is(.head, .foot) [role='row'] > :nth-child(2) {
      --_under: ${t.subtle};
    }
  }
`;
