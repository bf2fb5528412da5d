// The grid on paper: every row, as a table whose cells wrap and whose header is on each sheet.
import { css, html, nothing } from 'lit';
import * as t from '../../theme/tokens.js';
import { cellOnPaper } from '../paper/cell-styles.js';
import { MOST_PRINTED_ROWS, isPrinting } from '../shared/printing.js';
import type { Speaker } from './host.js';
import type { Sheet } from './sheet.js';

export const paperStyles = css`
  @media print {
    [part~='toolbar'],
    [part~='bar'],
    .handle,
    .status > :not([part~='row-count']),
    #message {
      display: none;
    }
    .editor {
      opacity: 0;
    }
    [part~='grid'] {
      display: table;
      width: 100%;
      max-height: none;
      overflow: visible;
      border-radius: 0;
    }
    .head,
    .foot,
    .rows {
      position: static;
      display: table-row-group;
      height: auto !important;
    }
    .head {
      display: table-header-group;
      break-inside: avoid;
    }
    [role='rowgroup'] > [role='row'] {
      position: static;
      display: table-row;
      height: auto;
      break-inside: avoid;
    }
    [role='rowgroup'] > [role='row'] > * {
      display: table-cell;
      padding: ${t.space(1)} 0.25em;
      vertical-align: top;
      white-space: normal;
      ${cellOnPaper}
    }
    [role='row'] span[dir] {
      white-space: pre-wrap;
    }
    [role='rowgroup'] > [role='row'] > :first-child {
      position: static;
      width: var(--_gutter);
      max-width: none;
      white-space: nowrap;
    }
    .numeric {
      text-align: end;
    }
  }
`;

export function renderUnprinted({ total }: Sheet, speaker: Speaker): unknown {
  const count = total - MOST_PRINTED_ROWS;
  return isPrinting() && count > 0 ? html`<p>${speaker.say('ui.more', { count })}</p>` : nothing;
}
