// The styles that make a matrix a table. The width that this takes depends on the options, and a
// container query cannot read a variable, so there is one sheet for each width in use.
import { css, type CSSResult } from 'lit';
import * as t from '../../theme/tokens.js';

const tableFrom = (width: number): CSSResult => css`
  @container (min-width: ${width}em) {
    [part~='rows'] {
      display: grid;
      grid-template-columns: minmax(9em, 2.5fr) repeat(var(--_options), minmax(min-content, 1fr));
    }
    [part~='head'],
    [part~='row'],
    [part~='head'] + [part~='row'] {
      display: grid;
      grid-column: 1 / -1;
      grid-template-columns: subgrid;
      margin: 0;
      padding: 0;
      border-top: 0;
    }
    [part~='head'] {
      position: sticky;
      z-index: 1;
      top: 0;
      align-items: end;
      border-bottom: 1px solid ${t.divider};
      border-radius: ${t.radius} ${t.radius} 0 0;
      background: ${t.subtle};
      color: ${t.text};
    }
    [part~='column-header'] {
      padding: ${t.space(2)} ${t.space(1.5)};
      font-size: 0.875em;
      font-weight: 500;
      line-height: 1.25;
      text-align: center;
    }
    [part~='choice-image'] {
      margin-inline: auto;
    }
    .question {
      justify-content: center;
      margin: 0;
      padding: ${t.space(2.5)} ${t.space(3)};
    }
    [part~='row-label'] {
      font-weight: inherit;
    }
    .gap {
      display: block;
    }
    [part~='choice'] {
      justify-content: center;
      min-width: 3em;
      padding-block: ${t.space(2)};
    }
    /* The header must not cover the input that has focus. */
    .tick {
      scroll-margin-top: 6em;
    }
    .words {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
    @media (hover: hover) {
      [part~='row']:hover:not([part~='is-disabled'], [part~='is-readonly']) {
        background: color-mix(in srgb, currentColor 4%, transparent);
      }
    }
    @media print {
      [part~='head'] {
        position: static;
      }
    }
  }
`;

const sheets = new Map<number, CSSStyleSheet | undefined>();

/** Has an element be a table from this width on, in em. */
export function setTableWidth({ shadowRoot }: Element, width: number): void {
  if (!sheets.has(width)) sheets.set(width, tableFrom(width).styleSheet);
  const sheet = sheets.get(width);
  // jsdom has no such sheets, and no layout for them to change.
  if (!sheet || !shadowRoot || shadowRoot.adoptedStyleSheets.includes(sheet)) return;
  const ofTables = [...sheets.values()];
  const others = shadowRoot.adoptedStyleSheets.filter((other) => !ofTables.includes(other));
  shadowRoot.adoptedStyleSheets = [...others, sheet];
}
