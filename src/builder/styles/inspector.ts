// The inspector, and the cards of logic in it.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const inspectorStyles = css`
  .inspector {
    display: flex;
    flex-direction: column;
    min-height: 0;
    border-inline-start: var(--_line);
  }
  .inspector header {
    padding: 0.75rem 1rem;
    border-bottom: var(--_line);
  }
  .inspector h2 {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    font-size: 1rem;
  }
  .inspector h2 svg {
    color: ${t.accent};
  }
  .inspector header p {
    margin-top: 0.125rem;
    font-size: 0.8125rem;
  }
  .actions {
    display: flex;
    justify-content: space-between;
    margin: 0.375rem -0.375rem -0.5rem;
  }
  .inspector > .scroller {
    flex: 1;
    padding: 1rem 1rem 3rem;
    scroll-padding-block: 2rem 7rem;
  }
  /* At the foot, it moves nothing when it appears under the typing. */
  .found {
    flex: none;
    max-height: 5.5rem;
    padding: 0.5rem 1rem;
    border-top: 1px solid ${t.error};
    background: color-mix(in srgb, ${t.error} 7%, ${t.surface});
    font-size: 0.8125rem;
    outline-offset: -2px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .inspector form-root {
    --form-field-gap: 0.875rem;
    --form-mark-size: 1.125rem;
    --form-radius: var(--_radius);
    --form-section-title-size: 1em;
    --form-hint-size: 0.8125rem;
    font-size: 1em;
  }
  .inspector form-root::part(input json),
  .inspector form-root::part(input code-box) {
    font-family: var(--_mono);
    font-size: 0.8125rem;
  }
  .inspector form-root::part(section) {
    margin: 0;
  }
  .inspector form-root::part(section-title) {
    padding: 0.5rem 0 0;
    border: 0;
    border-top: var(--_line);
  }
  .inspector form-root::part(section-header) {
    margin-bottom: 0.375rem;
  }
  .inspector form-root::part(section-header is-collapsed) {
    margin-bottom: -0.375rem;
  }
  .logic,
  .card,
  .logic-row {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
  }
  .card {
    padding: 0.25rem 0.625rem 0.625rem;
    border: var(--_line);
    border-radius: var(--_radius);
    background: ${t.subtle};
  }
  .card p {
    font-size: 0.8125rem;
  }
  .line {
    display: flex;
    align-items: center;
    gap: 0.125rem;
    margin-inline-end: -0.375rem;
  }
  .line b {
    flex: 1;
    font-weight: 600;
  }
  .line:not(:has(button)) {
    margin-inline-end: 1.75rem;
  }
  .logic-row {
    gap: 0.25rem;
  }
  .logic-row + .logic-row {
    padding-top: 0.5rem;
    border-top: var(--_line);
  }
  .add-row {
    margin: -0.25rem -0.5rem;
  }
  .offers {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
  }
  .offers .button {
    min-height: 1.75rem;
    padding: 0.125rem 0.625rem 0.125rem 0.375rem;
    gap: 0.25rem;
    font-size: 0.8125rem;
  }
  .offers svg {
    color: ${t.accent};
  }
`;
