// The styles of `<form-field-rating>`.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  .options [part~='hint'] {
    margin-block: 0 ${t.space(2)};
  }
  .rating {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: start;
    gap: ${t.space(1)} ${t.space(4)};
    min-width: 0;
  }
  .points {
    --_size: max(${t.controlHeight}, 2.5rem);
    --_gap: 0px;
    width: calc(var(--_points) * (var(--_size) + var(--_gap)) - var(--_gap));
    max-width: 100%;
  }
  .points:has([part~='score']) {
    --_gap: ${t.space(1.5)};
  }
  /* The words at the two ends need room, however few the points. */
  .points:has([part~='score']):has([part~='ends']) {
    min-width: min(100%, 15rem);
  }
  /* Eleven points fit a phone, and none gets narrower than WCAG's least target. */
  [part~='scale'] {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(24px, 1fr));
    gap: var(--_gap) min(var(--_gap), max(2px, (100% - var(--_points) * 2rem) / var(--_points)));
  }
  .long [part~='scale'] {
    grid-template-columns: repeat(auto-fill, minmax(var(--_size), 1fr));
    gap: var(--_gap);
  }
  [part~='scale'] label {
    position: relative;
    display: grid;
    place-items: center;
    height: var(--_size);
    border-radius: ${t.inputRadius};
    transition:
      background ${t.motion},
      color ${t.motion};
  }
  /* It covers its point, so that a finger and a screen reader find it there. */
  input {
    position: absolute;
    z-index: 1;
    inset: calc(-1 * ${t.borderWidth});
    width: calc(100% + 2 * ${t.borderWidth});
    height: calc(100% + 2 * ${t.borderWidth});
    opacity: 0;
    cursor: pointer;
  }
  [part~='star'] input {
    inset: 0;
    width: 100%;
    height: 100%;
  }
  input:is(:disabled, [part~='is-readonly']) {
    cursor: default;
  }
  label:has(:focus-visible) {
    z-index: 1;
    outline: ${t.focusWidth} solid ${t.focus};
    outline-offset: ${t.focusOffset};
  }

  [part~='score'] {
    border: ${t.borderWidth} solid ${t.border};
    background: ${t.inputBackground};
    color: ${t.text};
    font-variant-numeric: tabular-nums;
  }
  [part~='score'][part~='is-readonly'] {
    border-color: ${t.readonlyBorder};
    background: ${t.readonlyBackground};
  }
  [part~='score'][part~='is-invalid'] {
    border-color: ${t.invalidBorder};
  }
  [part~='score'][part~='is-selected'] {
    border-color: ${t.selected};
    background: ${t.selected};
    color: ${t.onSelected};
    font-weight: 600;
  }
  [part~='score'][part~='is-selected'][part~='is-readonly'] {
    border-color: ${t.muted};
    background: ${t.muted};
    color: ${t.surface};
  }

  [part~='star'] {
    color: ${t.border};
  }
  [part~='star'] > span {
    width: min(100%, var(--_size) * 0.8);
  }
  [part~='star'] svg {
    display: block;
    width: 100%;
    height: auto;
    stroke-width: 1.25;
  }
  [part~='star'][part~='is-invalid'] {
    color: ${t.invalidBorder};
  }
  [part~='star']:is([part~='is-active'], [part~='is-selected']) {
    color: ${t.selected};
  }
  [part~='star'][part~='is-readonly']:is([part~='is-active'], [part~='is-selected']) {
    color: ${t.muted};
  }
  [part~='star'][part~='is-active'] svg {
    fill: currentColor;
  }
  .none[part~='star'][part~='is-selected'] svg {
    stroke-width: 2.5;
  }
  label[part~='is-disabled']:is([part~='star'], [part~='score']) {
    opacity: ${t.disabledOpacity};
  }
  @media (hover: hover) {
    [part~='score']:hover:not([part~='is-selected'], [part~='is-disabled'], [part~='is-readonly']) {
      background: ${t.hoverBackground};
    }
    /* The stars up to the pointer show what a click would give. */
    [part~='star']:is(:hover, :has(~ :hover)):not(
        .none,
        [part~='is-active'],
        [part~='is-disabled'],
        [part~='is-readonly']
      )
      svg {
      color: ${t.selected};
      fill: color-mix(in srgb, currentColor 25%, transparent);
    }
  }

  [part~='ends'] {
    display: flex;
    justify-content: space-between;
    gap: ${t.space(4)};
    margin-top: ${t.space(1)};
    color: ${t.muted};
    font-size: ${t.hintSize};
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  [part~='max-text'] {
    text-align: end;
  }
  [part~='clear'] {
    margin-block: calc((max(${t.controlHeight}, 2.5rem) - 1.5rem) / 2) 0;
    font-size: max(0.875em, ${t.hintSize});
  }
  .idle {
    visibility: hidden;
  }
  @media (forced-colors: active) {
    [part~='star'] {
      color: CanvasText !important;
    }
    [part][part~='score'][part~='is-selected'] {
      forced-color-adjust: none;
      border-color: Highlight !important;
      outline-color: CanvasText;
      background: Highlight !important;
      color: HighlightText !important;
    }
    [part~='score'][part~='is-invalid'] {
      border-width: 3px;
    }
  }
`;
