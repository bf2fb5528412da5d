// How the grid and the review's tables fit a sheet of paper.
import { css } from 'lit';

/**
 * For a cell of a table that has `--_columns`. Its type shrinks as the columns grow in number, and
 * a word is broken only if it is wider than a column's even share.
 */
export const cellOnPaper = css`
  max-width: calc(85vw / var(--_columns));
  font-size: clamp(5pt, 15vw / var(--_columns), 1em);
  overflow-wrap: break-word;
`;
