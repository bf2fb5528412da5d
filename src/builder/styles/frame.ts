// The frame of the builder: its toolbar, and where the panes stand.
import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const frameStyles = css`
  :host {
    --_radius: min(${t.radius}, 0.375rem);
    --_edge: color-mix(in srgb, ${t.border} 45%, ${t.divider});
    --_line: 1px solid ${t.divider};
    --_picked: color-mix(in srgb, ${t.accent} 11%, ${t.surface});
    --_ground: color-mix(in srgb, ${t.subtle} 90%, light-dark(#8890a5, #000));
    --_mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
    height: max(85vh, 32rem);
    border: var(--_line);
    background: ${t.surface};
    color: ${t.text};
  }
  .builder,
  dialog,
  .ghost {
    font-size: 0.875rem;
    line-height: 1.4;
  }
  .builder {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    height: 100%;
    border-radius: inherit;
    overflow: auto;
  }
  .builder > .notice {
    margin: 0.5rem;
  }
  .toolbar,
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem;
  }
  .toolbar {
    justify-content: space-between;
    padding-inline: 0.5rem 0.75rem;
    border-bottom: var(--_line);
  }
  .tools {
    padding-block: 0.5rem;
  }
  [role='tablist'] {
    display: flex;
    align-self: stretch;
  }
  [role='tab'] {
    min-height: 2.75rem;
    padding: 0 0.875rem;
    border: 0;
    background: none;
    color: ${t.muted};
    font-weight: 600;
    outline-offset: -4px;
    cursor: pointer;
  }
  [role='tab']:hover {
    color: ${t.text};
  }
  [role='tab'][aria-selected='true'] {
    box-shadow: inset 0 -2px ${t.accent};
    color: ${t.accent};
  }
  #view {
    flex: 1;
    min-height: 0;
  }
  #view > * {
    height: 100%;
  }
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(15.5rem, 20%, 19rem) minmax(0, 1fr) clamp(
        18.5rem,
        24%,
        23rem
      );
  }
  .stage {
    padding: 1.5rem;
    background: var(--_ground);
  }
  .sheet,
  .device {
    max-width: 48rem;
    margin-inline: auto;
    padding: 1.5rem;
    border: var(--_line);
    border-radius: 0.75rem;
    background: ${t.surface};
    font-size: 1rem;
    line-height: 1.5;
  }
  .sheet.paged {
    padding: 0;
    border: 0;
    background: none;
  }
  .welcome {
    max-width: 24rem;
    margin: auto;
    padding-block: 3rem 4rem;
    text-align: center;
  }
  .welcome b {
    display: block;
    margin-bottom: 0.5rem;
    font-size: 1.25rem;
  }
  .dragging,
  .dragging * {
    cursor: grabbing !important;
    user-select: none;
  }
  .ghost,
  .landing {
    position: fixed;
    z-index: 10;
    pointer-events: none;
  }
  .ghost {
    display: flex;
    gap: 0.5rem;
    max-width: 16rem;
    margin: 0.75rem;
    padding: 0.375rem 0.75rem;
    border: 1px solid ${t.accent};
    border-radius: var(--_radius);
    background: ${t.surface};
    box-shadow: ${t.shadow};
  }
  .landing {
    border-radius: 0.25rem;
    outline: 2px solid ${t.accent};
    outline-offset: -0.5px;
  }
  .landing.inside {
    background: color-mix(in srgb, ${t.accent} 10%, transparent);
  }
  @container (width < 56rem) {
    #view,
    #view > * {
      flex: none;
      height: auto;
    }
    .panes {
      grid-template: none / minmax(0, 1fr);
    }
    .panes > * {
      height: 28rem;
      border-bottom: var(--_line);
    }
    .stage {
      padding: 0.75rem;
    }
    [role='tab'] {
      padding-inline: 0.625rem;
    }
  }
  @media (forced-colors: active) {
    [role='tab'][aria-selected='true'] {
      border-bottom: 3px solid Highlight;
    }
  }
`;
