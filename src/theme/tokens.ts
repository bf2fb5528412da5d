// The design tokens. The reference is generated from this file, so each keeps a one-line comment.
import { css, unsafeCSS, type CSSResult } from 'lit';

/** Each use carries its default, so a token can be set on any ancestor and nothing has to be loaded. */
const token = (name: string, fallback: string | CSSResult): CSSResult =>
  unsafeCSS(`var(--form-${name}, ${fallback})`);

/** Buttons, ticks, links and the current step. */
export const accent = token('accent', 'light-dark(#2f54d1, #9db2ff)');
/** Text and icons on the accent. */
export const onAccent = token('on-accent', 'light-dark(#fff, #10152b)');
/** Text inside controls and popups. */
export const text = token('text', 'light-dark(#1b1e27, #eceef4)');
/** Hints and placeholders. */
export const muted = token('muted', 'light-dark(#575d6e, #aab0c0)');
/** The edge of a control. */
export const border = token('border', 'light-dark(#82889a, #7b8294)');
/** Lines between things. */
export const divider = token('divider', 'light-dark(#dcdfe7, #383c48)');
/** The background of controls and popups. */
export const surface = token('surface', 'light-dark(#fff, #1b1d24)');
/** The background of headers, chips and disabled controls. */
export const subtle = token('subtle', 'light-dark(#f3f4f8, #262932)');
/** Errors. */
export const error = token('error', 'light-dark(#b8202e, #ff9a9f)');
/** Warnings. */
export const warning = token('warning', 'light-dark(#855400, #f0c068)');
/** The focus ring. */
export const focus = token('focus', accent);
/** Every corner. */
export const radius = token('radius', '0.5rem');
/** The width of a control's edge. */
export const borderWidth = token('border-width', '1px');
/** The height of a one-line control and of a button. */
export const controlHeight = token('control-height', '2.75rem');
/** The font weight of labels. */
export const labelWeight = token('label-weight', '600');
/** The width of labels in the horizontal layout. */
export const labelWidth = token('label-width', '12rem');
/** The width below which columns and side labels stack. */
export const collapseWidth = token('collapse-width', '30rem');
/** The greatest height of a table's grid. */
export const tableHeight = token('table-height', '28rem');
/** The shadow of a popup. */
export const shadow = token('shadow', '0 0.5rem 1.5rem #0003');
/** The step of the spacing scale. */
export const unit = token('space', '0.25rem');

/** A number of steps on the one spacing scale. */
export const space = (steps: number): CSSResult => css`calc(${unit} * ${steps})`;
